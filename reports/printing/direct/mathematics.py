"""A line of mathematics as PDF operators, placed by the same pen that draws it for a browser."""

from __future__ import annotations

from collections.abc import Callable

from ...maths import Math, Symbol
from ..drawing import UNITS, Pen
from ..measure import Ruler
from .paths import painted
from .sheet import HIGHLIGHT, Area
from .typecase import Typecase, shown


class PdfPen(Pen):
    def __init__(self, ruler: Ruler, target: Callable[[str], str], typecase: Typecase) -> None:
        super().__init__(ruler, target)
        self._typecase = typecase
        self._parts: list[str] = []
        self._symbols: dict[tuple[Symbol, float], tuple[str, float]] = {}

    def lift(self, size: float) -> tuple[str, list[Area]]:
        """The ink and links put since the last time, at a size in points, from the start of their baseline."""
        scale = f"{size / UNITS:.5f}"
        ink = f"{scale} 0 0 {scale} 0 0 cm\n{''.join(self._parts)}"
        links = [(to, size * left, size * top, size * right, size * foot) for to, left, top, right, foot in self.links]
        self._parts, self.links = [], []
        return ink, links

    def write(self, text: str, x: float, y: float, size: float, italic: bool) -> None:
        family = self._typecase.italic if italic else self._typecase.serif
        self._parts.append(shown(family.run(text), size * UNITS, round(x * UNITS), round(y * UNITS)))

    def stroke(self, path: str, width: float, filled: bool = False) -> None:
        self._parts.append(f"{width:.1f} w {painted(path, 'B' if filled else 'S')}")

    def shade(self, path: str) -> None:
        self._parts.append(f"q {HIGHLIGHT} g {painted(path, 'f')}Q\n")

    def _link(self, body: Math, target: str, x: float, y: float, size: float) -> float:
        """A formula's symbols lead where their values in the substitution do, and would be half of a book's links."""
        return self._symbol(body, x, y, size) if isinstance(body, Symbol) else super()._link(body, target, x, y, size)

    def _symbol(self, symbol: Symbol, x: float, y: float, size: float) -> float:
        """Each is placed once, and then moved."""
        if (known := self._symbols.get((symbol, size))) is None:
            line, self._parts = self._parts, []
            width = super()._symbol(symbol, 0.0, 0.0, size)
            known = self._symbols[symbol, size] = ("".join(self._parts), width)
            self._parts = line
        self._parts.append(f"q 1 0 0 1 {round(x * UNITS)} {round(y * UNITS)} cm {known[0]}Q\n")
        return x + known[1]
