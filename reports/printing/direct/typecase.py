"""Text as PDF operators: which face prints each character, under which code, and how wide."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, field
from typing import TypeAlias

from ..fonts import Face, Fonts, is_right_to_left, stand_in
from ..layout import printable
from .sheet import length

# Soft hyphens, joiners, marks of direction and variation selectors, none of which has ink of its own.
_UNSEEN = re.compile("[\u00ad\u200b-\u200f\u2060-\u2064\ufe00-\ufe0f\ufeff\U000e0100-\U000e01ef]")
_ACCENTED = re.compile(".[\u0300-\u036f\u3099\u309a]+")


Run: TypeAlias = tuple[float, str]
"""A text's width in ems, and the operators that show it one unit high."""


def shown(run: Run, size: float, x: float = 0, y: float = 0) -> str:
    """With y downwards. The place is already rounded."""
    return f"BT {length(size)} 0 0 -{length(size)} {x} {y} Tm{run[1]} ET\n"


class BeyondDirectError(Exception):
    """The document holds something that only a typesetter can print. The message is a clause that says why."""


@dataclass
class UsedFace:
    """A face under its `name` in the file. Its characters take the codes 1, 2, ... in the order of their first use."""

    face: Face
    name: str
    codes: dict[str, str] = field(default_factory=dict)


class Family:
    """Faces in order of preference."""

    def __init__(self, typecase: Typecase, *faces: Face | None) -> None:
        self._typecase, self._faces = typecase, [typecase.used(face) for face in faces if face]
        self._glyphs: dict[str, tuple[tuple[str, str, float], ...]] = {}
        self._runs: dict[str, Run] = {}

    def run(self, text: str) -> Run:
        if (run := self._runs.get(text)) is None:
            width, face, operators = 0.0, "", ""
            for character in text if text.isascii() else _composed(text):
                for name, code, advance in self._glyphs.get(character) or self._glyph(character):
                    if name != face:
                        operators += f">Tj/{name} 1 Tf<" if face else f"/{name} 1 Tf<"
                        face = name
                    operators += code
                    width += advance
            run = self._runs[text] = (width, f"{operators}>Tj" if face else "")
        return run

    def _glyph(self, character: str) -> tuple[tuple[str, str, float], ...]:
        """The face's name, the code and the advance of each glyph that prints for a character."""
        printed, attaches = printable(character), unicodedata.category(character).startswith("M")
        used = next((each for each in self._faces if printed in each.face.advances), None)
        if used is None:
            self._typecase.missing.add(printed)
            glyphs = tuple(glyph for each in stand_in(printed) for glyph in self._glyph(each))
        elif attaches or is_right_to_left(printed):
            raise BeyondDirectError(f"the script of U+{ord(printed):04X} needs shaping")
        else:
            code = used.codes.setdefault(printed, f"{len(used.codes) + 1:04X}")
            glyphs = ((used.name, code, used.face.advances[printed]),)
        self._glyphs[character] = glyphs
        return glyphs


def _composed(text: str) -> str:
    """A letter and its separate accents become the one character that fonts draw well. Nothing else is normalised."""
    return _ACCENTED.sub(lambda found: unicodedata.normalize("NFC", found[0]), _UNSEEN.sub("", text))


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
