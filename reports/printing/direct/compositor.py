"""Runs of text and mathematics, set as pieces."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...document import Badge, LineBreak, Link, PageOf, Styled, Text
from ...maths import Math, Number, Symbol
from ..drawing import extent
from ..layout import Layout, Place
from ..measure import is_tall
from .lines import (
    ASCENT,
    BREAK,
    CHINESE,
    DESCENT,
    LEADING,
    SPACES,
    Line,
    Piece,
    Style,
    filled_lines,
    line_of,
    parted,
    sliced,
    styled,
    word,
)
from .mathematics import PdfPen
from .sheet import BLACK, GREY, HIGHLIGHT, WHITE, Slice, filled, outlined
from .typecase import Typecase

_ROUND_TALL = 1.0
_WIDEST_PAGE_NUMBER = "0000"
# The fill, the letters, and the thickness and grey of the border.
_BADGES = {
    "pass": (None, BLACK, 0.6, BLACK),
    "fail": (BLACK, WHITE, 0.6, BLACK),
    "open": (HIGHLIGHT, BLACK, 0.6, BLACK),
    "mark": (None, GREY, 0.4, 0.55),
}
_TOKEN = re.compile(f"[{SPACES}]+|[{CHINESE}]|[^ {CHINESE}]+?(?:[-/](?=[A-Za-z]{{3}})|(?![^ {CHINESE}]))")
_LETTER = re.compile(".[\u0300-\u036f]*", re.DOTALL)


class Compositor:
    """Sets the text of one document."""

    def __init__(self, layout: Layout, typecase: Typecase) -> None:
        self.layout, self.typecase = layout, typecase
        self._pen = PdfPen(layout.ruler, layout.target, typecase)
        self._pieces: dict[tuple[str | Symbol | Badge, Style], Piece] = {}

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

    def cut_line(self, text: str, style: Style, width: float) -> Line:
        """With an ellipsis for what does not fit."""
        while (line := self.line(text, style)).width > width and len(text) > 1:
            text = text[:-2] + "…"
        return line

    def lines(self, text: Text, style: Style, width: float) -> list[Line]:
        """At least one, and none wider than `width`."""
        # Most cells of a table are one short word or number.
        words = text.text if type(text) is Number and style.family is self.typecase.serif else text
        if type(words) is str and (line := self.line(words, style)).width <= width:
            return [line]
        pieces: list[Piece] = []
        self._set(text, style, width, pieces, by_word=False)
        lines = [line_of(each, style.size) for each in parted(pieces)]
        if all(line.width <= width for line in lines):
            return lines
        pieces = []
        self._set(text, style, width, pieces, by_word=True)
        return [line_of(line, style.size) for each in parted(pieces) for line in filled_lines(each, width)]

    def math(self, math: Math, style: Style) -> Piece:
        pen, size = self._pen, style.size
        width = size * pen.put(math, 0.0, 0.0, 1.0)
        ascent, descent = (size * each + _ROUND_TALL for each in extent(math)) if is_tall(math) else (0.0, 0.0)
        return styled(Piece(width, ascent, descent, *pen.lift(size)), style)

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
        elif isinstance(text, Badge | Symbol):
            if (piece := self._pieces.get((text, style))) is None:
                piece = self._pieces[text, style] = (
                    self._badge(text, style) if isinstance(text, Badge) else self.math(text, style)
                )
            pieces.append(piece)
        elif isinstance(text, LineBreak):
            pieces.append(BREAK)
        else:
            for index, line in enumerate(self.layout.lines(text, Place(width, style.size))):
                pieces += (BREAK, Piece(line.indent * style.size)) if index else ()
                pieces.append(self.math(line.math, style))

    def _restyled(self, style: Style, name: str) -> Style:
        family, size, grey, target, changed, removed = style
        if name == "strong":
            return Style(self.typecase.sans, 0.96 * size, grey, target, changed, removed)
        if name == "quiet":
            return Style(family, 0.88 * size, GREY, target, changed, removed)
        return Style(family, size, grey, target, changed or name == "changed", removed or name == "removed")

    def _word(self, text: str, style: Style) -> Piece:
        if (piece := self._pieces.get((text, style))) is None:
            piece = self._pieces[text, style] = word(text, style)
        return piece

    def _by_word(self, text: str, style: Style, width: float) -> Iterator[Piece]:
        """A word that is wider than the line may break anywhere."""
        for token in _TOKEN.findall(text):
            piece = self._word(token, style)
            yield from [piece] if piece.width <= width else (self._word(each, style) for each in _LETTER.findall(token))

    def _badge(self, badge: Badge, style: Style) -> Piece:
        fill, letters, thickness, border = _BADGES[badge.kind]
        em, label = style.size, self._word(badge.text, self.sans(0.82 * style.size, letters))
        box = (0.0, -0.76 * em, label.width + 0.7 * em, 1.02 * em)
        ink = ("" if fill is None else filled(*box, fill)) + outlined(*box, thickness, border)
        return styled(Piece(box[2], ink=f"{ink}0 g 1 0 0 1 {0.35 * em:.2f} 0 cm {label.ink}"), style)
