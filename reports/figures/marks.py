"""Data made ready for the sheet: curves cut to the frame, crowds of points thinned, and marker shapes."""

import numpy as np
from numpy.typing import NDArray

from .canvas import Box, Point, circle_data, number
from .chart import Marker

Array = NDArray[np.float64]
MOST_MARKERS = 400
_CURVE_RESOLUTION = 0.25  # points; a third of a line's width

_OUTLINES: dict[Marker, tuple[Point, str]] = {
    "square": ((-1.9, -1.9), "h3.8v3.8h-3.8Z"),
    "triangle": ((0.0, -2.8), "l2.5 4.4h-5Z"),
    "diamond": ((0.0, -2.7), "l2.7 2.7 -2.7 2.7 -2.7 -2.7Z"),
    "cross": ((-2.2, -2.2), "l4.4 4.4m0 -4.4l-4.4 4.4"),
    "plus": ((-2.7, 0.0), "h5.4m-2.7 -2.7v5.4"),
}


def marker_data(marker: Marker, points: list[Point]) -> str:
    if marker in ("circle", "dot"):
        return "".join(circle_data(point, 2.1 if marker == "circle" else 1.1) for point in points)
    (dx, dy), outline = _OUTLINES[marker]
    return "".join(f"M{number(x + dx)} {number(y + dy)}{outline}" for x, y in points)


def thinned(x: Array, y: Array, frame: Box) -> list[Point]:
    """The points within the frame, or one to each cell of a grid when they are too many to tell apart.

    Every marker is a real point. A lone point has a cell to itself, so no outlier is lost; and each cell keeps its
    point farthest from the middle of the crowd, so the crowd does not shrink.
    """
    inside = _within(x, y, frame)
    x, y = x[inside], y[inside]
    if x.size > MOST_MARKERS:
        outermost_first = np.argsort(-np.hypot(x - x.mean(), y - y.mean()))
        x, y, cell = x[outermost_first], y[outermost_first], 2.0
        while x.size > MOST_MARKERS:
            cells = ((x - frame.left + 1) / cell).astype(int) * 4096 + ((y - frame.top + 1) / cell).astype(int)
            kept = np.sort(np.unique(cells, return_index=True)[1])
            x, y, cell = x[kept], y[kept], cell * 1.4
    return _pairs(x, y)


def strokes(x: Array, y: Array, frame: Box) -> list[list[Point]]:
    """The unbroken stretches of a curve within the frame, less points too close together to see."""
    if x.size > 2:
        moved = (np.diff(np.round(x / _CURVE_RESOLUTION)) != 0) | (np.diff(np.round(y / _CURVE_RESOLUTION)) != 0)
        kept = np.concatenate(([True], moved[:-1], [True]))
        x, y = x[kept], y[kept]
    points = _pairs(x, y)
    if _within(x, y, frame).all():
        return [points] if len(points) > 1 else []
    stretches: list[list[Point]] = []
    for index in np.flatnonzero(np.isfinite(x[:-1] + y[:-1] + x[1:] + y[1:])):
        if piece := _cut(points[index], points[index + 1], frame):
            if stretches and stretches[-1][-1] == piece[0]:
                stretches[-1].append(piece[1])
            else:
                stretches.append(list(piece))
    return stretches


def _within(x: Array, y: Array, frame: Box) -> NDArray[np.bool_]:
    slack = 0.01
    return (x > frame.left - slack) & (x < frame.right + slack) & (y > frame.top - slack) & (y < frame.bottom + slack)


def _pairs(x: Array, y: Array) -> list[Point]:
    return list(zip(x.tolist(), y.tolist(), strict=True))


def _cut(start: Point, end: Point, frame: Box) -> tuple[Point, Point] | None:
    """The part of a segment inside the frame (Liang and Barsky, 1984)."""
    (x, y), dx, dy = start, end[0] - start[0], end[1] - start[1]
    enters, leaves = 0.0, 1.0
    for speed, room in ((-dx, x - frame.left), (dx, frame.right - x), (-dy, y - frame.top), (dy, frame.bottom - y)):
        if speed < 0:
            enters = max(enters, room / speed)
        elif speed > 0:
            leaves = min(leaves, room / speed)
        elif room < -0.01:
            return None
    if enters >= leaves:
        return None
    return (x + enters * dx, y + enters * dy), (end if leaves == 1 else (x + leaves * dx, y + leaves * dy))
