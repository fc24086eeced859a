"""The general chart: what it draws is where the data says, whatever the data."""

import itertools
import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from clausebook.reports import maths
from clausebook.reports.figures import Axis, Band, Bars, Chart, Event, Line, Points, Reference, draw_chart, markup
from clausebook.reports.figures.canvas import RED, Box
from clausebook.reports.figures.labels import LabelPlacer, spread
from clausebook.reports.figures.marks import MOST_MARKERS, strokes, thinned
from clausebook.reports.figures.text import ADVANCES, plain

HOSTILE = "C1_2F <柱> 50% & #3 $x$ {{7*7}}"
FRAME = Box(0, 0, 300, 200)


def elements(figure, tag):
    return list(ElementTree.fromstring(figure.svg).iter(f"{{http://www.w3.org/2000/svg}}{tag}"))


def texts(figure):
    return ["".join(text.itertext()) for text in elements(figure, "text")]


def test_a_point_lies_midway_between_the_ticks_on_either_side():
    figure = draw_chart(Chart(Axis("", 0, 100), Axis("", 0, 1), [Points([30], [0.5], marker="plus", tone="alert")]))
    ticks = {text.text: float(text.get("x")) for text in elements(figure, "text")}
    (mark,) = [path.get("d") for path in elements(figure, "path") if path.get("stroke") == RED]
    left_end = float(re.match(r"M(\S+)", mark)[1])
    assert left_end + 2.7 == pytest.approx((ticks["20"] + ticks["40"]) / 2, abs=0.02)


def test_a_users_text_stays_that_very_text():
    items = [Line([0, 1], [0, 1], HOSTILE), Event(0.5, 0.5, HOSTILE), Band("x", 0, 0.2, "a\x00b")]
    assert texts(draw_chart(Chart(Axis(HOSTILE), Axis(), items))).count(HOSTILE) == 3


def test_a_symbol_is_italic_with_a_lowered_subscript():
    spans = elements(draw_chart(Chart(Axis(markup("$φM_nx$ (tf·m)")), Axis(), [])), "tspan")
    assert [span.text for span in spans] == ["φM", "nx", "\u00a0(tf·m)"]
    assert spans[0].get("font-style") == "italic"
    assert float(spans[1].get("dy")) == -float(spans[2].get("dy")) > 0


def test_a_fraction_on_one_line_keeps_its_meaning():
    product = maths.row(maths.symbol("b"), maths.TIMES, maths.symbol("d"))
    assert plain(maths.Fraction(maths.symbol("V"), product)) == "V/(b × d)"


def test_the_width_table_is_the_fonts():
    import matplotlib
    from fontTools.ttLib import TTFont

    font = TTFont(f"{matplotlib.get_data_path()}/fonts/ttf/STIXGeneral.ttf")
    glyphs = font.getBestCmap()
    assert {character: font["hmtx"][glyphs[ord(character)]][0] for character in ADVANCES} == ADVANCES


def test_a_crowd_is_thinned_and_its_outlier_kept():
    x, y = np.random.default_rng(1).normal(100, 15, (2, 100_000))
    x[777], y[777] = 290.0, 5.0
    kept = thinned(x, y, FRAME)
    assert len(kept) <= MOST_MARKERS
    assert (290.0, 5.0) in kept
    assert len(draw_chart(Chart(Axis(), Axis(), [Points(x, y)])).svg) < 40_000


def test_a_curve_is_cut_at_the_frame_and_broken_at_a_gap():
    x, y = np.array([-100, 100, 120, math.nan, 200, 400.0]), np.array([0, 100, 100, 0, 50, 150.0])
    assert strokes(x, y, FRAME) == [[(0, 50), (100, 100), (120, 100)], [(200, 50), (300, 100)]]


def test_failing_bars_are_hatched_and_an_infinite_one_is_drawn():
    def red_paths(values):
        chart = Chart(Axis(), Axis(categories=["1F", "2F"]), [Bars(values, alert_above=1.0), Reference("x", 1.0)])
        return [path for path in elements(draw_chart(chart), "path") if path.get("stroke") == RED]

    assert red_paths([0.5, 1.0]) == []
    assert len(red_paths([0.5, 1.0004])) == len(red_paths([math.nan, math.inf])) == 2


def test_lines_differ_without_colour():
    figure = draw_chart(Chart(Axis(), Axis(), [Line([0, 1], [0, k]) for k in range(6)]))
    assert len({path.get("stroke-dasharray") for path in elements(figure, "path")[-6:]}) == 6


def test_labels_of_one_spot_do_not_cover_each_other():
    placer = LabelPlacer(FRAME)
    boxes = [placer.beside((298, 3), "first yield") for _ in range(4)]
    assert all(FRAME.contains(box) for box in boxes)
    assert not any(one.overlaps(other) for one, other in itertools.combinations(boxes, 2))


@given(st.lists(st.floats(-100, 100), max_size=12))
def test_spread_labels_keep_their_order_and_their_distance(wanted):
    placed = [position for _, position in sorted(zip(wanted, spread(wanted, [10] * len(wanted)), strict=True))]
    assert all(second - first >= 10 - 1e-9 for first, second in itertools.pairwise(placed))


@given(st.lists(st.tuples(st.floats(), st.floats()), max_size=6), st.booleans())
def test_any_numbers_give_a_sound_picture_of_about_the_size_asked(pairs, equal):
    x, y = [pair[0] for pair in pairs], [pair[1] for pair in pairs]
    items = [Line(x, y, filled=True), Points(x, y), *(Event(*pair, "e") for pair in pairs)]
    figure = draw_chart(Chart(Axis("x"), Axis("y"), items, equal_scales=equal))
    assert not re.search("nan|inf", figure.svg)
    assert figure.width_mm < 140
    assert figure.height_mm < 100
