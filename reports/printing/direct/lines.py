"""Pieces of set text, and the lines that they fill."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from .sheet import BLACK, HIGHLIGHT, Area, Sheet, Slice, filled, length, ruled
from .typecase import Family, shown

ASCENT, DESCENT, LEADING = 0.8, 0.2, 0.4
"""Of a line of text, in ems."""
SPACES = " \u3000"
CHINESE = "\u2e80-\uffef\U00020000-\U0003ffff"
_IS_CHINESE = re.compile(f"[{CHINESE}]")
_NEVER_FIRST, _NEVER_LAST = frozenset("，。、；：！？）」』】》〉％,.;:!?)]%"), frozenset("（「『【《〈([")


class Style(NamedTuple):
    """`size` is in points. `target` is where the text leads."""

    family: Family
    size: float
    grey: float = BLACK
    target: str = ""
    changed: bool = False
    removed: bool = False


class Piece(NamedTuple):
    """What no line break may cut, drawn from the start of its baseline. `text` decides the breaks beside it."""

    width: float
    ascent: float = 0.0
    descent: float = 0.0
    ink: str = ""
    links: Sequence[Area] = ()
    text: str = "x"
    page_of: Style | None = None
    """It prints the page of this style's target, which is not known until every page is filled."""


BREAK = Piece(0.0, text="\n")


@dataclass(slots=True)
class Line:
    pieces: list[Piece]
    width: float
    ascent: float
    descent: float

    @property
    def height(self) -> float:
        return self.ascent + self.descent

    def draw(self, sheet: Sheet, x: float, y: float, align: float = 0.0) -> None:
        """`y` is its top. `x` is its left end, or with `align` up to 1, that far along it."""
        pieces = self.pieces
        for index, piece in enumerate(pieces):
            if piece.page_of:
                pieces[index] = _numbered(piece.page_of, sheet)
                self.width += pieces[index].width - piece.width
        x, y = x - align * self.width, y + self.ascent
        for piece in pieces:
            if piece.ink:
                sheet.ink.append(f"q 1 0 0 1 {length(x)} {length(y)} cm {piece.ink}Q\n")
            for target, left, top, right, bottom in piece.links:
                sheet.link(target, x + left, y + top, x + right, y + bottom)
            x += piece.width


def line_of(pieces: list[Piece], size: float) -> Line:
    width, ascent, descent = 0.0, ASCENT * size, DESCENT * size
    for piece in pieces:
        width += piece.width
        if piece.ascent > ascent:
            ascent = piece.ascent
        if piece.descent > descent:
            descent = piece.descent
    return Line(pieces, width, ascent, descent)


def with_aside(lines: list[Line], aside: Sequence[Line], width: float) -> list[Line]:
    """The aside stands at the right end of the last line, or under it if there is no room."""
    for extra in (each for each in aside if each.pieces):
        last = lines.pop() if extra is aside[0] and lines[-1].width + extra.width <= width else Line([], 0, 0, 0)
        pieces = [*last.pieces, Piece(width - last.width - extra.width), *extra.pieces]
        lines.append(Line(pieces, width, max(last.ascent, extra.ascent), max(last.descent, extra.descent)))
    return lines


def sliced(lines: Sequence[Line], gap: float) -> list[Slice]:
    """No page ends with a paragraph's first line or starts with its last."""
    last = len(lines) - 1
    return [
        Slice(line.height, line.draw, gap, gap, sticks=index < last and index in (0, last - 1))
        for index, line in enumerate(lines)
    ]


def word(text: str, style: Style) -> Piece:
    run = style.family.run(text)
    return styled(Piece(style.size * run[0], 0.0, 0.0, shown(run, style.size), (), text), style)


def _numbered(style: Style, sheet: Sheet) -> Piece:
    return word(str(sheet.page_numbers[style.target]), style)


def styled(piece: Piece, style: Style) -> Piece:
    """With the style's grey, link, shading and lines."""
    if not (style.grey or style.target or style.changed or style.removed):
        return piece
    top, foot = -max(piece.ascent, ASCENT * style.size), max(piece.descent, DESCENT * style.size)
    ink = f"{style.grey:g} g {style.grey:g} G " if style.grey else ""
    if style.changed:
        ink += filled(0, top, piece.width, foot - top, HIGHLIGHT) + ruled(0, foot, piece.width, 0.5)
    if style.removed:
        ink += ruled(0, -0.28 * style.size, piece.width, 0.5)
    links = (*piece.links, (style.target, 0.0, top, piece.width, foot)) if style.target else piece.links
    return Piece(piece.width, piece.ascent, piece.descent, ink + piece.ink, links, piece.text)


def parted(pieces: list[Piece]) -> Iterator[list[Piece]]:
    start = 0
    for index, piece in enumerate(pieces):
        if piece is BREAK:
            yield pieces[start:index]
            start = index + 1
    yield pieces[start:]


def _is_space(piece: Piece) -> bool:
    return not piece.text.strip(SPACES)


def _may_break(before: Piece, after: Piece) -> bool:
    last, first = before.text[-1:], after.text[:1]
    if first in _NEVER_FIRST or last in _NEVER_LAST or _is_space(after):
        return False
    return last in (*SPACES, "-", "/") or bool(_IS_CHINESE.search(last + first))


def filled_lines(pieces: list[Piece], width: float) -> Iterator[list[Piece]]:
    """Each line takes all that fits, up to the last place where it may break. Spaces at its end are dropped."""
    start, cut, used = 0, 0, 0.0
    for index, piece in enumerate(pieces):
        if index > start and _may_break(pieces[index - 1], piece):
            cut = index
        while index > start and used + piece.width > width and not _is_space(piece):
            cut = cut if cut > start else index
            yield _trimmed(pieces[start:cut])
            start, used = cut, sum(each.width for each in pieces[cut:index])
        used += piece.width
    yield _trimmed(pieces[start:])


def _trimmed(pieces: list[Piece]) -> list[Piece]:
    while pieces and _is_space(pieces[-1]):
        pieces.pop()
    return pieces
