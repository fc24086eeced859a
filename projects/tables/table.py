"""Read the columns of a table that was found, as names or numbers, and name every cell that is wrong."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ...files import Problem
from ...units import KINDS, QuantityError, UnitBasis, parse_unit
from .names import Names
from .sheets import Sheet

if TYPE_CHECKING:
    from collections.abc import Callable

    import polars as pl

_MOST_SHOWN = 5
_EXPONENT = r"([eE][-+]?\d+)?$"
_WITH_POINT = r"^[-+]?((\d*|[1-9]\d{0,2}([, ']\d{3})+)\.\d*|[1-9]\d{0,2}(,\d{3}){2,})" + _EXPONENT
_WITH_COMMA = r"^[-+]?((\d*|[1-9]\d{0,2}([. ']\d{3})+),\d+|[1-9]\d{0,2}(\.\d{3}){2,})" + _EXPONENT
_WHOLE = r"^[-+]?(\d+|[1-9]\d{0,2}([ ']\d{3})+)" + _EXPONENT
_EITHER = r"^[-+]?[1-9]\d{0,2}[.,]\d{3}$"


def clean(text: str) -> str:
    """A cell's text on one line, without the spaces round it or control characters."""
    return " ".join(re.sub(r"[\x00-\x1f\x7f\u200b\ufeff]", " ", unicodedata.normalize("NFC", text)).split())


@dataclass(frozen=True)
class Column:
    """A column that has a title. Its key is that of its Heading, or empty if it is not one that we asked for."""

    key: str
    title: str
    index: int
    unit: str
    unit_row: int
    numbers: bool

    def with_unit(self, unit: str, row: int) -> Column:
        """With what the row of units gives, which a unit in the title outranks."""
        return self if self.unit else replace(self, unit=unit.strip("()[]"), unit_row=row)


