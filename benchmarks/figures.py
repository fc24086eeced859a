"""The time to draw an interaction diagram as SVG, against matplotlib."""

import io
from collections.abc import Iterator

import numpy as np

from clausebook.reports.figures import Axis, Chart, Line, Points, draw_chart

from .harness import Ratio, cpu_seconds

_TURN = np.linspace(0, np.pi, 100)
_CURVES = [(share * 200 * np.sin(_TURN), share * (500 + 900 * np.cos(_TURN))) for share in (1.0, 0.75)]


def _ours(loads: np.ndarray) -> str:
    lines = [Line(x, y, "strength") for x, y in _CURVES]
    return draw_chart(Chart(Axis("M"), Axis("P"), [*lines, Points(*loads, "loads")])).svg


def _matplotlib(loads: np.ndarray) -> str:
    from matplotlib import figure, rc_context

    sheet, text = figure.Figure(figsize=(4.7, 3.2)), io.StringIO()
    axes = sheet.add_subplot(xlabel="M", ylabel="P")
    for x, y in _CURVES:
        axes.plot(x, y, label="strength")
    axes.plot(*loads, "o", label="loads")
    axes.grid()
    axes.legend(loc="upper right")
    with rc_context({"svg.fonttype": "none"}):
        sheet.savefig(text, format="svg")
    return text.getvalue()


def measure() -> Iterator[Ratio]:
    for count in (20, 10_000):
        loads = np.random.default_rng(0).normal([[60], [400]], [[20], [120]], (2, count))
        ours, theirs = (cpu_seconds(lambda draw=draw, loads=loads: draw(loads)) for draw in (_ours, _matplotlib))
        yield Ratio(f"a chart with {count:,} loads", ours, "matplotlib", theirs, at_most=0.1)
    yield Ratio("its size", len(_ours(loads)) / 1e3, "matplotlib", len(_matplotlib(loads)) / 1e3, 0.1, "kB")
