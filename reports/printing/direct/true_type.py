"""Some characters of any face, redrawn as a TrueType font: the one kind that every reader and printer takes."""

from __future__ import annotations

import io
import struct
from collections.abc import Sequence
from typing import Any

import numpy as np
from fontTools.cu2qu import curve_to_quadratic
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.basePen import BasePen
from fontTools.ttLib.tables._g_l_y_f import Glyph

from ..fonts import Face

Point = tuple[float, float]
_CURVE_ERROR = 0.0005
"""In ems, where a cubic curve is redrawn as quadratic ones."""
_OFF_CURVE, _ON_CURVE = b"\0", b"\1"


def true_type(face: Face, characters: Sequence[str], name: str) -> tuple[bytes, list[float]]:
    """The font, whose glyphs 1, 2, ... are the characters, and the box in ems that holds them all."""
    source = face.tables
    shapes, names, em = source.getGlyphSet(), source.getBestCmap(), source["head"].unitsPerEm
    outlines = {".notdef": _Outline(shapes, em)} | {f"u{ord(each):X}": _Outline(shapes, em) for each in characters}
    for character, outline in zip(characters, list(outlines.values())[1:], strict=True):
        shapes[names[ord(character)]].draw(outline)
    packed = {key: outline.packed() for key, outline in outlines.items()}
    boxes = np.array([box for _, box in packed.values()])
    left, bottom, right, top = boxes[:, :2].min(axis=0).tolist() + boxes[:, 2:].max(axis=0).tolist()
    widths = [0, *(round(em * face.advances[each]) for each in characters)]

    builder = FontBuilder(em)
    builder.font.recalcBBoxes = builder.font.recalcTimestamp = False
    builder.updateHead(created=source["head"].created, modified=source["head"].modified)
    builder.updateHead(xMin=left, yMin=bottom, xMax=right, yMax=top)
    builder.setupGlyphOrder(list(packed))
    builder.setupCharacterMap({})
    # The builder takes only unpacked glyphs, so it is given empty ones first.
    builder.setupGlyf({key: Glyph() for key in packed})
    for key, (data, _) in packed.items():
        builder.font["glyf"][key] = Glyph(data)
    builder.setupHorizontalMetrics(dict(zip(packed, zip(widths, boxes[:, 0].tolist(), strict=True), strict=True)))
    builder.setupHorizontalHeader(ascent=top, descent=bottom, advanceWidthMax=max(widths))
    builder.setupNameTable({"psName": name, "copyright": source["name"].getDebugName(0) or ""}, mac=False)
    builder.setupPost(keepGlyphNames=False)
    builder.font["maxp"].maxPoints = max(len(outline.points) for outline in outlines.values())
    builder.font["maxp"].maxContours = max(len(outline.ends) for outline in outlines.values())
    builder.save(program := io.BytesIO())
    return program.getvalue(), [each / em for each in (left, bottom, right, top)]


class _Outline(BasePen):  # type: ignore[misc]
    """One glyph. fontTools' own pen and packing take three times as long, which a Chinese book would notice."""

    def __init__(self, shapes: Any, em: int) -> None:
        super().__init__(shapes)
        self.points: list[Point] = []
        self.ends: list[int] = []
        self._flags, self._error = bytearray(), _CURVE_ERROR * em

    def packed(self) -> tuple[bytes, list[int]]:
        """As a simple glyph of OpenType's `glyf` table, with every step in 16 bits; and its box."""
        if not self.ends:
            return b"", [0, 0, 0, 0]
        points = np.rint(self.points).astype(int)
        box = [*points.min(axis=0).tolist(), *points.max(axis=0).tolist()]
        head = struct.pack(f">5h{len(self.ends)}HH", len(self.ends), *box, *self.ends, 0)
        return head + bytes(self._flags) + np.diff(points, axis=0, prepend=0).T.astype(">i2").tobytes(), box

    def _curved(self, *points: Point) -> None:
        self.points += points
        self._flags += _OFF_CURVE * (len(points) - 1) + _ON_CURVE

    _moveTo = _lineTo = _qCurveToOne = _curved

    def _curveToOne(self, *points: Point) -> None:
        self._curved(*curve_to_quadratic((self.points[-1], *points), self._error)[1:])

    def _closePath(self) -> None:
        self.ends.append(len(self.points) - 1)

    _endPath = _closePath
