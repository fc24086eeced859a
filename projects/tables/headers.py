"""Find each table of a file by the content of its header: on any sheet, at any offset, in any order of columns."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ...files import InputError, read_bytes
from .sheets import MOST_BYTES, Sheet, open_sheets, refusal
from .table import Column, Table, TableFile, clean

if TYPE_CHECKING:
    import polars as pl

_MOST_CANDIDATES = 20_000
_NUMERAL = r"^\s*[-+−]?[\d.,]+([eE][-+]?\d+)?\s*$"
_BRACKETED_UNIT = re.compile(r"(.+?) ?[(\[]([^()\[\]]*)[)\]]")
_TITLE = r"(?i)^\s*(table\s*:|```)"


@dataclass(frozen=True)
class Heading:
    """A column that a table may have, and the names that it goes by, the most telling first.

    Letter case, spaces, hyphens and underscores do not matter. A unit may follow the name of a column of numbers.
    """

    key: str
    names: tuple[str, ...]
    numbers: bool = False


def fold(text: str) -> str:
    """A name without what typing varies: letter case, full-width forms, spaces, hyphens, underscores, a final stop."""
    return re.sub(r"[\s_\-]+|\.$", "", unicodedata.normalize("NFKC", text).casefold())


def find_tables(
    path: Path,
    headings: Sequence[Heading],
    lacking: Callable[[Collection[str]], Sequence[str]],
    what: str,
    sheet: str | None = None,
) -> TableFile:
    """The tables of a file, at least one, or an InputError.

    `lacking` takes the keys found in a row and names the columns that it still needs to be a header.
    `what` names the kind of table in messages, as "force table".
    """
    reader = _HeaderReader(headings)
    content = read_bytes(path, MOST_BYTES)
    sheets = open_sheets(path, content, lambda cells: len(reader.keys(cells)))
    if sheet is not None:
        names = ", ".join(each.name for each in sheets) or "none, being CSV"
        sheets = [each for each in sheets if fold(each.name) == fold(sheet)]
        if not sheets:
            raise refusal(path, f'There is no sheet "{sheet}".', f"Its sheets are: {names}.")
    tables: list[Table] = []
    nearest: tuple[set[str], Sheet, int] | None = None
    for each in sheets:
        candidates = _rows_without_numbers(each.cells)
        headers = []
        for number, *cells in candidates.iter_rows():
            keys = reader.keys(cells)
            if keys and not lacking(keys):
                headers.append((number, cells))
            elif len(keys) > (len(nearest[0]) if nearest else 0):
                nearest = keys, each, number
        for index, (number, cells) in enumerate(headers):
            end = headers[index + 1][0] if index + 1 < len(headers) else None
            tables.append(_table(each, candidates, reader.columns(each, number, cells), number, end))
    if not tables and nearest:
        keys, each, number = nearest
        cause = f"This row looks like the header of a {what}, but it has no column {' and no '.join(lacking(keys))}."
        raise InputError(each.problem(number, None, cause, "Add or rename the column, or export the table whole."))
    if not tables:
        raise refusal(path, f"No {what} was found in it.", f"Its header needs: {'; '.join(lacking(()))}.")
    if not any(map(len, tables)):
        cause = f"The {what} has a header and no rows."
        raise InputError(tables[0].sheet.problem(tables[0].header_row, None, cause, "Export the table again."))
    return TableFile(path, hashlib.sha256(content).hexdigest(), tuple(filter(len, tables)))


class _HeaderReader:
    def __init__(self, headings: Sequence[Heading]) -> None:
        self._known = {fold(name): (each, rank) for each in headings for rank, name in enumerate(each.names)}

    def keys(self, cells: Sequence[str | None]) -> set[str]:
        titles = (cell for cell in cells if cell and len(cell) < 80 and cell[0] not in "-0123456789")
        return {found[0].key for title in titles if (found := self._read(title))}

    def columns(self, sheet: Sheet, row: int, cells: Sequence[str | None]) -> list[Column]:
        """Every column that has a title. One that is unknown, or outranked by a more telling name, has no key."""
        best: dict[str, tuple[int, Column]] = {}
        for index, cell in enumerate(cells):
            if cell and (found := self._read(cell)):
                heading, rank, unit = found
                if heading.key in best and best[heading.key][0] == rank:
                    cause = f'The header has "{clean(cell)}" twice.'
                    raise InputError(sheet.problem(row, index, cause, "Delete or rename one of the two."))
                if heading.key not in best or rank < best[heading.key][0]:
                    best[heading.key] = rank, Column(heading.key, clean(cell), index, unit, row, heading.numbers)
        known = {column.index: column for _, column in best.values()}
        titles = [(index, title) for index, cell in enumerate(cells) if (title := clean(cell or ""))]
        return [known.get(index) or Column("", title, index, _split(title)[1], row, False) for index, title in titles]

    def _read(self, cell: str) -> tuple[Heading, int, str] | None:
        if found := self._known.get(fold(cell)):
            return *found, ""
        name, unit = _split(cell)
        if (found := self._known.get(fold(name))) and found[0].numbers:
            return *found, unit
        return None


def _split(title: str) -> tuple[str, str]:
    """A title's name and unit: "P (tf)", "P [tf]", or the two on separate lines of one cell."""
    title = unicodedata.normalize("NFKC", title).strip()
    if found := _BRACKETED_UNIT.fullmatch(" ".join(title.split())):
        return found[1], found[2].strip()
    name, _, unit = title.partition("\n")
    return name, unit.strip()


def _rows_without_numbers(cells: pl.DataFrame) -> pl.DataFrame:
    import polars as pl

    # Column by column, since the first column of numbers leaves only a few rows to look at.
    for name in cells.columns[1:]:
        numeric = cells[name].str.contains(_NUMERAL).fill_null(False)
        if numeric.any():
            cells = cells.filter(~numeric)
    return cells.filter(~_is_blank(pl.exclude("row"))).head(_MOST_CANDIDATES)


def _is_blank(columns: pl.Expr) -> pl.Expr:
    import polars as pl

    return pl.all_horizontal(columns.fill_null("").str.strip_chars() == "")


def _table(sheet: Sheet, candidates: pl.DataFrame, columns: list[Column], header: int, end: int | None) -> Table:
    import polars as pl

    row = pl.col("row")
    first = int(sheet.cells["row"].search_sorted(header, "right"))
    body = sheet.cells[first : None if end is None else int(sheet.cells["row"].search_sorted(end))]
    known = [str(column.index) for column in columns if column.key]
    blank = body
    for name in known:
        blank = blank.filter(_is_blank(pl.col(name)))
    titles = candidates.filter(pl.any_horizontal(pl.exclude("row").str.contains(_TITLE)))
    if blank.height or titles.filter(row > header).height:
        body = body.filter(~row.is_in([*blank["row"], *titles["row"]]))
    if body.height and body["row"][0] in candidates["row"]:
        number, *cells = body.row(0)
        if _is_units_row(columns, cells):
            columns = [column.with_unit(clean(cells[column.index] or ""), number) for column in columns]
            body = body[1:]
    return Table(sheet, header, tuple(columns), body)


def _is_units_row(columns: list[Column], cells: list[str | None]) -> bool:
    """SAP2000 writes "Text" under a column of names, and ETABS writes nothing."""
    under = [(column, fold(cells[column.index] or "")) for column in columns if column.key]
    unnamed = all(text.strip("()[]") in ("", "text", "unitless") for column, text in under if not column.numbers)
    return unnamed and not any(text[:1].isdigit() for _, text in under)
