"""Read a project's tables, and give its matched members as the batches that the rules run on."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...files import InputError, Place, Problem, gathering
from ...files.documents import Document
from ...files.forms import validate_part
from ...units import KINDS, System, format_quantity
from ..cross_sections import CrossSection
from ..forms import ProjectForm
from ..members import Batch, Entry, Loads
from .assembly import Building, Group, Request, assemble
from .forms import Ends, Match, TablesForm
from .sources import Sources

_LENGTH = "member.length"


def read_building(
    document: Document,
    form: ProjectForm,
    locate: Callable[[str], Path],
    entries: Mapping[str, Entry],
    sections: Mapping[str, CrossSection],
    system: System,
) -> Building:
    problems: list[Problem] = []
    requests = []
    with gathering(problems):
        tables = validate_part(TablesForm, document, (), {key: getattr(form, key) for key in TablesForm.model_fields})
    for entry in entries.values():
        if entry.form.match is not None:
            with gathering(problems):
                requests.append(_request(entry, document))
    if problems:
        raise InputError(*problems)
    sources = Sources(document, locate, tables.forces, tables.schedules, tables.combinations, system != "US")
    building = assemble(sources, requests, sections)
    batches = tuple(_batch(building, one, entries[one.entry], sections[one.section], system) for one in building.groups)
    if twice := sorted(entries.keys() & {id for batch in batches for id in batch.ids} - {r.name for r in requests}):
        cause = f'"{twice[0]}" is also a member that is matched from the force tables.'
        raise InputError(
            Problem(entries[twice[0]].place, cause, 'Rename it, or leave it out of the match by "except".')
        )
    return replace(building, batches=batches)


def _request(entry: Entry, document: Document) -> Request:
    form, path = entry.form, ("members", entry.name)
    if form.loads:
        cause = 'An entry takes its loads from "match" or from "loads", not both.'
        raise InputError(Problem(document.place(*path, "loads"), cause, "Put these loads in a table or another entry."))
    match = validate_part(Match, document, (*path, "match"), form.match)
    ends = None if form.ends is None else validate_part(Ends, document, (*path, "ends"), form.ends)
    return Request(entry.name, form.type, form.section, match, ends, form.turned)


def _batch(building: Building, group: Group, entry: Entry, section: CrossSection, system: System) -> Batch:
    member = np.repeat(np.arange(len(group.ids)), np.diff(group.starts))
    loads = Loads(member, group.loads.forces, partial(_name, group, system), partial(_origin, building, group))
    scheduled = _LENGTH not in entry.inputs and not np.isnan(group.lengths).all()
    return Batch(entry, section, group.ids, loads, group.storeys, {_LENGTH: group.lengths} if scheduled else {})


def _name(group: Group, system: System, load: int) -> str:
    """A load's name with its station, which is what tells a member's loads apart."""
    name, station, part = group.loads.load[load], float(group.loads.station[load]), float(group.loads.part[load])
    if station == station:
        return f"{name} @ {format_quantity(station, KINDS['length'].unit(system))}"
    return f"{name} @ {part:.0%}" if part == part else name


def _origin(building: Building, group: Group, load: int) -> str:
    """As `forces.xlsx[Sheet1]:17`, with every row that a derived load was worked out from."""
    rows: dict[Place, list[str]] = {}
    for place in building.origin(group, load):
        rows.setdefault(replace(place, line=0), []).append(str(place.line))
    return "; ".join(
        f"{Path(place.file).name}{f'[{place.key}]' if place.key else ''}:{', '.join(lines)}".replace("[sheet ", "[", 1)
        for place, lines in rows.items()
    )
