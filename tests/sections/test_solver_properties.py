"""What must hold for any section, method and load."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from clausebook.sections import (
    Circle,
    Elastic,
    Plastic,
    Rectangle,
    Reduction,
    Section,
    Solver,
    StrainCompatibility,
    bar_at,
    bar_ring,
    bar_size,
    parse_shape,
)

D16, D25, D36 = (bar_size(name, "CNS") for name in ("D16", "D25", "D36"))
CORNERS = tuple(bar_at(D25, x, y) for x in (-280, 280) for y in (-330, 330))
ODD = Section(Rectangle(500, 600), bars=(bar_at(D36, 180, 230), bar_at(D16, -180, 230), bar_at(D25, -100, -230)))
SECTIONS = {
    "encased": Section(Rectangle(700, 800), parse_shape("H500x304x15x24"), CORNERS),
    "offset T": Section(Rectangle(700, 800), parse_shape("T BH300x150x7x9+BH400x200x8x13"), CORNERS, None, (40, 60)),
    "round": Section(Circle(800), parse_shape("CROSS BH400x200x8x13"), bar_ring(D25, 8, 330)),
    "double skin": Section(steel=parse_shape("PIPE500x10"), inner_tube=parse_shape("PIPE200x5")),
    "one row": Section(Rectangle(300, 600), bars=(bar_at(D25, -90, -240), bar_at(D25, 90, -240))),
    "hollow": Section(Rectangle(700, 800, 150), bars=CORNERS),
    "odd": ODD,
}
STRAIN = StrainCompatibility(
    block_stress=24, block_ratio=0.85, crushing_strain=0.003, modulus=2e5, bar_yield=420, steel_yield=345
)
PLASTIC = Plastic(block_stress=24, bar_yield=420, steel_yield=345)
ELASTIC = Elastic(modular_ratio=15, concrete_stress=16, bar_tension=345, bar_compression=345, steel_stress=235)
PHI = Reduction((0.0021, 0.0051), (0.65, 0.9))

SOLVERS = [Solver(section, STRAIN, phi=PHI) for section in SECTIONS.values()]
SOLVERS += [
    Solver(SECTIONS[name], method) for name in ("encased", "double skin", "odd") for method in (PLASTIC, ELASTIC)
]
solvers = st.sampled_from(SOLVERS)
shares = st.integers(-1000, 1000).map(lambda n: n / 1000)
loads = st.tuples(shares, shares, shares).filter(any).map(lambda s: np.array(s) * (6e6, 8e8, 6e8))


@given(solvers, loads)
def test_layers_balance_the_point_that_the_ray_meets(solver, load):
    state = solver.ratio(*load, exact=True).state
    balance = solver.balance(state.angle[0], state.depth[0])
    assert balance.axial == approx(state.axial[0], abs=1e-5 * solver.squash_load)
    assert (balance.moment_x, balance.moment_y) == approx(
        (state.moment_x[0], state.moment_y[0]), abs=3e-3 * solver.squash_load
    )


@given(solvers, loads)
def test_a_load_over_its_ratio_lands_on_the_surface(solver, load):
    assert solver.ratio(*load / solver.ratio(*load, exact=True).ratio[0]).ratio[0] == approx(1, rel=1e-5)


@settings(max_examples=20)
@given(st.sampled_from([STRAIN, PLASTIC]), loads)
def test_mirroring_or_turning_section_and_load_together_changes_nothing(method, load):
    axial, moment_x, moment_y = load
    mirrored = replace(ODD, bars=tuple(replace(bar, x=-bar.x) for bar in ODD.bars))
    turned = Section(Rectangle(600, 500), bars=tuple(replace(bar, x=-bar.y, y=bar.x) for bar in ODD.bars))
    ratio = Solver(ODD, method).ratio(*load, exact=True).ratio
    assert Solver(mirrored, method).ratio(axial, moment_x, -moment_y, exact=True).ratio == approx(ratio, rel=1e-5)
    assert Solver(turned, method).ratio(axial, moment_y, -moment_x, exact=True).ratio == approx(ratio, rel=1e-5)


def test_turning_the_steel_turns_its_strength():
    upright = Section(Rectangle(800, 800), SECTIONS["offset T"].steel, steel_offset=(0, 60))
    turned = replace(upright, steel_offset=(-60, 0), steel_turns=1)
    assert Solver(turned, STRAIN).moment_at(2e6, "y", -1).moment == approx(
        Solver(upright, STRAIN).moment_at(2e6).moment
    )


@pytest.mark.parametrize("solver", SOLVERS)
def test_looked_up_ratios_are_close_and_a_row_alone_equals_that_row_in_an_array(solver):
    many = np.random.default_rng(1).normal(size=(3, 300)) * np.array([[4e6], [6e8], [4e8]])
    many[2, :20] = 0
    quick, exact = solver.ratio(*many).ratio, solver.ratio(*many, exact=True).ratio
    assert (quick / exact).min() > 0.997
    assert np.quantile(quick / exact, 0.95) < 1.003
    assert [solver.ratio(*many[:, i]).ratio[0] for i in range(0, 300, 37)] == approx(quick[::37], rel=1e-9)


@pytest.mark.parametrize("solver", SOLVERS)
def test_extreme_loads_give_finite_right_verdicts(solver):
    squash, pull = solver.squash_load, solver.tensile_strength
    axial = [0, 1.001 * squash, -1.001 * pull, 0.01 * squash, -0.001 * pull, 1e30, 0]
    ratio = solver.ratio(axial, [0, 0, 0, 0, 0, 1e30, 1e-30], [0, 0, 0, 0, 0, -1e35, 0], design=False).ratio
    assert np.isfinite(ratio).all()
    assert ratio[0] == 0
    assert list(ratio > 1) == [False, True, True, False, False, True, False]
    assert solver.ratio([np.nan, 1], [1, np.inf]).ratio.tolist() == [np.inf, np.inf]
    assert solver.moment_at([1.001 * squash, -1.001 * pull, np.nan]).moment.tolist() == [0, 0, 0]
    assert len(solver.ratio([], [], []).ratio) == len(solver.moment_at([]).moment) == 0


def test_the_poles_of_an_unsymmetrical_section_lie_off_the_axis():
    areas, x, y = np.array([(bar.area, bar.x, bar.y) for bar in ODD.bars]).T
    pull = -420 * np.array([areas.sum(), areas @ y, areas @ x])
    push = 396 * np.array([areas.sum(), areas @ y, areas @ x]) + (24 * 500 * 600, 0, 0)
    assert Solver(ODD, STRAIN).ratio(*np.array([pull, push]).T / 2).ratio == approx(0.5, rel=1e-3)
    assert Solver(ODD, STRAIN).ratio(pull[0]).ratio[0] > 1.2


def test_plain_concrete_carries_only_compression_within_its_faces():
    solver = Solver(Section(Rectangle(400, 600)), STRAIN)
    ratio = solver.ratio([1e6, -1e3, 0, 1e6], [1e8, 0, 1e6, 3.1e8], [0, 0, 1e6, 0]).ratio
    assert ratio[0] == approx(1e6 / (24 * 400 * 400), rel=1e-5)  # a block centred 100 mm up
    assert np.isfinite(ratio).all()
    assert (ratio[1:] > 100).all()


@pytest.mark.parametrize("solver", SOLVERS[:3])
def test_curves_and_contours_lie_on_the_surface(solver):
    for states in (solver.curve(0.4, 20), solver.curve_through(2, -1, 20), solver.contour(2e6, 12, design=True)):
        points = states.phi * np.array([states.axial, states.moment_x, states.moment_y])
        assert solver.ratio(*points).ratio == approx(1, rel=0.003)
    assert states.design_axial == approx(2e6)
    assert len(solver.contour(2 * solver.squash_load).axial) == 0


@pytest.mark.parametrize(("web", "steel_area"), [(10, 2 * 300 * 20 + 460 * 10), (30, 2 * 300 * 20 + 460 * 30)])
def test_the_rc_part_depends_on_the_shape_only_where_that_displaces_concrete(web, steel_area):
    section = Section(Rectangle(700, 800), parse_shape(f"BH500x300x{web}x20"), CORNERS)
    for displaces in (False, True):
        solver = Solver(section, replace(STRAIN, bars_displace=False, steel_displaces=displaces), "rc")
        assert solver.squash_load == approx(24 * (700 * 800 - displaces * steel_area) + 420 * 4 * D25.area)
