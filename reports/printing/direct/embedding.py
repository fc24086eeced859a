"""The glyphs that a document used, as a font inside its PDF."""

from __future__ import annotations

import hashlib
import re

from .objects import Objects
from .true_type import true_type
from .typecase import BeyondDirectError, UsedFace

_SYMBOLIC, _ITALIC = 4, 64
_MOST_IN_A_LIST = 100
_TO_UNICODE = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <FFFF> endcodespacerange
{}endcmap CMapName currentdict /CMap defineresource pop end end"""


def embedded_font(objects: Objects, used: UsedFace) -> str:
    """Each character has a glyph of its own, numbered by its code, so that text copies out as it went in."""
    face, characters = used.face, list(used.codes)
    tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(repr(used.codes).encode()).digest()[:6])
    name = f"{tag}+{re.sub('[^A-Za-z0-9]', '', face.family)}{'-Italic' * face.italic}"
    try:
        program, edges = true_type(face, characters, name)
    except Exception as error:  # fontTools reports a font with no outlines, or damaged ones, in many ways.
        raise BeyondDirectError(f"it cannot read the outlines of the font {face.family}") from error
    box = " ".join(str(round(1000 * each)) for each in edges)
    descriptor = objects.add(
        f"<</Type/FontDescriptor/FontName/{name}/Flags {_SYMBOLIC + _ITALIC * face.italic}/FontBBox[{box}]"
        f"/ItalicAngle {-16 * face.italic}/Ascent 800/Descent -200/CapHeight 700/StemV 80"
        f"/FontFile2 {objects.stream(program, f'/Length1 {len(program)}')}>>"
    )
    widths = " ".join(f"{1000 * face.advances[each]:.2f}" for each in characters)
    glyphs = objects.add(
        f"<</Type/Font/Subtype/CIDFontType2/BaseFont/{name}/FontDescriptor {descriptor}/CIDToGIDMap/Identity"
        f"/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>/W[1[{widths}]]>>"
    )
    return objects.add(
        f"<</Type/Font/Subtype/Type0/BaseFont/{name}/Encoding/Identity-H/DescendantFonts[{glyphs}]"
        f"/ToUnicode {objects.stream(_to_unicode(used).encode())}>>"
    )


def _to_unicode(used: UsedFace) -> str:
    lines = [f"<{code}> <{character.encode('utf-16-be').hex()}>\n" for character, code in used.codes.items()]
    lists = (lines[start : start + _MOST_IN_A_LIST] for start in range(0, len(lines), _MOST_IN_A_LIST))
    return _TO_UNICODE.format("".join(f"{len(each)} beginbfchar\n{''.join(each)}endbfchar\n" for each in lists))
