"""Text as PDF operators: which face prints each character, under which code, and how wide."""

from __future__ import annotations

import unicodedata
from dataclasses import dataclass, field

from ..fonts import Face, Fonts, stand_in
from ..layout import printable

# Right-to-left letters and marks that attach, apart from plain accents, which fonts draw over the letter before them.
_SHAPED_DIRECTIONS, _SHAPED_CATEGORIES = ("R", "AL"), ("Mn", "Mc", "Me")
_PLAIN_ACCENTS = range(0x300, 0x370)


class BeyondDirectError(Exception):
    """The document holds something that only a typesetter can print. The message is a clause that says why."""


@dataclass
class UsedFace:
    """A face under its `name` in the file. Its characters take the codes 1, 2, ... in the order of their first use."""

    face: Face
    name: str
    codes: dict[str, str] = field(default_factory=dict)


class Family:
    """Faces in order of preference. Sizes and places are in any one unit, with y downwards."""

    def __init__(self, typecase: Typecase, *faces: Face | None) -> None:
        self._typecase, self._faces = typecase, [typecase.used(face) for face in faces if face]
        self._glyphs: dict[str, tuple[tuple[str, str, float], ...]] = {}
        self._runs: dict[str, tuple[float, tuple[tuple[str, str], ...]]] = {}
        self._shown: dict[tuple[str, float], str] = {}

    def width(self, text: str) -> float:
        """In ems."""
        return (self._runs.get(text) or self._set(text))[0]

    def show(self, text: str, size: float, x: float = 0, y: float = 0) -> str:
        """`x` and `y` are already rounded."""
        if (shown := self._shown.get((text, size))) is None:
            runs = (self._runs.get(text) or self._set(text))[1]
            shown = self._shown[text, size] = "".join([f"/{name} {size:.3f} Tf<{codes}>Tj" for name, codes in runs])
        return f"BT 1 0 0 -1 {x} {y} Tm{shown} ET\n"

    def _set(self, text: str) -> tuple[float, tuple[tuple[str, str], ...]]:
        width, runs = 0.0, list[tuple[str, str]]()
        for character in text:
            for name, code, advance in self._glyphs.get(character) or self._glyph(character):
                width += advance
                runs.append((name, runs.pop()[1] + code if runs and runs[-1][0] == name else code))
        self._runs[text] = found = (width, tuple(runs))
        return found

    def _glyph(self, character: str) -> tuple[tuple[str, str, float], ...]:
        """The face's name, the code and the advance of each glyph that prints for a character."""
        shown, category = printable(character), unicodedata.category(character)
        attaches = category in _SHAPED_CATEGORIES and ord(shown) not in _PLAIN_ACCENTS
        used = next((each for each in self._faces if shown in each.face.advances), None)
        if used is None:
            self._typecase.missing.add(shown)
            glyphs = tuple(glyph for each in stand_in(shown) for glyph in self._glyph(each))
        elif attaches or unicodedata.bidirectional(shown) in _SHAPED_DIRECTIONS:
            raise BeyondDirectError(f"the script of U+{ord(shown):04X} needs shaping")
        else:
            code = used.codes.setdefault(shown, f"{len(used.codes) + 1:04X}")
            glyphs = ((used.name, code, used.face.advances[shown]),)
        self._glyphs[character] = glyphs
        return glyphs


class Typecase:
    """The families of one document, and what it has used of each face."""

    def __init__(self, fonts: Fonts) -> None:
        self.faces: dict[Face, UsedFace] = {}
        self.missing: set[str] = set()
        self.serif, self.sans = Family(self, *fonts.body), Family(self, *fonts.headings)
        self.italic = Family(self, fonts.italic, *fonts.body)
        self.figure = Family(self, fonts.roman, *fonts.headings)

    def used(self, face: Face) -> UsedFace:
        return self.faces.setdefault(face, UsedFace(face, f"F{len(self.faces)}"))
