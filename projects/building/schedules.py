"""Each member's section and length, from ETABS's or SAP2000's assignments or from a schedule in a spreadsheet."""

import math
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace

from ...files import Place, Problem
from ...units import UnitBasis
from ..forces.layouts import LABEL, STOREY
from ..tables import Heading, Table
from .patterns import plain

_SECTION_TITLES = ("Section Property", "Section", "Analysis Section", "AnalSect", "AnalysisSect", "斷面")
HEADINGS = (
    STOREY,
    Heading("label", (*LABEL.names, "Line")),
    Heading("section", _SECTION_TITLES),
    Heading("end section", ("End Section", "端部斷面")),
    Heading("length", ("Length", "長度"), numbers=True),
)


@dataclass(frozen=True)
class Assignment:
    """What the schedules say of one member. What they leave out is "" or NaN."""

    place: Place
    section: str
    end_section: str
    length: float


def lacking(keys: Collection[str]) -> list[str]:
    names = [] if "label" in keys else ["Label"]
    return names if {"section", "length"} & set(keys) else [*names, "Section or Length"]


def read_assignments(
    table: Table, units: UnitBasis | None, metric: bool, problems: list[Problem]
) -> Iterator[tuple[tuple[str, str], Assignment]]:
    """Each row of a table, under its storey and label as they are compared."""
    table.check_alignment(problems)
    storeys = table.names("storey", problems, optional="storey" not in table).map(plain)
    labels = table.names("label", problems).map(plain)
    sections, ends = (table.names(key, problems, optional=True) for key in ("section", "end section"))
    lengths = table.quantities("length", "length", problems, units, metric, optional=True)
    if "length" in table:
        problems += table.problems_at("length", lengths <= 0, "A length of {} is not positive.".format, "Correct it.")
    sheet = f"sheet {table.sheet.name}" if table.sheet.name else ""
    for index, row in enumerate(table.rows.tolist()):
        place = Place(table.sheet.file, row, sheet)
        yield (storeys[index], labels[index]), Assignment(place, sections[index], ends[index], float(lengths[index]))


def merge(
    rows: Iterable[tuple[tuple[str, str], Assignment]], problems: list[Problem]
) -> dict[tuple[str, str], Assignment]:
    """One table may give a member's section and another its length, but no two may disagree."""
    merged: dict[tuple[str, str], Assignment] = {}
    for member, new in rows:
        old = merged.setdefault(member, new)
        if old is new:
            continue
        names = ((old.section, new.section), (old.end_section, new.end_section))
        if any(a and b and plain(a) != plain(b) for a, b in names) or abs(old.length - new.length) > 1e-3 * old.length:
            cause = f"This member has another section or length at {old.place}."
            problems.append(Problem(new.place, cause, "Keep one of the two rows."))
        merged[member] = replace(
            old if old.section else new,
            end_section=old.end_section or new.end_section,
            length=new.length if math.isnan(old.length) else old.length,
        )
    return merged
