"""What a member's calculation starts from: its section as typed, and each value with where it came from."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ...projects import MemberResult
from ...projects.forms import BarRing, BarRow, BarsAt, SectionForm
from ...rules import Fact
from ...rules.steps import Operand
from ...units import Quantity
from ..document import Badge, Column, Styled, Table, TableRow, Text
from ..printing import plain_text
from ..words import Words
from .notation import Notation, is_number

_ORDER = ("given", "typed", "catalogue", "load", "assumed", "measured")


def input_row(operand: Operand, fact: Fact, notation: Notation, anchor: str, load: str = "") -> tuple[str, TableRow]:
    """The row, and the origin by which rows are grouped."""
    words = notation.words
    value, meaning = notation.value(operand), notation.meaning(operand.symbol, operand.key.index)
    if is_number(operand) and operand.value is not None and fact.origin in ("typed", "given", "load"):
        notation.typed.add(operand.key)
        value = notation.value(operand)
    remark: Text = fact.typed if is_number(operand) or fact.origin == "catalogue" else ""
    if fact.origin == "given":
        remark = (remark, " ", Badge(words("given-mark"), "open"))
    elif fact.basis and fact.basis != "official":
        remark = (remark, " ", Badge(words(f"basis-{fact.basis}")))
    elif load:
        remark = Styled(words("under-load", load=load), "quiet")
    printed: Text = notation.symbol(operand) if is_number(operand) else ""
    data = (
        ("symbol", operand.symbol.name),
        ("printed", plain_text(printed)),
        ("meaning", meaning),
        ("value", plain_text(value)),
        ("source", words(f"origin-{fact.origin}")),
    )
    return fact.origin, TableRow((printed, meaning, value, remark), anchor=anchor, data=data)


def input_table(rows: Iterable[tuple[str, TableRow]], words: Words) -> Table:
    groups: dict[str, list[TableRow]] = {origin: [] for origin in _ORDER}
    for origin, row in rows:
        groups[origin].append(row)
    columns = (
        Column(words("symbol")),
        Column(words("meaning")),
        Column(words("value"), "right"),
        Column(words("as-typed")),
    )
    grouped = (
        row for origin, its in groups.items() if its for row in (TableRow((words(f"origin-{origin}"),), "group"), *its)
    )
    return Table(columns, tuple(grouped), role="inputs")


def section_table(member: MemberResult, words: Words) -> Table:
    """The geometry, in the project file's own words."""
    lines = [(words("section"), member.section.name), *_parts(member.section.form, words)]
    if beam := member.entry.form.beam:
        lines.append((words("part-beam"), _joined(words, beam.shape, beam.grade)))
    return Table((Column(), Column()), tuple(TableRow((Styled(name), text)) for name, text in lines))


def _joined(words: Words, *parts: object) -> str:
    return words("comma").join(str(part) for part in parts if part)


def _labelled(words: Words, **sizes: Quantity | int | None) -> list[str]:
    return [words(f"part-{re.sub('_', '-', key)}", value=size) for key, size in sizes.items() if size]


def _parts(form: SectionForm, words: Words) -> Iterator[tuple[str, str]]:
    outline = f"{form.width} × {form.depth}" if form.width else ""
    sizes = _labelled(words, diameter=form.diameter, wall=form.wall, slab=form.slab)
    yield words("part-type"), _joined(words, words(f"type-{form.type}"), outline, *sizes)
    if steel := form.steel:
        place = _labelled(words, x=steel.x, y=steel.y, turn=steel.turn)
        yield words("part-steel"), _joined(words, steel.shape, steel.grade, *place)
        for plate in steel.plates:
            yield (
                words("part-plate"),
                _joined(words, f"{plate.width} × {plate.depth}", *_labelled(words, x=plate.x, y=plate.y)),
            )
    if form.inner_tube:
        yield words("part-inner-tube"), _joined(words, form.inner_tube.shape, form.inner_tube.grade)
    if bars := form.bars:
        for number, group in enumerate((*bars.rows, *bars.rings, *bars.points)):
            yield "" if number else words("part-bars"), _joined(words, group.bar, bars.grade, *_placing(group, words))
    if hoops := form.hoops:
        legs = _labelled(words, spacing=hoops.spacing, legs=hoops.legs, legs_x=hoops.legs_x, legs_y=hoops.legs_y)
        rest = _labelled(words, cover=hoops.cover, area=hoops.area)
        yield (
            words("part-spiral" if hoops.spiral else "part-hoops"),
            _joined(words, hoops.bar, hoops.grade, *legs, *rest),
        )


def _placing(group: BarsAt, words: Words) -> list[str]:
    if isinstance(group, BarRow):
        parts = _labelled(words, count=group.count, from_top=group.from_top, from_bottom=group.from_bottom)
        parts.append(words("part-from-side", value=" / ".join(map(str, group.from_side))))
    elif isinstance(group, BarRing):
        parts = _labelled(words, count=group.count, radius=group.radius, from_face=group.from_face, start=group.start)
    else:
        parts = _labelled(words, x=getattr(group, "x", None), y=getattr(group, "y", None))
    return [*parts, *_labelled(words, area=group.area), *[words("part-auxiliary")] * group.auxiliary]
