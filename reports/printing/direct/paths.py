"""SVG's path data as PDF's."""

from __future__ import annotations

import re
from functools import lru_cache

from fontTools.pens.basePen import BasePen
from fontTools.svgLib.path import parse_path

_POLYLINE = re.compile(r"[-\d. ]+Z?")
_MARK = re.compile(r"(-?[\d.]+ -?[\d.]+)([a-z][-a-z\d. Z]*)")


def painted(data: str, paint: str) -> str:
    """`paint` is the operator that fills or strokes. Polylines and marks are most of a chart, and are not parsed."""
    first, *pieces = data.split("M")
    if not first and all(map(_POLYLINE.fullmatch, pieces)):
        return f"{''.join(map(_polyline, pieces))}{paint}\n"
    marks = [found for piece in pieces if (found := _MARK.fullmatch(piece))]
    if not first and len(marks) == len(pieces) and not paint.endswith("*"):
        return "".join([f"q 1 0 0 1 {mark[1]} cm {_parsed(f'M0 0{mark[2]}')}{paint} Q\n" for mark in marks])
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
