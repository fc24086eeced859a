"""The states all round a body that carry one axial load."""

import numpy as np

from .body import Body, View
from .methods import Reduction
from .regions import Floats
from .roots import Rows, find_roots

_STAGES = np.linspace(0, 1, 33)


class Girdle:
    """A closed ring of angles, with a coarse table of axial force along each, from which a search starts close."""

    def __init__(self, body: Body, angles: int) -> None:
        even = np.linspace(0, 2 * np.pi, angles)
        # Crowded about the axes, where the moment turns fastest.
        self.angle = even - 0.15 * np.sin(4 * even)
        self.view = View(body, self.angle)
        self._axial, self._strain = np.swapaxes([self._state(np.full(angles, stage)) for stage in _STAGES], 0, 1)

    def _state(self, progress: Floats) -> tuple[Floats, Floats]:
        return self.view.forces(progress)[0], self.view.tensile_strain(self.view.depth(progress))

    def carries(self, axial: float, phi: Reduction) -> bool:
        least, most = self._axial[[0, -1], 0] * phi.at(self._strain[[0, -1], 0])
        return bool(least <= axial <= most)

    def progress_at(self, axial: float, phi: Reduction, tolerance: float) -> Floats:
        """Where φP first reaches `axial` at each angle."""
        table = self._axial * phi.at(self._strain) - axial
        above = np.clip((np.maximum.accumulate(table) < 0).sum(axis=0), 1, len(_STAGES) - 1)
        columns, trials = np.arange(len(above)), _STAGES[above]

        def excess(progress: Floats, rows: Rows) -> Floats:
            # To work every angle again costs less than to see the body along only some.
            trials[rows] = progress
            force, strain = self._state(trials)
            return (force * phi.at(strain) - axial)[rows]

        ends = table[above - 1, columns], table[above, columns]
        return find_roots(excess, _STAGES[above - 1], _STAGES[above], *ends, tolerance)
