"""The solver against published examples and arithmetic done by hand."""

import math

import numpy as np
import pytest
from pytest import approx

from clausebook.sections import (
    Elastic,
    Plastic,
    Rectangle,
    Reduction,
    Section,
    SectionError,
    Solver,
    StrainCompatibility,
    bar_row,
    bar_size,
    parse_shape,
)

INCH, KIP = 25.4, 4448.2216
KSI, KIP_FT = KIP / INCH**2, KIP * 12 * INCH
KSC, TF, TF_M = 0.0980665, 9806.65, 9806.65e3


def us_section(width, depth, bar, rows, shape=None):
    size, outline = bar_size(bar, "ASTM"), (width * INCH, depth * INCH)
    bars = [bar_row(size, *outline, [s * INCH for s in sides], from_top=top * INCH) for top, sides in rows.items()]
    return Section(Rectangle(*outline), shape and parse_shape(shape), sum(bars, ()))


def aci(bar_yield=60, steel_yield=None):
    return StrainCompatibility(
        block_stress=0.85 * 5 * KSI,
        block_ratio=0.8,
        crushing_strain=0.003,
        modulus=29000 * KSI,
        bar_yield=bar_yield * KSI,
        steel_yield=steel_yield and steel_yield * KSI,
    )


TIED = us_section(16, 16, "#9", {2.5: [2.5, 6], 13.5: [2.5, 6]})
TIED_SOLVER = Solver(TIED, aci(), phi=Reduction((60 / 29000, 0.005), (0.65, 0.9)), axial_cap=797 * KIP)


def test_macgregor_example_11_1_nominal_points():
    strength = TIED_SOLVER.moment_at(np.array([1220, 782.65, 500, 417, 247, 43.9]) * KIP)
    assert strength.moment / KIP_FT == approx([160.8, 308.45, 369, 385.8, 340, 257], rel=0.006)
    assert TIED_SOLVER.squash_load / KIP == approx(0.85 * 5 * 248 + 480)


def test_macgregor_example_11_1_design_points():
    axial, moment = np.array([[505, 271, 205, 39.5], [200, 251, 282, 232]])
    assert TIED_SOLVER.ratio(axial * KIP, moment * KIP_FT).ratio == approx(1, rel=0.01)
    assert TIED_SOLVER.moment_at(axial * KIP, design=True).design_moment / KIP_FT == approx(moment, rel=0.01)
    capped = TIED_SOLVER.ratio(900 * KIP, 10 * KIP_FT)
    assert (capped.ratio[0], capped.capped[0]) == (approx(900 / 797), True)
    assert not TIED_SOLVER.moment_at(900 * KIP, design=True).within[0]


def test_encased_biaxial_column_e1_of_the_acceptance_cases():
    section = us_section(22, 26, "#9", {2.5: [2.5], 23.5: [2.5]}, "BH400x300x14x24")
    solver = Solver(section, aci(55, 50), phi=Reduction((55 / 29000, 0.005), (0.65, 0.9)))
    assert solver.ratio(1400 * KIP, 380 * KIP_FT, 120 * KIP_FT).ratio[0] == approx(0.7726, rel=0.002)


def test_design_guide_example_8_rc_part():
    # The RC shares of 734 tf and 128.9 tf·m are 62.07% and 55.70%; a separate calculation gives 0.7412.
    rows = {70: [70, 170], 170: [70], 630: [70], 730: [70, 170]}
    bars = sum((bar_row(bar_size("D25", "CNS"), 650, 800, sides, from_top=top) for top, sides in rows.items()), ())
    section = Section(Rectangle(650, 800), parse_shape("H500x304x15x24"), bars)
    method = StrainCompatibility(
        block_stress=238 * KSC,
        block_ratio=0.85,
        crushing_strain=0.003,
        modulus=2.04e6 * KSC,
        bar_yield=4200 * KSC,
        steel_displaces=False,
    )
    solver = Solver(section, method, "rc", Reduction((4200 / 2.04e6, 4200 / 2.04e6 + 0.003), (0.65, 0.9)))
    assert solver.ratio(0.6207 * 734 * TF, 0.557 * 128.9 * TF_M).ratio[0] == approx(0.7412, rel=0.002)


