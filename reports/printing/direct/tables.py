"""A table as slices: its head, and one for each row."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from ...document import Styled, Table, TableRow, Text
from ..layout import CELL_PADDING, PAGE_HEIGHT, SHORT_TABLE, SMALL_SIZE, Place
from .compositor import Compositor
from .lines import Line, Style
from .sheet import BLACK, FAINT, SHADE, Sheet, Slice, anchored, depths, filled, outlined, ruled, spaced

_HEAD_SIZE, _PADDING, _LEADING = 8.0, 3.0, 0.3 * SMALL_SIZE
_SMALLEST_HEAD = 0.75
_LATIN_WORD = re.compile("[A-Za-z]{2,}")
_ALIGNS = {"left": 0.0, "center": 0.5, "right": 1.0}
_TALLEST_BAND = 0.2 * PAGE_HEIGHT


class _Column(NamedTuple):
    """Text is `room` wide, and aligned at `x`."""

    left: float
    room: float
    x: float
    align: float


def table_slices(table: Table, width: float, compositor: Compositor) -> list[Slice]:
    rows = _Rows(table, width, compositor)
    heads = rows.head() if any(column.head for column in table.columns) else []
    body: list[Slice] = []
    for index, row in enumerate(table.rows):
        is_last = index == len(table.rows) - 1
        if row.style == "total" and is_last and body:
            body[-1].sticks = True
        body += rows.row(row, is_first=not (index or heads), is_last=is_last)
    slices = [*heads, *body]
    is_short = depths(slices)[-1] < SHORT_TABLE
    for each in body:
        each.head, each.sticks = heads[0] if len(heads) == 1 else None, each.sticks or is_short
    caption = compositor.paragraph(table.caption, compositor.sans(SMALL_SIZE), width) if table.caption else []
    return [*spaced(caption, 5, 4, sticks=True), *spaced(slices, 5, 7)]


class _Rows:
    def __init__(self, table: Table, width: float, compositor: Compositor) -> None:
        self.table, self.compositor, self.style = table, compositor, compositor.serif(SMALL_SIZE)
        widths = compositor.layout.column_widths(table, Place(width))
        places = compositor.layout.cell_places(table, widths)
        self.width = sum(widths)
        self.columns = []
        for column, right, its, place in zip(table.columns, accumulate(widths), widths, places, strict=True):
            align = _ALIGNS[column.align]
            self.columns.append(
                _Column(right - its, place.width, right - CELL_PADDING - (1 - align) * place.width, align)
            )

    def head(self) -> list[Slice]:
        cells = [column.head for column in self.table.columns]
        style = self.compositor.sans(_HEAD_SIZE)
        # Where a narrow column would cut a word of its head, the whole head is set a little smaller.
        fits = (
            column.room / self.compositor.line(word, style).width
            for cell, column in zip(cells, self.columns, strict=True)
            for word in _LATIN_WORD.findall(cell if isinstance(cell, str) else "")
        )
        scale = max(min(1.0, 0.99 * min(fits, default=2.0)), _SMALLEST_HEAD)
        bands = self._bands(cells, self.columns, self.compositor.sans(scale * _HEAD_SIZE), False, 0.8, 0.5)
        return spaced(bands, 0, 0, sticks=True)

    def row(self, row: TableRow, is_first: bool, is_last: bool) -> list[Slice]:
        cells, columns = row.cells, self.columns
        if row.style == "group":
            cells = (Styled(row.cells[0]),)
            columns = [_Column(0.0, self.width - 2 * CELL_PADDING, CELL_PADDING, 0.0)]
        top = 0.8 if is_first else 0.5 if row.style == "total" else 0.0
        bands = self._bands(cells, columns, self.style, row.style in ("group", "strong", "fail"), top, 0.8 * is_last)
        bands[0].anchors = anchored(self.compositor.layout.place_anchor(row.anchor))
        bands[-1].sticks = row.style == "group"
        return bands

    def _bands(
        self, cells: Sequence[Text], columns: Sequence[_Column], style: Style, shaded: bool, top: float, foot: float
    ) -> list[Slice]:
        """One slice, or several where a row is so tall that a page may break inside it. `top` and `foot` are rules."""
        stacks = [self.compositor.lines(cell, style, column.room) for cell, column in zip(cells, columns, strict=False)]
        if all(len(lines) == 1 for lines in stacks):
            return [self._band(stacks, columns, shaded, top, foot)]
        bands = list(zip_longest(*map(_banded, stacks), fillvalue=()))
        return [
            self._band(band, columns, shaded, top if index == 0 else None, foot if index == len(bands) - 1 else None)
            for index, band in enumerate(bands)
        ]

    def _band(
        self,
        cells: Sequence[Sequence[Line]],
        columns: Sequence[_Column],
        shaded: bool,
        top: float | None,
        foot: float | None,
    ) -> Slice:
        """A rule of None means that the row goes on there."""
        inset = _LEADING / 2 if top is None else _PADDING
        height = max([_height(cell) for cell in cells], default=SMALL_SIZE)
        height += inset + (_LEADING / 2 if foot is None else _PADDING)
        width, is_grid = self.width, self.table.grid

        def draw(sheet: Sheet, x: float, y: float) -> None:
            ink = sheet.ink
            if shaded:
                ink.append(filled(x, y + 0.25 * (top is not None), width, height - 0.25 * (top is not None), SHADE))
            for cell, column in zip(cells, columns, strict=False):
                depth = y + inset
                for line in cell:
                    line.draw(sheet, x + column.x, depth, column.align)
                    depth += line.height + _LEADING
            if is_grid:
                ink += (outlined(x + edge, y, 0, height, 0.5) for edge in (*(each.left for each in columns), width))
            if top:
                ink.append(ruled(x, y, width, top))
            if foot is not None:
                ink.append(
                    ruled(x, y + height, width, foot or (0.5 if is_grid else 0.3), BLACK if foot or is_grid else FAINT)
                )

        return Slice(height, draw)


def _height(lines: Sequence[Line]) -> float:
    return lines[0].height if len(lines) == 1 else sum(line.height + _LEADING for line in lines) - _LEADING


def _banded(lines: Sequence[Line]) -> list[list[Line]]:
    bands: list[list[Line]] = [[]]
    for line in lines:
        if _height(bands[-1]) > _TALLEST_BAND:
            bands.append([])
        bands[-1].append(line)
    return bands
