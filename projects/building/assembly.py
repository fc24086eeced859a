"""Turn the entries that have a `match` into groups of members, each group with one section and all its loads."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ...files import InputError, Place, Problem, nearest
from ...files.documents import Document
from ...files.forms import refusal
from ...units import parse_quantity
from ..forces import ForceFile, ForceTable
from ..members import FORCES, Batch
from .forms import Ends, Match
from .patterns import plain
from .ranges import as_ranges, combine, corners
from .recipes import CombinationList, Recipe, cases_of
from .roster import Roster
from .sources import Sources, Tables, read_tables
from .zones import divide

_MOST_SHOWN = 8


@dataclass(frozen=True)
class Request:
    """An entry under `members` that has a `match`. With no `section`, each member's comes from the schedules."""

    name: str
    type: str
    section: str | None
    match: Match
    ends: Ends | None = None
    turned: bool = False


@dataclass(frozen=True, eq=False)
class Group:
    """Members of one entry and section. Member i has the loads from `starts[i]` up to `starts[i + 1]`.

    `zone` is "ends" or "middle" for a divided beam. `lengths` come from the schedules, and are NaN where none does.
    """

    entry: str
    section: str
    zone: str
    ids: tuple[str, ...]
    storeys: tuple[str, ...]
    lengths: NDArray[np.float64]
    loads: ForceTable
    starts: NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class Building:
    groups: tuple[Group, ...]
    unmatched: tuple[str, ...]
    tables: Tables
    roster: Roster
    batches: tuple[Batch, ...] = ()

    @property
    def files(self) -> tuple[ForceFile, ...]:
        return self.tables.forces.files + self.tables.schedule_files

    @property
    def storeys(self) -> tuple[str, ...]:
        """In the order of the tables, which for ETABS is from the top down."""
        return self.roster.storeys.values

    @property
    def lists(self) -> tuple[CombinationList, ...]:
        return self.tables.lists

    @property
    def recipes(self) -> tuple[Recipe, ...]:
        return self.tables.recipes

    @cached_property
    def unused_cases(self) -> tuple[str, ...]:
        """Unfactored cases that no combination takes, and so are not checked."""
        used = cases_of(self.recipes)
        table = self.tables.forces
        return tuple(name for name in table.load.take(table.unfactored).used() if name not in used)

    def presumed_in(self, file: ForceFile) -> tuple[str, ...]:
        """The loads that are checked as combinations, though their table does not say that they are."""
        cases = set(map(plain, cases_of(self.recipes)))
        return tuple(name for name in file.presumed if plain(name) not in cases)

    @property
    def notes(self) -> tuple[str, ...]:
        notes = [f"{file.path}: {note}" for file in self.files for note in file.notes]
        notes += (
            f"{file.path}: It does not say which loads are combinations. These count as factored: {_some(names)}."
            for file in self.files
            if (names := self.presumed_in(file))
        )
        if self.unused_cases:
            notes.append(f"Unfactored cases that are in no combination, and not checked: {_some(self.unused_cases)}.")
        if self.unmatched:
            count = f"{len(self.unmatched):,} of the {len(self.roster):,} members of the force tables"
            notes.append(f"Nothing matches {count}, and they are not checked: {_some(self.unmatched)}.")
        return tuple(notes)

    def origin(self, group: Group, load: int) -> tuple[Place, ...]:
        """The row of a force table that a load is, or the rows that it was worked out from."""
        if group.loads.row[load]:
            return (group.loads.place(load),)
        own = group.loads.take(np.array([load]))
        rows = self.roster.rows_of(self.roster.member_of(own))
        name = own.load[0]
        stems = {name, name.rpartition(" [")[0]}
        cases = stems | cases_of(recipe for recipe in self.recipes if recipe.name in stems)
        rows = rows.take(rows.load.where(cases.__contains__))
        # The load's own station, or the two that it lies between.
        offset = np.nan_to_num(rows.position - own.position[0])
        below, above = offset[offset <= 0].max(initial=-np.inf), offset[offset >= 0].min(initial=np.inf)
        nearest_rows = np.flatnonzero((offset == below) | (offset == above)).tolist()
        return tuple(map(rows.place, nearest_rows))


def assemble(sources: Sources, entries: Sequence[Request], sections: Collection[str]) -> Building:
    """Read the tables and share their members among the entries. `sections` are those that the project defines."""
    document = sources.document
    if not sources.forces:
        place = document.place("members", entries[0].name, "match") if entries else document.place()
        raise InputError(Problem(place, "There is no force table to match.", 'Name one under "forces".'))
    tables = read_tables(sources)
    roster = Roster(tables.forces, tables.assignments)
    owner = np.full(len(roster), -1)
    problems: list[Problem] = []
    groups: list[Group] = []
    for index, entry in enumerate(entries):
        path = ("members", entry.name, "match")
        try:
            members = roster.matched(entry.match, entry.type, document, *path)
            if (twice := members[owner[members] >= 0]).size:
                names = _some([roster.members.member_id(member) for member in twice])
                cause = f'Members are matched twice, here and by "{entries[owner[twice[0]]].name}": {names}.'
                problems.append(Problem(document.place(*path), cause, 'Narrow one match, or give it an "except".'))
            owner[members] = index
            groups += _groups(entry, members, roster, tables.recipes, sections, document)
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(*problems)
    unmatched = tuple(roster.members.member_id(member) for member in np.flatnonzero(owner < 0).tolist())
    return Building(tuple(groups), unmatched, tables, roster)


