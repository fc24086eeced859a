"""Material laws and moment-curvature curves, against arithmetic done apart from the product."""

import numpy as np
import pytest
from pytest import approx

from clausebook.sections import (
    Bilinear,
    Circle,
    Fibres,
    Hoops,
    KentPark,
    Mander,
    Materials,
    Plastic,
    Rectangle,
    Saenz,
    Section,
    SectionError,
    Solver,
    axial_curve,
    bar_at,
    bar_ring,
    bar_size,
    measure,
    moment_curvature,
    parse_shape,
    top_strains,
)

D13, D25 = bar_size("D13", "CNS"), bar_size("D25", "CNS")
CORNERS = tuple(bar_at(D25, x, y) for x in (-280, 280) for y in (-330, 330))
HOOPS = Hoops(D13, 100, 40)
STEEL, LASTING = Bilinear(350, 2e5), KentPark(30, 0.002, 0, 0.2)
RC = Section(Rectangle(700, 800), bars=CORNERS, hoops=HOOPS)
SECTIONS = [
    RC,
    Section(Rectangle(700, 800, 150), bars=CORNERS, hoops=HOOPS),
    Section(Rectangle(700, 800), parse_shape("T H300x150x6.5x9+H400x200x8x13"), CORNERS, HOOPS, (40, 60)),
    Section(Circle(800), parse_shape("CROSS H400x200x8x13"), bar_ring(D25, 8, 330), HOOPS),
    Section(Rectangle(700, 800), parse_shape("PIPE400x12"), CORNERS, HOOPS),
    Section(steel=parse_shape("HSS12x8x1/2")),
    Section(steel=parse_shape("BOX500x500x12"), inner_tube=parse_shape("PIPE200x5")),
]
LIMITS = {"strain_limit": 0.15, "fallen_share": 0.9}


def fibres(section, concrete=LASTING, angle=0.0):
    return Fibres(section, Materials(cover=concrete, bars=STEEL, steel=STEEL), angle)


def test_kent_park_check_values():
    strain = np.array([-0.001, 0.001, 0.002, 0.003, 0.005, 0.01, 0.03])
    cover, core = KentPark(31.4, 0.002, 355.42, 0.2), KentPark(31.4 * 1.156541, 0.002 * 1.156541, 34.957, 0.2)
    assert cover.stress(strain) == approx([0, 23.55, 31.4, 20.24, 6.28, 6.28, 6.28], abs=0.01)
    assert core.stress(strain) == approx([0, 24.613, 35.65, 35.443, 32.904, 26.557, 7.263], abs=0.01)


def test_saenz_law_gives_the_published_material_card():
    # The double-skin thesis, appendix A, in N/cm².
    law = Saenz(121.27, 0.0084397, 52088, 0.95834, 0.084397, 0.6 * 121.27)
    strain = np.array([0.00088, 0.00186, 0.00279, 0.0041, 0.00545, 0.00843, 0.0843])
    stress = law.stress(strain)
    assert 100 * stress[:6] == approx([3636.49, 6311.33, 8125.75, 9939.83, 11158.6, 12127], rel=1e-4)
    assert 100 * stress[6] == approx(7276.19, rel=1e-3)
    plastic = [0.000648334, 0.00123, 0.00219172, 0.00330774, 0.00610183, 0.0829031]
    assert (strain - stress / 52088)[1:] == approx(plastic, abs=2e-6)


def test_mander_and_hardening_steel_by_hand():
    # r = 30000 / (30000 - 15000) = 2, so f = 30 × 2x / (1 + x²).
    law = Mander(30, 0.002, 30000, (0.004, 0.006))
    assert law.stress(np.array([-1, 0.001, 0.002, 0.004, 0.005, 0.01])) == approx([0, 24, 30, 24, 12, 0])
    assert Bilinear(400, 2e5, 2000).stress(np.array([0.001, -0.012])) == approx([200, -420])
    with pytest.raises(SectionError, match="do not make a stress-strain curve"):
        Mander(120, 0.002, 54000)


@pytest.mark.parametrize("section", SECTIONS)
def test_without_softening_the_curve_ends_at_the_plastic_moment(section):
    solver = Solver(section, Plastic(block_stress=30, bar_yield=350, steel_yield=350))
    plastic = solver.curve(0.5, 11)
    curve = moment_curvature(fibres(section, angle=0.5), plastic.axial[5], strain_limit=1, fallen_share=0.9)
    assert curve.peak.moment == approx(plastic.moment[5], rel=0.002)
    assert (curve.fallen, curve.stop) == (None, "strain-limit")
    areas = measure(section)
    squash = 30 * areas.concrete_area + 350 * (areas.steel_area + areas.bar_area)
    assert axial_curve(fibres(section), 0.15)[1].max() == approx(squash, rel=0.001)


def test_first_yield_of_a_bare_box_is_the_elastic_moment():
    box = parse_shape("BOX500x400x12")
    curve = moment_curvature(fibres(Section(steel=box), KentPark(1e-6, 0.002, 0, 1)), 0, **LIMITS)
    assert curve.first_yield.curvature == approx(350 / 2e5 / 250, rel=1e-4)
    assert curve.first_yield.moment == approx(350 * box.x.elastic_modulus, rel=1e-3)


@pytest.mark.parametrize("axial", [-5e5, 0, 3e6, 9e6])
def test_every_point_carries_the_axial_load(axial):
    cut = fibres(RC, KentPark(30, 0.002, 300, 0.2))
    curve = moment_curvature(cut, axial, **LIMITS)
    assert cut.axial(curve.top_strain, curve.curvature) == approx(axial, abs=20)
    assert (np.diff(curve.curvature) > 0).all()
    assert curve.peak.moment == curve.moment.max()


def test_the_curve_says_why_it_stopped():
    brittle = fibres(RC, KentPark(30, 0.002, 300, 0.2))
    assert moment_curvature(brittle, 9e6, **LIMITS).stop == "axial-load"  # more than the residual strength
    assert moment_curvature(brittle, 0, curvature_limit=1e-5, **LIMITS).stop == "curvature-limit"
    falling = moment_curvature(brittle, 3e6, **LIMITS)
    assert falling.fallen.moment == approx(0.9 * falling.peak.moment)
    assert falling.fallen.curvature > falling.peak.curvature
    for axial in (2e7, -8e5):
        with pytest.raises(SectionError, match="that alone exhausts it"):
            moment_curvature(brittle, axial, **LIMITS)


def test_of_two_strains_that_carry_the_load_the_lower_is_taken():
    # 30 × 2x - 30x² = 22.5 at x = 0.5; the falling branch passes 22.5 MPa again at 0.00283.
    plain = fibres(Section(Rectangle(100, 100)), KentPark(30, 0.002, 300, 0.2))
    assert top_strains(plain, 225e3, np.zeros(1), 0.15) == approx([0.001], rel=1e-5)
