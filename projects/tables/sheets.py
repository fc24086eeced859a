"""Open a CSV file or a workbook as grids of text, within the limits of size."""

from __future__ import annotations

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from ...files import InputError, Place, Problem, decode

if TYPE_CHECKING:
    import polars as pl

MOST_BYTES = 500_000_000
MOST_UNPACKED_BYTES = 1_000_000_000
MOST_ROWS = 5_000_000
MOST_CELLS = 100_000_000
MOST_CSV_COLUMNS = 1_000

_SEPARATORS = ",;\t"
_SAMPLE_LINES = 300
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SPLIT = "Export fewer members or combinations at a time."
_ROWS_AT_ONCE = 20_000
# A cell past column Z or row 1,999,999. A sheet with none is within the limits, which spares measuring it.
_MAY_BE_TOO_FAR = re.compile(rb"""r=["'](?:[A-Za-z]{2,9}\d|[A-Za-z]?(?:[2-9]\d{6}|\d{8}))""")
_FAR_COLUMN = re.compile(rb"""\sr=["']([A-Za-z]{2,9})\d""")
_FAR_ROW = re.compile(rb"""\sr=["'][A-Za-z]*(\d{5,12})""")


@dataclass(frozen=True, eq=False)
class Sheet:
    """Every cell as text or null, under the names "0", "1", ..., with each row's number in the column "row"."""

    file: str
    name: str
    cells: pl.DataFrame
    separator: str = ""
    first_column: int = 0

    def problem(self, row: int, column: int | None, cause: str, remedy: str) -> Problem:
        """A problem at a row and, if given, a column of `cells`."""
        place = [f"sheet {self.name}"] if self.name else []
        if column is not None:
            place.append(f"cell {_letters(self.first_column + column)}{row}")
        return Problem(Place(self.file, row, ", ".join(place)), cause, remedy)


def open_sheets(path: Path, content: bytes, recognise: Callable[[Sequence[str]], int]) -> list[Sheet]:
    """The sheets of a file, whose kind is told by its content. `recognise` counts the known headings in a row."""
    if content.startswith((_ZIP, _OLD_EXCEL)):
        return _workbook_sheets(path, content)
    return [_csv_sheet(path, content, recognise)]


def refusal(path: Path, cause: str, remedy: str) -> InputError:
    return InputError(Problem(Place(str(path)), cause, remedy))


def _check_size(path: Path, rows: int, columns: int) -> None:
    if rows > MOST_ROWS:
        raise refusal(path, f"It has {rows:,} rows, and the limit is {MOST_ROWS:,}.", _SPLIT)
    if rows * columns > MOST_CELLS:
        cause = f"It spans {rows:,} rows by {columns:,} columns, and the limit is {MOST_CELLS:,} cells."
        raise refusal(path, cause, "Delete the rows and columns outside the table, or split the table.")


def _csv_sheet(path: Path, content: bytes, recognise: Callable[[Sequence[str]], int]) -> Sheet:
    import polars as pl

    if not content.isascii() or b"\0" in content[:200] or content.endswith(b"\x1a"):
        content = decode(content, str(path)).encode()
    if b"\r" in content:
        content = content.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
    if not content or content.isspace():
        raise refusal(path, "The file is empty.", "Export the table again.")
    lines = [line[:100_000].decode(errors="ignore") for line in islice(io.BytesIO(content), _SAMPLE_LINES)]
    separator = max(_SEPARATORS, key=lambda mark: _fit(lines, mark, recognise))
    # One spare column shows a row that has more cells than its header.
    width = max(line.count(separator) for line in lines) + 2
    if width > MOST_CSV_COLUMNS + 1:
        raise refusal(path, f"It has more than the limit of {MOST_CSV_COLUMNS:,} columns.", "Delete the unused ones.")
    count = content.count(b"\n") + (not content.endswith(b"\n"))
    _check_size(path, count, width)
    schema = {str(column): pl.String for column in range(width)}
    if f'{separator} "'.encode() not in content:
        try:
            cells = pl.read_csv(
                content,
                has_header=False,
                separator=separator,
                schema=schema,
                truncate_ragged_lines=True,
                missing_columns="insert",
            )
            if cells.height == count:
                return Sheet(str(path), "", cells.with_row_index("row", 1), separator)
        except pl.exceptions.PolarsError:
            pass
    return Sheet(str(path), "", _irregular_csv(path, content, separator, width), separator)


