"""Read one file's force tables into our signs and units."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...files import InputError, Problem
from ...units import KINDS, QuantityError, UnitBasis, parse_unit
from ..members import FORCES
from ..tables import Names, Table, find_tables, fold
from .cases import read_loads, tells_combinations
from .layouts import HEADINGS, Layout, lacking, layout_of, missing
from .table import ForceFile, ForceTable

_KIND_OF = {name: "moment" if name[0] in "MT" else "force" for name in FORCES}
_PART = re.compile(r"(?P<end>[ij])(\[\d+\])?|(?P<above>\d{1,3})/(?P<below>[1-9]\d{0,2})")


def read_forces(
    path: Path, units: UnitBasis | None = None, *, sheet: str | None = None, metric: bool = True
) -> ForceTable:
    """Every force table of a CSV file or workbook. `units` serves only the columns that name none of their own."""
    found = find_tables(path, HEADINGS, lacking, "force table", sheet)
    problems: list[Problem] = []
    parts, programs, notes = [], [], []
    presumed: list[str] = []
    for table in found.tables:
        keys = {column.key for column in table.columns}
        layout = layout_of(keys)
        if (lost := missing(keys)) or layout is None:
            cause = f"The header has no column {' and no '.join(lost)}."
            problems.append(table.sheet.problem(table.header_row, None, cause, "Export the table with every column."))
            continue
        parts.append(_read(table, layout, units, metric, problems))
        programs.append(layout.program)
        notes += _notes(table, layout, units)
        if layout.whole and not tells_combinations(table):
            presumed += parts[-1].load.take(~parts[-1].unfactored).used()
    if problems:
        raise InputError(*problems)
    file = ForceFile(
        path,
        found.fingerprint,
        rows=sum(map(len, parts)),
        program=", ".join(dict.fromkeys(programs)),
        notes=tuple(dict.fromkeys(notes)),
        presumed=tuple(dict.fromkeys(presumed)),
    )
    return ForceTable.concatenate([replace(part, files=(file,)) for part in parts])


def _read(table: Table, layout: Layout, units: UnitBasis | None, metric: bool, problems: list[Problem]) -> ForceTable:
    count = len(table)
    table.check_alignment(problems)
    forces = np.zeros((len(FORCES), count))
    for line, (ours, theirs) in enumerate(zip(FORCES, layout.columns, strict=False)):
        if theirs in table:
            forces[line] = table.quantities(theirs, _KIND_OF[ours], problems, units, metric)
    forces[FORCES.index("P")] *= layout.compression
    forces += 0.0  # no -0.0 reaches the book
    if not layout.whole:
        problems += _unknown_forces(table)
    load, envelope, unfactored = read_loads(table, problems)
    kind = fold(table.column("label").title)
    return ForceTable(
        files=(),
        file=np.zeros(count, np.int16),
        sheet=Names.repeated(table.sheet.name, count),
        row=table.rows,
        kind=Names.repeated(kind if kind in ("column", "beam", "brace") else "", count),
        storey=table.names("storey", problems, optional="storey" not in table),
        label=table.names("label", problems),
        load=load,
        station=table.quantities(
            "station", "length", problems, units, metric, not layout.whole or "station" not in table
        ),
        part=_parts(table, problems),
        envelope=envelope,
        unfactored=unfactored,
        forces=forces,
    )


def _parts(table: Table, problems: list[Problem]) -> NDArray[np.float64]:
    if "part" not in table:
        return np.full(len(table), np.nan)
    names = table.names("part", problems)
    parts = np.array([_fraction(text) for text in names.values])[names.codes]
    problems += table.problems_at(
        "part",
        np.isnan(parts) & names.where(bool),
        lambda text: f'Part is "{text}", which is not an end or a fraction of the element.',
        "It should read as I[569], 2/4 or J[570]. A spreadsheet turns 2/4 into a date unless the column is text.",
    )
    return parts


def _fraction(text: str) -> float:
    if not (found := _PART.fullmatch(fold(text))):
        return np.nan
    return float(found["end"] == "j") if found["end"] else int(found["above"]) / int(found["below"])


def _unknown_forces(table: Table) -> list[Problem]:
    """A force that a plain table leaves out is zero, so a misspelt one must not pass for a column of remarks."""
    problems = []
    for column in table.columns:
        if not column.key and (_is_force_unit(column.unit) or re.fullmatch(r"n|[pmvt][uxyz]{1,2}", fold(column.title))):
            cause = f'"{column.title}" looks like a force, and is not one that is known.'
            remedy = f"Title it as one of {', '.join(FORCES)}, or delete it."
            problems.append(table.sheet.problem(table.header_row, column.index, cause, remedy))
    return problems


def _is_force_unit(text: str) -> bool:
    try:
        return parse_unit(text).dimension in (KINDS["force"].dimension, KINDS["moment"].dimension)
    except QuantityError:
        return False


def _notes(table: Table, layout: Layout, units: UnitBasis | None) -> list[str]:
    own = [table.column(name).unit for name in layout.columns if name in table]
    return [
        f"The table's own unit {unit.label} is used, and not {units.unit(unit.dimension).label} from the project."
        for unit in (parse_unit(text) for text in own if _is_force_unit(text))
        if units and not np.isclose(unit.factor, units.factor(unit.dimension))
    ]
