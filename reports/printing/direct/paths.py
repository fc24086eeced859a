"""SVG's path data as PDF's."""

from __future__ import annotations

import re
from functools import lru_cache

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

_POLYLINES = re.compile(r"(?:M[-0-9. ]++Z?)*+")
_MARK = re.compile(r"M(-?[0-9.]+ -?[0-9.]+)([a-z][-a-z0-9. Z]*)")


def painted(data: str, paint: str) -> str:
    """`paint` is the operator that fills or strokes. Polylines and marks are most of a chart, and are not parsed."""
    if _POLYLINES.fullmatch(data):
        return f"{''.join(map(_polyline, data.split('M')[1:]))}{paint}\n"
    if not paint.endswith("*") and not _MARK.sub("", data):
        return "".join(
            [f"q 1 0 0 1 {at} cm {_parsed(f'M0 0{outline}')}{paint} Q\n" for at, outline in _MARK.findall(data)]
        )
    return f"{_parsed(data)}{paint}\n"


def _polyline(data: str) -> str:
    numbers = tuple(data.removesuffix("Z").split())
    return ("%s %s m " + "%s %s l " * (len(numbers) // 2 - 1)) % numbers + "h " * data.endswith("Z")


@lru_cache(maxsize=4096)
def _parsed(data: str) -> str:
    pen = _Pen()
    parse_path(data, pen)
    return pen.operators


class _Pen(BasePen):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        self.operators = ""

    def _add(self, operator: str, *points: tuple[float, float]) -> None:
        self.operators += "".join(f"{x:.2f} {y:.2f} " for x, y in points) + f"{operator} "

    def _moveTo(self, point: tuple[float, float]) -> None:
        self._add("m", point)

    def _lineTo(self, point: tuple[float, float]) -> None:
        self._add("l", point)

    def _curveToOne(self, *points: tuple[float, float]) -> None:
        self._add("c", *points)

    def _closePath(self) -> None:
        self._add("h")