@dataclass(frozen=True, eq=False)
class Table:
    """The rows under one header. Its readers add to `problems` and go on, so that every error is listed at once."""

    sheet: Sheet
    header_row: int
    columns: tuple[Column, ...]
    body: pl.DataFrame

    def __len__(self) -> int:
        return self.body.height

    def __contains__(self, key: str) -> bool:
        return any(column.key == key for column in self.columns)

    def column(self, key: str) -> Column:
        return next(column for column in self.columns if column.key == key)

    @cached_property
    def rows(self) -> NDArray[np.int32]:
        """Each row's number in its sheet, or its line in a CSV file."""
        return self.body["row"].to_numpy().astype(np.int32)

    def names(self, key: str, problems: list[Problem], optional: bool = False) -> Names:
        """A column of text. If `optional`, the column or any cell of it may be missing, and reads as ""."""
        import polars as pl

        if optional and key not in self:
            return Names.repeated("", len(self))
        texts = self._texts(key).fill_null("")
        distinct = texts.unique(maintain_order=True)
        codes = texts.cast(pl.Enum(distinct)).to_physical().to_numpy().astype(np.int32)
        # A label that is a number in one file is "12.0" in the next.
        names = Names(tuple(distinct), codes).map(lambda text: re.sub(r"^(\d+)\.0+$", r"\1", clean(text)))
        if not optional and "" in names.values:
            cause = f"{self.column(key).title} is empty."
            remedy = "Fill it in on every row, or delete the row if it is a total or a note."
            problems += self.problems_at(key, names.where(lambda text: not text), lambda _: cause, remedy)
        return names

    def numbers(self, key: str, problems: list[Problem], optional: bool = False) -> NDArray[np.float64]:
        """A column of numbers as written, in its own unit. If `optional`, an empty cell reads as NaN."""
        import polars as pl

        if optional and key not in self:
            return np.full(len(self), np.nan)
        title = self.column(key).title
        values = self._texts(key).cast(pl.Float64, strict=False).to_numpy()
        if np.isfinite(values).all() and not self._may_group_with_points:
            return values
        texts = self._tidy(key)
        mark = self._decimal_mark
        either = texts.str.contains(_EITHER)
        comma = texts.str.contains(_WITH_COMMA) & (~either | (mark == ","))
        valid = comma | texts.str.contains(_WITH_POINT) | texts.str.contains(_WHOLE) | either
        european = texts.str.replace_all(r"[. ']", "").str.replace(",", ".", literal=True)
        values = european.zip_with(comma, texts.str.replace_all(r"[, ']", "")).cast(pl.Float64, strict=False).to_numpy()
        empty = (texts == "").to_numpy()
        wrong = ~(valid.to_numpy() & np.isfinite(values)) & ~(empty & optional)
        problems += self.problems_at(
            key,
            wrong,
            lambda text: f'{title} is "{text}", which is not a number.' if text else f"{title} is empty or an error.",
            "Write a plain number, such as -12.5 or 0, with its unit in the header.",
        )
        doubtful = either & texts.str.contains(",") & (mark in ("", "?"))
        doubtful |= either & ~texts.str.contains(",") & (mark != "." and self._may_group_with_points)
        problems += self.problems_at(
            key,
            doubtful.to_numpy(),
            lambda text: f'{title} is "{text}", and the table does not show whether that mark is a decimal one.',
            "Save the table with one kind of decimal mark, no thousands separators, and other than three decimals.",
        )
        return values

    def quantities(
        self,
        key: str,
        kind: str,
        problems: list[Problem],
        units: UnitBasis | None = None,
        metric: bool = True,
        optional: bool = False,
    ) -> NDArray[np.float64]:
        """A column in N and mm, by its own unit or else by `units`. `kind` is a key of `KINDS`."""
        values = self.numbers(key, problems, optional)
        if key not in self:
            return values
        column, dimension = self.column(key), KINDS[kind].dimension
        example = f'"{column.title} ({KINDS[kind].shown_in[0]})"'
        try:
            if not column.unit and units:
                return values * units.factor(dimension)
            if not column.unit:
                raise QuantityError(
                    f"{column.title} has no unit.",
                    f'Keep the row of units, title it {example}, or give the file "units: tf-m" in the project.',
                )
            unit = parse_unit(column.unit, metric=metric)
            if unit.dimension != dimension:
                cause = f'{column.title} is in "{column.unit}", which is not a unit of {kind}.'
                raise QuantityError(cause, "Check that the units stand under their own columns.")
        except QuantityError as error:
            problems.append(self.sheet.problem(column.unit_row, column.index, error.cause, error.remedy))
            return values
        return values * unit.factor

    def check_alignment(self, problems: list[Problem]) -> None:
        """In CSV, a cell past the header means that a separator inside a value has shifted the row."""
        spare = self.columns[-1].index + 1
        if self.sheet.separator and str(spare) in self.body.columns:
            shifted = (self.body[str(spare)].fill_null("").str.strip_chars() != "").to_numpy()
            cause = "This row has more cells than the header, so its values may stand in the wrong columns."
            remedy = f'Put quotation marks round a value that holds "{self.sheet.separator}", or title the column.'
            problems += [self.sheet.problem(int(row), spare, cause, remedy) for row in self.rows[shifted][:_MOST_SHOWN]]

    def problems_at(
        self, key: str, wrong: NDArray[np.bool_], cause: Callable[[str], str], remedy: str
    ) -> list[Problem]:
        """A problem for each of the first few wrong cells of a column. `cause` is given the cell's text."""
        places = np.flatnonzero(wrong).tolist()
        problems = []
        for count, place in enumerate(places[:_MOST_SHOWN], 1):
            text = cause(clean(self._texts(key)[place] or "")[:60])
            if count == _MOST_SHOWN < len(places):
                text += f" There are {len(places) - count:,} more such cells in this column."
            problems.append(self.sheet.problem(int(self.rows[place]), self.column(key).index, text, remedy))
        return problems

    def _texts(self, key: str) -> pl.Series:
        return self.body[str(self.column(key).index)]

    def _tidy(self, key: str) -> pl.Series:
        return self._texts(key).fill_null("").str.normalize("NFKC").str.strip_chars().str.replace("[−–]", "-")

    @cached_property
    def _may_group_with_points(self) -> bool:
        """Whether the file may come from a country where 1.234 is over a thousand."""
        if self.sheet.separator == "\t":
            return any(self._texts(each.key).str.contains(",").any() for each in self.columns if each.numbers)
        return self.sheet.separator == ";"

    @cached_property
    def _decimal_mark(self) -> str:
        """The mark that the numbers which can be read only one way use: "" if there are none, "?" if they differ."""
        marks = set()
        for column in self.columns:
            if column.numbers:
                texts = self._tidy(column.key)
                plain = texts.filter(~texts.str.contains(_EITHER))
                forms = {".": _WITH_POINT, ",": _WITH_COMMA}
                marks |= {mark for mark, form in forms.items() if plain.str.contains(form).any()}
        return "?" if len(marks) > 1 else "".join(marks)


@dataclass(frozen=True)
class TableFile:
    """A file's tables, and the SHA-256 of the very bytes that they were read from."""

    path: Path
    fingerprint: str
    tables: tuple[Table, ...]
