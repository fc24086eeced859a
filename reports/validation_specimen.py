"""One specimen's prediction, worked in full."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..rules.trace import trace_value
from ..rules.tree import names
from ..studies.validation import Prediction, Validation
from ..studies.validation.predictions import at_prediction
from ..units import System
from .book import member_blocks, step_blocks
from .document import Block, Column, Document, Heading, Language, Paragraph, Table, TableRow
from .validation import about_tests, decimals, left_out, method_name, remarks, size, specimen_name
from .words import Words


def specimen_document(results: Sequence[Validation], language: Language = "zh-TW", system: System = "SI") -> Document:
    """Every specimen of `results` under each of its codes, so give it those of the few that are wanted."""
    words, tests = Words("validation", language), results[0].tests
    named = {method_name(result, words): result for result in results}
    blocks: list[Block] = [*about_tests(named, words), Paragraph(words("basis"), small=True), *left_out(results, words)]
    is_first = True
    for name, result in named.items():
        for one in (one for one in result.predictions if one.ratio):
            blocks.append(Heading(words("about", name=specimen_name(one), text=name), new_page=not is_first))
            blocks += _worked(one, words, system)
            is_first = False
    return Document(words("specimen-title"), tuple(blocks), language, tests.title(language) or tests.name, tests.name)


def _worked(one: Prediction, words: Words, system: System) -> Iterator[Block]:
    columns = (*(Column(words(key), "right") for key in ("tested", "predicted", "ratio")), Column(words("remarks")))
    sizes = (size(value, one, system) for value in (one.tested, one.predicted))
    yield Table(columns, (TableRow((*sizes, decimals(one.ratio), remarks(one, words)), "strong"),))
    if one.specimen.inferred:
        yield Paragraph(words("inferred-keys", keys=words("comma").join(one.specimen.inferred)), small=True)
    yield Paragraph(words("at-prediction"), small=True)
    member = at_prediction(one)
    yield from member_blocks(member, words.language, system)
    if one.strength:
        # A declared strength that no check reaches has not been printed yet.
        rated = (verdict for verdict in member.verdicts if verdict.ratio is not None)
        printed = {step.result.symbol.name for verdict in rated for step in member.trace(verdict)[0]}
        if any(name.name not in printed for name in names(one.strength)):
            yield Heading(words("predicted"), 3)
            yield from step_blocks(trace_value(member.resolver(0), one.strength), member.code, words.language, system)