def _groups(
    entry: Request,
    members: NDArray[np.intp],
    roster: Roster,
    recipes: Sequence[Recipe],
    sections: Collection[str],
    document: Document,
) -> Iterator[Group]:
    path = ("members", entry.name)
    middles = _sections(entry.section, "section", members, roster, sections, document.place(*path, "section"))
    ends = middles
    if entry.ends:
        place = document.place(*path, "ends", "section")
        ends = _sections(entry.ends.section, "end_section", members, roster, sections, place)
    alike: dict[tuple[str, str], list[int]] = {}
    for member, pair in zip(members.tolist(), zip(ends, middles, strict=True), strict=True):
        alike.setdefault(pair, []).append(member)
    for (end, middle), numbers in alike.items():
        own = np.array(numbers)
        rows = roster.rows_of(own)
        rows = _turned(rows) if entry.turned else rows
        zones = [("", middle, rows)]
        if entry.ends:
            try:
                divided = divide(rows, roster.member_of(rows), parse_quantity(entry.ends.length))
            except ValueError as error:
                raise InputError(refusal(document, (*path, "ends", "length"), error)) from None
            zones = [("ends", end, divided[0]), ("middle", middle, divided[1])]
        for zone, section, part in zones:
            yield _group(entry, section, zone, own, _loads(part, recipes), roster, document.place(*path, "match"))


def _sections(
    stated: str | None, key: str, members: NDArray[np.intp], roster: Roster, known: Collection[str], place: Place
) -> list[str]:
    """Each member's section: the one that the entry states, or else the schedule's."""
    by_plain = {plain(name): name for name in known} | {name: name for name in known}
    problems: dict[str, Problem] = {}
    found = []
    for member in members.tolist():
        assignment = roster.assignments[member]
        name = stated or (getattr(assignment, key) if assignment else "")
        found.append(by_plain.get(name) or by_plain.get(plain(name), ""))
        if not found[-1] and name not in problems:
            cause = f"No schedule gives the {key.replace('_', ' ')} of {roster.members.member_id(member)}."
            problems[name] = Problem(place, cause, 'State it here, or add the member to a table under "schedules".')
            if name:
                where = assignment.place if assignment and not stated else place
                problems[name] = Problem(where, f'The project has no section "{name}".', nearest(name, known))
    if problems:
        raise InputError(*problems.values())
    return found


def _turned(rows: ForceTable) -> ForceTable:
    """The forces on a section whose top faces what was its right side."""
    swapped = {
        "Mx": rows.force("My"),
        "My": 0.0 - rows.force("Mx"),
        "Vy": rows.force("Vx"),
        "Vx": 0.0 - rows.force("Vy"),
    }
    return replace(rows, forces=np.array([swapped.get(name, rows.force(name)) for name in FORCES]))


def _loads(rows: ForceTable, recipes: Sequence[Recipe]) -> ForceTable:
    """The factored loads whose forces act together."""
    as_they_are = ~rows.unfactored & (rows.envelope == 0)
    if as_they_are.all():
        return rows
    parts = [rows.take(as_they_are)]
    if (envelopes := ~rows.unfactored & ~as_they_are).any():
        parts.append(corners(as_ranges(rows.take(envelopes))))
    if (cases := rows.load.where(cases_of(recipes).__contains__)).any():
        parts.append(corners(combine(as_ranges(rows.take(cases)), recipes)))
    return ForceTable.concatenate(parts)


def _group(
    entry: Request, section: str, zone: str, members: NDArray[np.intp], loads: ForceTable, roster: Roster, place: Place
) -> Group:
    owner = np.searchsorted(members, roster.member_of(loads))
    counts = np.bincount(owner, minlength=len(members))
    ids = tuple(f"{roster.members.member_id(member)}/{zone}".removesuffix("/") for member in members.tolist())
    if not counts.all():
        cause = f"Only unfactored cases were found for {_some([ids[index] for index in np.flatnonzero(counts == 0)])}."
        remedy = (
            'Export combinations, or add "combinations". If a load is factored, list it under the file\'s "factored".'
        )
        raise InputError(Problem(place, cause, remedy))
    if entry.type == "joint" and not loads.force("Vj").any():
        raise InputError(Problem(place, "No row of these joints has a joint shear.", "Give their table a column Vj."))
    if (np.diff(owner) < 0).any():
        loads = loads.take(np.argsort(owner, kind="stable"))
    assignments = [roster.assignments[member] for member in members.tolist()]
    lengths = np.array([each.length if each else np.nan for each in assignments])
    storeys = tuple(roster.members.storey[member] for member in members.tolist())
    return Group(entry.name, section, zone, ids, storeys, lengths, loads, np.concatenate([[0], np.cumsum(counts)]))


def _some(names: Sequence[str]) -> str:
    more = f" and {len(names) - _MOST_SHOWN:,} more" if len(names) > _MOST_SHOWN else ""
    return ", ".join(names[:_MOST_SHOWN]) + more
