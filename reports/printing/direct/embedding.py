"""The glyphs that a document used, as a font inside its PDF."""

from __future__ import annotations

import hashlib
import io
import re
from collections.abc import Sequence
from typing import Any

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import OPTIMIZE_FONT_SPEED

from ..fonts import Face
from .objects import Objects
from .typecase import BeyondDirectError, UsedFace

_SYMBOLIC, _ITALIC = 4, 64
_MOST_IN_A_LIST = 100
_CURVE_ERROR = 0.0005
"""In ems, when a cubic outline is redrawn in quadratic curves."""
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
        font = _true_type(face, characters, name)
        font.save(program := io.BytesIO())
    except Exception as error:  # fontTools reports a font with no outlines, or damaged ones, in many ways.
        raise BeyondDirectError(f"it cannot read the outlines of the font {face.family}") from error
    head, scale = font["head"], 1000 / font["head"].unitsPerEm
    box = " ".join(str(round(scale * each)) for each in (head.xMin, head.yMin, head.xMax, head.yMax))
    descriptor = objects.add(
        f"<</Type/FontDescriptor/FontName/{name}/Flags {_SYMBOLIC + _ITALIC * face.italic}/FontBBox[{box}]"
        f"/ItalicAngle {-16 * face.italic}/Ascent 800/Descent -200/CapHeight 700/StemV 80"
        f"/FontFile2 {objects.stream(program.getvalue(), f'/Length1 {program.getbuffer().nbytes}')}>>"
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


def _true_type(face: Face, characters: Sequence[str], name: str) -> Any:
    """Redrawn from its outlines, so that any kind of font gives the one kind that every reader and printer takes."""
    source = face.tables
    outlines, names, em = source.getGlyphSet(), source.getBestCmap(), source["head"].unitsPerEm
    glyphs, widths = {".notdef": TTGlyphPen(None).glyph()}, {".notdef": 0}
    for code, character in enumerate(characters, 1):
        outline, recording, pen = outlines[names[ord(character)]], DecomposingRecordingPen(outlines), TTGlyphPen(None)
        outline.draw(recording)
        recording.replay(Cu2QuPen(pen, _CURVE_ERROR * em, reverse_direction="glyf" not in source))
        glyphs[f"g{code}"], widths[f"g{code}"] = pen.glyph(), round(em * face.advances[character])
    builder = FontBuilder(em)
    builder.updateHead(created=source["head"].created, modified=source["head"].modified)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap({})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics({key: (widths[key], getattr(glyph, "xMin", 0)) for key, glyph in glyphs.items()})
    builder.setupHorizontalHeader(ascent=round(0.8 * em), descent=round(-0.2 * em))
    builder.setupNameTable({"psName": name, "copyright": source["name"].getDebugName(0) or ""}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    builder.font.recalcTimestamp, builder.font.cfg[OPTIMIZE_FONT_SPEED] = False, True
    return builder.font


def _to_unicode(used: UsedFace) -> str:
    lines = [f"<{code}> <{character.encode('utf-16-be').hex()}>\n" for character, code in used.codes.items()]
    lists = (lines[start : start + _MOST_IN_A_LIST] for start in range(0, len(lines), _MOST_IN_A_LIST))
    return _TO_UNICODE.format("".join(f"{len(each)} beginbfchar\n{''.join(each)}endbfchar\n" for each in lists))
