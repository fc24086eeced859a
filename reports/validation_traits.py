"""Test over prediction against slenderness, strength and width-thickness, with what a code does not allow shaded."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ..studies.validation import Validation
from ..studies.validation.traits import Trait, traits_of
from .book.notation import Notation
from .document import Beside, Block, Figure, Paragraph
from .figures import Axis, Band, Chart, Lettering, Points, Reference, draw_chart
from .figures.chart import Marker
from .words import Words

_MANY = 60


def trait_plots(result: Validation, lettering: Lettering) -> Iterator[Block]:
    words = Words("validation", lettering.language)
    notation = Notation(result.code, lettering.language, lettering.system)
    figures = [_plot(trait, notation, lettering, words) for trait in traits_of(result.predictions)]
    for start in range(0, len(figures), 2):
        yield Beside((tuple(figures[start : start + 1]), tuple(figures[start + 1 : start + 2])))
    if figures:
        yield Paragraph(words("shading"), small=True)


def _plot(trait: Trait, notation: Notation, lettering: Lettering, words: Words) -> Figure:
    values = lettering.shown(trait.values, trait.kind)
    items: list[Band | Points | Reference] = []
    for bound in trait.bounds:
        limit = float(lettering.shown([bound.value], trait.kind)[0])
        if np.any(values > limit if bound.upper else values < limit):
            sign = ">" if bound.upper else "<"
            clause = notation.clause_number(bound.rule)
            label = f"{sign} {lettering.number(bound.value, trait.kind)}" + (clause and f" ({clause})")
            items.append(Band("x", *((limit, math.inf) if bound.upper else (-math.inf, limit)), label))
    marker: Marker = "dot" if len(values) > _MANY else "circle"
    for key, chosen in (("within", ~trait.outside), ("beyond", trait.outside)):
        if chosen.any():
            label = words(key) if trait.outside.any() else ""
            shape: Marker = "cross" if key == "beyond" else marker
            items.append(
                Points(values[chosen], trait.ratios[chosen], label, shape, "muted" if key == "beyond" else "normal")
            )
    name = words(f"trait-{trait.name}")
    chart = Chart(
        Axis(lettering.title(name, trait.kind)),
        Axis(words("ratio"), low=0),
        [*items, Reference("y", 1.0)],
        name,
        245,
        165,
    )
    return draw_chart(chart, notation.typesetter(trait.expression))
