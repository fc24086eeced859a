"""Finding room for labels, so that none covers another."""

import itertools
from collections.abc import Sequence

import numpy as np

from ..document import Text
from .canvas import TEXT_SIZE, Box, Point
from .text import width_of

_DIRECTIONS = ((1, -1), (-1, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (0, -1), (0, 1))
_DISTANCES = (4.0, 12.0, 24.0, 36.0, 50.0, 64.0)


def spread(wanted: Sequence[float], rooms: Sequence[float]) -> list[float]:
    """Middles for labels that each take a length of `rooms`, in the order of the wanted ones and as near as can be."""
    order = sorted(range(len(wanted)), key=wanted.__getitem__)
    ends = itertools.accumulate(rooms[index] for index in order)
    packed = [end - rooms[index] / 2 for index, end in zip(order, ends, strict=True)]
    # Pool adjacent violators: a crowded group moves as one block, centred on what its labels want.
    blocks: list[tuple[float, int]] = []
    for rank, index in enumerate(order):
        start, count = wanted[index] - packed[rank], 1
        while blocks and blocks[-1][0] > start:
            other_start, other_count = blocks.pop()
            start, count = (start * count + other_start * other_count) / (count + other_count), count + other_count
        blocks.append((start, count))
    starts = [start for start, count in blocks for _ in range(count)]
    placed = [0.0] * len(wanted)
    for rank, index in enumerate(order):
        placed[index] = starts[rank] + packed[rank]
    return placed


class LabelPlacer:
    """Remembers what has been drawn in a frame, and puts each label where it covers the least."""

    def __init__(self, frame: Box) -> None:
        self._frame = frame
        self._labels: list[Box] = []
        self._ink = [np.empty((0, 2))]
        self._curves: list[Sequence[Point]] = []

    def avoid_points(self, points: Sequence[Point]) -> None:
        self._ink.append(np.array(points).reshape(-1, 2))

    def avoid_curve(self, points: Sequence[Point]) -> None:
        self._curves.append(points)

    def beside(self, point: Point, text: Text, size: float = TEXT_SIZE) -> Box:
        width, height = width_of(text, size), 1.2 * size
        candidates = []
        for distance in _DISTANCES:
            for dx, dy in _DIRECTIONS:
                reach = distance * (1.0 if dx and dy else 1.4)
                x, y = point[0] + dx * (reach + width / 2), point[1] + dy * (reach + height / 2)
                candidates.append(Box(x - width / 2, y - height / 2, x + width / 2, y + height / 2))
        return self.choose(candidates)

    def choose(self, candidates: Sequence[Box]) -> Box:
        """The first of the candidates that is clear, or else the clearest."""
        self._trace_curves()
        x, y = np.concatenate(self._ink).T
        left, top, right, bottom = np.array(candidates).T[..., None]
        covered = ((x > left - 2) & (x < right + 2) & (y > top - 1) & (y < bottom + 1)).sum(axis=1)
        clashes = [100 * sum(map(box.overlaps, self._labels)) + (not self._frame.contains(box)) for box in candidates]
        best = candidates[int(np.argmin(covered + 1e4 * np.array(clashes)))]
        self._labels.append(best)
        return best

    def _trace_curves(self) -> None:
        for curve in self._curves:
            x, y = np.array(curve).T
            travelled = np.concatenate(([0.0], np.cumsum(np.hypot(np.diff(x), np.diff(y)))))
            stations = np.linspace(0.0, travelled[-1], min(int(travelled[-1] / 3) + 2, 2000))
            self._ink.append(np.array([np.interp(stations, travelled, x), np.interp(stations, travelled, y)]).T)
        self._curves.clear()
