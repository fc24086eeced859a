"""Read everything that a project names: its force tables, its schedules and its combinations."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...files import InputError, Problem, nearest
from ...files.documents import Document
from ...files.forms import refusal
from ...units import UnitBasis, parse_basis
from ..forces import ForceFile, ForceTable, read_forces
from ..tables import Names, find_tables
from . import schedules
from .forms import Combinations, ForceSource, TableSource
from .patterns import Picker, plain
from .recipes import MOST_COMBINATIONS, CombinationList, Recipe, Terms, cases_of, expand, recipes, shipped_list
from .schedules import Assignment


@dataclass(frozen=True)
class Sources:
    """The project file's part. `locate` gives the path of a file that it names."""

    document: Document
    locate: Callable[[str], Path]
    forces: Sequence[ForceSource]
    schedules: Sequence[TableSource] = ()
    combinations: Combinations | None = None
    metric: bool = True


@dataclass(frozen=True, eq=False)
class Tables:
    forces: ForceTable
    schedule_files: tuple[ForceFile, ...]
    assignments: Mapping[tuple[str, str], Assignment]
    lists: tuple[CombinationList, ...]
    recipes: tuple[Recipe, ...]


def read_tables(sources: Sources) -> Tables:
    problems: list[Problem] = []
    parts = []
    for index, source in enumerate(sources.forces):
        try:
            parts.append(_forces(sources, source))
        except InputError as error:
            problems += error.problems
        except ValueError as error:
            problems.append(refusal(sources.document, ("forces", index, "factored"), error))
    files, assignments = _schedules(sources, problems)
    if problems:
        raise InputError(*problems)
    table = ForceTable.concatenate(parts)
    storey, label, load = map(_one_spelling, (table.storey, table.label, table.load))
    table = replace(table, storey=storey, label=label, load=load)
    lists, made = _combinations(sources.document, sources.combinations or Combinations(), table.load.values)
    table = replace(table, unfactored=table.unfactored | table.load.where(cases_of(made).__contains__))
    return Tables(table, files, assignments, lists, made)


def _units(source: TableSource) -> UnitBasis | None:
    return parse_basis(source.units) if source.units else None


def _forces(sources: Sources, source: ForceSource) -> ForceTable:
    table = read_forces(sources.locate(source.file), _units(source), sheet=source.sheet, metric=sources.metric)
    if not source.factored:
        return table
    picker = Picker("load", table.load.values)
    factored = [code for pattern in source.factored for code in picker.pick(pattern)]
    return replace(table, unfactored=table.unfactored & ~np.isin(table.load.codes, factored))


def _one_spelling(names: Names) -> Names:
    first: dict[str, str] = {}
    return names.map(lambda name: first.setdefault(plain(name), name))


def _schedules(
    sources: Sources, problems: list[Problem]
) -> tuple[tuple[ForceFile, ...], dict[tuple[str, str], Assignment]]:
    files = []
    rows: list[tuple[tuple[str, str], Assignment]] = []
    for source in sources.schedules:
        try:
            path = sources.locate(source.file)
            found = find_tables(path, schedules.HEADINGS, schedules.lacking, "schedule", source.sheet)
        except InputError as error:
            problems += error.problems
            continue
        for table in found.tables:
            rows += schedules.read_assignments(table, _units(source), sources.metric, problems)
        files.append(ForceFile(found.path, found.fingerprint, sum(map(len, found.tables)), "schedule"))
    return tuple(files), schedules.merge(rows, problems)


def _combinations(
    document: Document, form: Combinations, loads: Sequence[str]
) -> tuple[tuple[CombinationList, ...], tuple[Recipe, ...]]:
    by_plain = {plain(name): name for name in loads}
    kinds: dict[str, list[Terms]] = {}
    problems: list[Problem] = []
    lists = []
    made: list[Terms] = []

    def case(name: str) -> list[Terms]:
        if plain(name) == "none":
            return [()]
        if plain(name) not in by_plain:
            raise ValueError(f'The force tables have no case "{name}".\n{nearest(name, loads)}')
        return [((by_plain[plain(name)], 1.0),)]

    def kind(name: str) -> list[Terms]:
        if plain(name) not in kinds:
            remedy = f'Name its cases, as "{name}: X + Y" or "{name}: X or Y", or write "{name}: none".'
            problems.append(Problem(document.place("combinations", "cases"), f"The list uses {name}.", remedy))
        return kinds.get(plain(name), [()])

    def read(formula: str, meaning: Callable[[str], list[Terms]], *keys: str | int) -> list[Terms]:
        try:
            return expand(formula, meaning)
        except ValueError as error:
            problems.append(refusal(document, ("combinations", *keys), error))
            return [()]

    for name, formula in form.cases.items():
        kinds[plain(name)] = read(formula, case, "cases", name)
    for index, name in enumerate(form.use):
        try:
            lists.append(shipped_list(name))
        except ValueError as error:
            problems.append(refusal(document, ("combinations", "use", index), error))
            continue
        for listed in lists[-1].combinations:
            made += read(listed.formula, kind, "use", index)
    for index, formula in enumerate(form.own):
        made += read(formula, lambda name: kinds.get(plain(name)) or case(name), "own", index)
    distinct = recipes(made)
    if len(distinct) > MOST_COMBINATIONS:
        cause = f"These come to {len(distinct):,} combinations, and the limit is {MOST_COMBINATIONS:,}."
        problems.append(Problem(document.place("combinations"), cause, "Use fewer alternatives."))
    if form.cases and not form.use and not form.own:
        problems.append(Problem(document.place("combinations"), "No combination is named.", 'Add "use" or "own".'))
    if problems:
        raise InputError(*problems)
    return tuple(lists), tuple(distinct)
