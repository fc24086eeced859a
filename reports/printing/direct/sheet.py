"""A page to draw on, and the slices that are stacked on it. Lengths are in points, with y downwards."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple, TypeAlias

# Greys run from 0, black, to 1.
BLACK, GREY, FAINT, HIGHLIGHT, SHADE, WHITE = 0.0, 0.314, 0.745, 0.851, 0.925, 1.0

Area: TypeAlias = tuple[str, float, float, float, float]
"""A link's target, with its left, top, right and bottom."""


class Spot(NamedTuple):
    """Where an anchor fell: a page of the file, from 0, and a depth on it."""

    page: int
    y: float


@lru_cache(maxsize=8192)
def length(points: float) -> str:
    """Columns and rows repeat their places, and to look one up is several times as quick as to write it."""
    return f"{points:.2f}"


def filled(x: float, y: float, width: float, height: float, grey: float) -> str:
    return f"q {length(grey)} g {length(x)} {length(y)} {length(width)} {length(height)} re f Q\n"


def outlined(x: float, y: float, width: float, height: float, thickness: float, grey: float = BLACK) -> str:
    return f"q {length(grey)} G {length(thickness)} w {length(x)} {length(y)} {length(width)} {length(height)} re S Q\n"


def ruled(x: float, y: float, span: float, thickness: float, grey: float = BLACK) -> str:
    return f"q {length(grey)} G {length(thickness)} w {length(x)} {length(y)} m {length(x + span)} {length(y)} l S Q\n"


@dataclass
class Sheet:
    """`ink` holds PDF operators. `page_numbers` gives the printed number of the page that holds each target."""

    page_numbers: Mapping[str, int]
    ink: list[str] = field(default_factory=list)
    links: list[Area] = field(default_factory=list)

    def link(self, target: str, left: float, top: float, right: float, bottom: float) -> None:
        """Words that follow each other on a line to one target are one link."""
        if self.links and (last := self.links[-1])[0] == target and last[2] == top and abs(last[3] - left) < 0.01:
            left = self.links.pop()[1]
        self.links.append((target, left, top, right, bottom))


Drawing: TypeAlias = Callable[[Sheet, float, float], None]
"""Draws with its top left corner at a point."""


@dataclass(slots=True)
class Slice:
    """A band that no page break may cut. The gap between two is the larger of `below` and the next one's `above`."""

    height: float
    draw: Drawing
    above: float = 0.0
    below: float = 0.0
    indent: float = 0.0
    sticks: bool = False
    """It stays on one page with the next."""
    anchors: tuple[tuple[str, float], ...] = ()
    """Each target, with its depth in the slice."""
    head: Slice | None = None
    """What is repeated above it where it opens a page."""


def anchored(target: str) -> tuple[tuple[str, float], ...]:
    return ((target, 0.0),) if target else ()


def spaced(slices: list[Slice], above: float, below: float, sticks: bool = False) -> list[Slice]:
    """The slices as one block, with room round it."""
    if slices:
        slices[0].above, slices[-1].below, slices[-1].sticks = above, below, sticks
    return slices


def depths(slices: Sequence[Slice]) -> list[float]:
    """The top of each when they are stacked, and then the foot of the last."""
    tops = [0.0]
    for upper, lower in pairwise(slices):
        tops.append(tops[-1] + upper.height + max(upper.below, lower.above))
    return [*tops, tops[-1] + slices[-1].height] if slices else tops


def merged(*stacks: Sequence[Slice]) -> Slice:
    """One slice of stacks that all start at its top."""
    placed = [(each, top) for stack in stacks for each, top in zip(stack, depths(stack), strict=False)]

    def draw(sheet: Sheet, x: float, y: float) -> None:
        for each, top in placed:
            each.draw(sheet, x + each.indent, y + top)

    height = max((top + each.height for each, top in placed), default=0.0)
    anchors = tuple((target, top + depth) for each, top in placed for target, depth in each.anchors)
    return Slice(height, draw, anchors=anchors)


def over(inner: Slice, backdrop: Callable[[float, float], str], padding: float = 0.0) -> Slice:
    """The slice, with room above and below it, on what `backdrop` gives for its top left corner."""

    def draw(sheet: Sheet, x: float, y: float) -> None:
        sheet.ink.append(backdrop(x, y))
        inner.draw(sheet, x + inner.indent, y + padding)

    height = inner.height + 2 * padding
    return Slice(height, draw, inner.above, inner.below, 0.0, inner.sticks, inner.anchors, inner.head)


def indented(slices: Iterable[Slice], points: float) -> list[Slice]:
    """A table's head is among the slices, and so moves with its rows."""
    slices = list(slices)
    for each in slices:
        each.indent += points
    return slices