def test_aisc_example_i11_plastic_anchor_points():
    section = us_section(24, 24, "#8", {2.5: [2.5, 12], 12: [2.5], 21.5: [2.5, 12]}, "W10x45")
    solver = Solver(section, Plastic(block_stress=4.25 * KSI, bar_yield=60 * KSI, steel_yield=50 * KSI))
    assert solver.squash_load / KIP == approx(3410, rel=0.002)
    assert solver.moment_at(np.array([0, 1182]) * KIP).moment / KIP_FT == approx([748, 1050], rel=0.006)


def test_aisc_example_i6_filled_tube():
    solver = Solver(Section(steel=parse_shape("HSS10x6x3/8")), Plastic(block_stress=4.25 * KSI, steel_yield=50 * KSI))
    assert solver.moment_at(np.array([0, 105, 388]) * KIP).moment / KIP_FT == approx([156, 161, 125], rel=0.006)


def test_filled_pipe_at_its_greatest_moment_and_steel_alone():
    section, method = Section(steel=parse_shape("PIPE500x10")), Plastic(block_stress=30, steel_yield=300)
    steel = 300 * (500**3 - 480**3) / 6
    assert Solver(section, method).moment_at(15 * math.pi * 240**2).moment[0] == approx(steel + 30 * 480**3 / 12)
    assert Solver(section, method, "steel").ratio(0, 0.6 * steel, 0.8 * steel).ratio[0] == approx(1)


def test_cracked_elastic_beam_by_the_textbook_formulas():
    section = Section(Rectangle(300, 600), bars=bar_row(bar_size("D25", "CNS"), 300, 600, [60, 150], from_bottom=60))
    method = Elastic(modular_ratio=15, concrete_stress=8, bar_tension=215, bar_compression=215, bars_displace=False)
    ratio = 15 * 3 * 506.7 / (300 * 540)
    k = math.sqrt(2 * ratio + ratio**2) - ratio
    by_concrete, by_bars = 8 * 300 * k * 540 / 2, 215 * 3 * 506.7
    strength = Solver(section, method).moment_at(0)
    assert strength.state.depth[0] == approx(k * 540)
    assert strength.moment[0] == approx(min(by_concrete, by_bars) * 540 * (1 - k / 3))
    assert Solver(section, method).squash_load == approx(8 * (300 * 600 + 15 * 3 * 506.7))


def test_balance_of_the_tied_column_by_hand():
    # c = 8 in: a = 6.4 in; the top bars strain 0.0020625 and the bottom bars the same in tension.
    layers = TIED_SOLVER.balance(0, 8 * INCH).layers
    assert [(layer.kind, layer.label) for layer in layers] == [
        ("concrete", ""),
        ("displaced-by-bars", ""),
        ("bars", "4-#9"),
        ("bars", "4-#9"),
    ]
    assert [layer.force / KIP for layer in layers] == approx([4.25 * 16 * 6.4, -17, 239.25, -239.25])
    assert [layer.y / INCH for layer in layers] == approx([4.8, 5.5, 5.5, -5.5])
    assert layers[3].strain == approx(-0.0020625)


def test_no_sense_takes_the_weaker_face():
    solver = Solver(us_section(12, 20, "#8", {2.5: [6], 17.5: [2.5, 6]}), aci())
    sagging, hogging, either = solver.moment_at(0, "x", [1, -1, 0]).moment
    assert either == hogging < sagging / 2


def test_missing_or_senseless_parameters_are_refused():
    with pytest.raises(SectionError, match="no bar_yield"):
        Solver(TIED, Plastic(block_stress=30)).moment_at(0)
    with pytest.raises(SectionError, match="block_stress is nan"):
        Plastic(block_stress=math.nan)
    with pytest.raises(SectionError, match="strains rising"):
        Reduction((0.005, 0.002), (0.65, 0.9))
