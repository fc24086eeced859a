"""Runs of text and mathematics, set as pieces and broken into lines."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...document import Badge, LineBreak, Link, PageOf, Styled, Text
from ...maths import Math, Number
from ..drawing import extent
from ..layout import Layout, Place
from ..measure import is_tall
from .mathematics import PdfPen
from .sheet import BLACK, GREY, HIGHLIGHT, WHITE, Area, Sheet, Slice, filled, length, outlined, ruled
from .typecase import Family, Typecase, shown

ASCENT, DESCENT, LEADING = 0.8, 0.2, 0.4
"""Of a line of text, in ems."""
_ROUND_TALL = 1.0
_WIDEST_PAGE_NUMBER = "0000"
# The fill, the letters, and the thickness and grey of the border.
_BADGES = {
    "pass": (None, BLACK, 0.6, BLACK),
    "fail": (BLACK, WHITE, 0.6, BLACK),
    "open": (HIGHLIGHT, BLACK, 0.6, BLACK),
    "mark": (None, GREY, 0.4, 0.55),
}
_SPACES = " \u3000"
_CHINESE = "\u2e80-\uffef\U00020000-\U0003ffff"
_TOKEN = re.compile(f"[{_SPACES}]+|[{_CHINESE}]|[^ {_CHINESE}]+?(?:[-/](?=[A-Za-z]{{3}})|(?![^ {_CHINESE}]))")
_IS_CHINESE = re.compile(f"[{_CHINESE}]")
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


_BREAK = Piece(0.0, text="\n")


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


class Compositor:
    """Sets the text of one document."""

    def __init__(self, layout: Layout, typecase: Typecase) -> None:
        self.layout, self.typecase = layout, typecase
        self._pen = PdfPen(layout.ruler, layout.target, typecase)
        self._words: dict[tuple[str, Style], Piece] = {}

    def serif(self, size: float, grey: float = BLACK) -> Style:
        return Style(self.typecase.serif, size, grey)

    def sans(self, size: float, grey: float = BLACK) -> Style:
        return Style(self.typecase.sans, size, grey)

    def paragraph(self, text: Text, style: Style, width: float) -> list[Slice]:
        return sliced(self.lines(text, style, width), LEADING * style.size)

    def line(self, text: str, style: Style) -> Line:
        """However wide it is."""
        piece = self._word(text, style)
        return Line([piece], piece.width, ASCENT * style.size, DESCENT * style.size)

    def lines(self, text: Text, style: Style, width: float) -> list[Line]:
        """At least one, and none wider than `width`."""
        # Most cells of a table are one short word or number.
        words = text.text if type(text) is Number and style.family is self.typecase.serif else text
        if type(words) is str and (line := self.line(words, style)).width <= width:
            return [line]
        pieces: list[Piece] = []
        self._set(text, style, width, pieces, by_word=False)
        lines = [line_of(each, style.size) for each in _parted(pieces)]
        if all(line.width <= width for line in lines):
            return lines
        pieces = []
        self._set(text, style, width, pieces, by_word=True)
        return [line_of(line, style.size) for each in _parted(pieces) for line in _filled(each, width)]

    def math(self, math: Math, style: Style) -> Piece:
        pen, size = self._pen, style.size
        width = size * pen.put(math, 0.0, 0.0, 1.0)
        ascent, descent = (size * each + _ROUND_TALL for each in extent(math)) if is_tall(math) else (0.0, 0.0)
        return _styled(Piece(width, ascent, descent, *pen.lift(size)), style)

    def _set(self, text: Text, style: Style, width: float, pieces: list[Piece], by_word: bool) -> None:
        if isinstance(text, str):
            if by_word:
                pieces += self._by_word(text, style, width)
            elif text:
                pieces.append(self._word(text, style))
        elif isinstance(text, Number):
            serif = self.typecase.serif
            pieces.append(self._word(text.text, style if style.family is serif else style._replace(family=serif)))
        elif isinstance(text, tuple):
            for run in text:
                self._set(run, style, width, pieces, by_word)
        elif isinstance(text, Styled):
            self._set(text.text, self._restyled(style, text.style), width, pieces, by_word)
        elif isinstance(text, Link):
            self._set(text.text, style._replace(target=self.layout.target(text.anchor)), width, pieces, by_word)
        elif isinstance(text, PageOf):
            target = self.layout.target(text.anchor)
            room = Piece(style.size * style.family.run(_WIDEST_PAGE_NUMBER)[0], page_of=style._replace(target=target))
            pieces.append(room if target else self._word("–", style))
        elif isinstance(text, Badge):
            pieces.append(self._badge(text, style))
        elif isinstance(text, LineBreak):
            pieces.append(_BREAK)
        else:
            for index, line in enumerate(self.layout.lines(text, Place(width, style.size))):
                pieces += (_BREAK, Piece(line.indent * style.size)) if index else ()
                pieces.append(self.math(line.math, style))

    def _restyled(self, style: Style, name: str) -> Style:
        family, size, grey, target, changed, removed = style
        if name == "strong":
            return Style(self.typecase.sans, 0.96 * size, grey, target, changed, removed)
        if name == "quiet":
            return Style(family, 0.88 * size, GREY, target, changed, removed)
        return Style(family, size, grey, target, changed or name == "changed", removed or name == "removed")

    def _word(self, text: str, style: Style) -> Piece:
        if (piece := self._words.get((text, style))) is None:
            piece = self._words[text, style] = _word(text, style)
        return piece

    def _by_word(self, text: str, style: Style, width: float) -> Iterator[Piece]:
        """A word that is wider than the line may break anywhere."""
        for token in _TOKEN.findall(text):
            piece = self._word(token, style)
            yield from [piece] if piece.width <= width else (self._word(each, style) for each in token)

    def _badge(self, badge: Badge, style: Style) -> Piece:
        fill, letters, thickness, border = _BADGES[badge.kind]
        em, label = style.size, self._word(badge.text, self.sans(0.82 * style.size, letters))
        box = (0.0, -0.76 * em, label.width + 0.7 * em, 1.02 * em)
        ink = ("" if fill is None else filled(*box, fill)) + outlined(*box, thickness, border)
        return _styled(Piece(box[2], ink=f"{ink}0 g 1 0 0 1 {0.35 * em:.2f} 0 cm {label.ink}"), style)


def _word(text: str, style: Style) -> Piece:
    run = style.family.run(text)
    return _styled(Piece(style.size * run[0], 0.0, 0.0, shown(run, style.size), (), text), style)


def _numbered(style: Style, sheet: Sheet) -> Piece:
    return _word(str(sheet.page_numbers[style.target]), style)


def _styled(piece: Piece, style: Style) -> Piece:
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


def _parted(pieces: list[Piece]) -> Iterator[list[Piece]]:
    start = 0
    for index, piece in enumerate(pieces):
        if piece is _BREAK:
            yield pieces[start:index]
            start = index + 1
    yield pieces[start:]


def _is_space(piece: Piece) -> bool:
    return not piece.text.strip(_SPACES)


def _may_break(before: Piece, after: Piece) -> bool:
    last, first = before.text[-1:], after.text[:1]
    if first in _NEVER_FIRST or last in _NEVER_LAST or _is_space(after):
        return False
    return last in (*_SPACES, "-", "/") or bool(_IS_CHINESE.search(last + first))


def _filled(pieces: list[Piece], width: float) -> Iterator[list[Piece]]:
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