def _fit(lines: list[str], separator: str, recognise: Callable[[Sequence[str]], int]) -> tuple[int, int]:
    known = max(recognise(line.replace('"', "").split(separator, MOST_CSV_COLUMNS)) for line in lines)
    return known, sum(line.count(separator) for line in lines)


def _irregular_csv(path: Path, content: bytes, separator: str, width: int) -> pl.DataFrame:
    """The slower way, for an inch mark in a bare cell, a space before a quote, or a line break inside a cell."""
    import polars as pl

    reader = csv.reader(io.StringIO(content.decode()), delimiter=separator, skipinitialspace=True)
    rows, numbers = [], [1]
    try:
        for row in reader:
            if any(cell.count("\n") and cell.count(separator) > 1 for cell in row):
                raise csv.Error
            rows.append(row[:width] + [""] * (width - len(row)))
            numbers.append(reader.line_num + 1)
    except csv.Error:
        cause = "A quotation mark opens a cell that swallows the lines below it."
        raise InputError(Problem(Place(str(path), numbers[-1]), cause, "Close or remove the mark.")) from None
    return _grid(rows).insert_column(0, pl.Series("row", numbers[:-1], pl.UInt32))


def _workbook_sheets(path: Path, content: bytes) -> list[Sheet]:
    import polars as pl
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum

    sheets = []
    try:
        if content.startswith(_ZIP):
            _check_workbook(path, content)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet and (sheet := workbook.get_sheet_by_name(about.name)).start:
                top, left = sheet.start
                # calamine starts from the sheet's first row, though from the first column that is used.
                grid = pl.concat(map(_grid, _in_batches(sheet.iter_rows()))).tail(sheet.height)
                sheets.append(Sheet(str(path), about.name, grid.with_row_index("row", top + 1), first_column=left))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
        remedy = "Open it in a spreadsheet program, and save it as XLSX or CSV with no password."
        raise refusal(path, f"The workbook is damaged or locked ({error}).", remedy) from None
    return sheets


def _check_workbook(path: Path, content: bytes) -> None:
    """calamine holds a sheet as a full rectangle, so one stray cell far away would exhaust the memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_UNPACKED_BYTES:
            limit = f"{MOST_UNPACKED_BYTES // 10**6:,} MB"
            raise refusal(path, f"The workbook unpacks to more than the limit of {limit}.", "Save the table as CSV.")
        if "xl/workbook.xml" not in archive.namelist():
            raise refusal(path, "This is not an XLSX workbook.", "Save the table as XLSX or CSV.")
        for part in archive.infolist():
            if any(map(_MAY_BE_TOO_FAR.search, _overlapping_chunks(archive, part))):
                rows, columns = 1, 26
                for chunk in _overlapping_chunks(archive, part):
                    rows = max([rows, *map(int, set(_FAR_ROW.findall(chunk)))])
                    columns = max([columns, *map(_column_number, set(_FAR_COLUMN.findall(chunk)))])
                    _check_size(path, rows, columns)


def _overlapping_chunks(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> Iterator[bytes]:
    chunk = b""
    with archive.open(part) as stream:
        while more := stream.read(1 << 22):
            yield (chunk := chunk[-32:] + more)


def _in_batches(rows: Iterator[Sequence[object]]) -> Iterator[list[Sequence[object]]]:
    """As Python objects, a whole sheet's cells would take several times the memory."""
    while batch := list(islice(rows, _ROWS_AT_ONCE)):
        yield batch


def _grid(rows: Iterable[Sequence[object]]) -> pl.DataFrame:
    import polars as pl

    return pl.DataFrame({str(index): _texts(cells) for index, cells in enumerate(zip(*rows, strict=True))})


def _texts(cells: Sequence[object]) -> pl.Series:
    import polars as pl

    kinds = set(map(type, cells))
    if kinds == {float}:
        return pl.Series(cells, dtype=pl.Float64).cast(pl.String).str.strip_suffix(".0")
    if kinds != {str}:
        cells = [str(cell).removesuffix(".0") if type(cell) is float else str(cell) for cell in cells]
    return pl.Series(cells, dtype=pl.String)


def _letters(column: int) -> str:
    return (_letters(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * int(26**place) for place, letter in enumerate(reversed(letters.upper())))
