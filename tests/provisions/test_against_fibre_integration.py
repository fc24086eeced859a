"""Members beyond the published examples, and a column that must not pass.

The ratios come from a separate NumPy program, written from the codes' formulas, that sums fibres and meets the ray
of the load with a meshed design surface.
"""

import pytest
from pytest import approx

from clausebook import check_member


def rows(unit, *layers):
    """Each layer is a bar, its distance from the top (or, if negative, the bottom) and those from the sides."""
    return [
        {
            "bar": bar,
            "from_top" if y > 0 else "from_bottom": f"{abs(y)} {unit}",
            "from_side": [f"{x} {unit}" for x in xs],
        }
        for bar, y, xs in layers
    ]


def encased(width, depth, fc, shape, bars, bar_yield=4200):
    return {
        "type": "encased",
        "width": f"{width} cm",
        "depth": f"{depth} cm",
        "concrete": {"fc": f"{fc} kgf/cm2"},
        "steel": {"shape": shape, "Fy": "3300 kgf/cm2"},
        "bars": {"Fy": f"{bar_yield} kgf/cm2", "rows": bars},
        "hoops": {"bar": "D13", "legs": 2, "spacing": "10 cm", "cover": "4 cm", "Fy": f"{bar_yield} kgf/cm2"},
    }


def filled(shape, fc):
    return {"type": "filled", "concrete": {"fc": f"{fc} ksi"}, "steel": {"shape": shape, "Fy": "50 ksi"}}


def column(code, length, kx=1, ky=1):
    return {"type": "column", "code": code, "length": length, "Kx": kx, "Ky": ky}


UNEVEN = rows("cm", ("D32", 7, [7, 14]), ("D25", 14, [7]), ("D22", -7, [7]))
BEAM = encased(60, 90, 350, "BH600x300x14x28", UNEVEN)
COLUMN = encased(70, 70, 490, "BH400x400x20x32", UNEVEN, 5000)
RC = {
    "type": "rc",
    "width": "600 mm",
    "depth": "700 mm",
    "concrete": {"fc": "28 MPa"},
    "bars": {"Fy": "410 MPa", "rows": rows("mm", ("D25", 65, [65, 200]), ("D25", -65, [65, 200]))},
    "hoops": {"bar": "D13", "legs": 4, "spacing": "150 mm", "cover": "40 mm", "Fy": "410 MPa"},
}
TAIWAN_BEAM = {"type": "beam", "code": "tw-src-2011"}
TWISTED = {"Mx": "250 kN-m", "Vy": "250 kN", "T": "45 kN-m"}
BENT = {"P": "1500 kip", "Mx": "600 kip-ft", "My": "200 kip-ft"}

CASES = {
    "no moment takes the worse face": (BEAM, TAIWAN_BEAM, {"Vy": "70 tf"}, {"shear-steel": 0.4015, "shear-rc": 0.2877}),
    "hogging in tension": (
        BEAM,
        TAIWAN_BEAM,
        {"P": "-90 tf", "Mx": "-80 tf-m", "Vy": "60 tf"},
        {"flexure": 0.2693, "shear-steel": 0.2341, "shear-rc": 0.2761},
    ),
    "uneven bars, biaxial": (
        COLUMN,
        column("tw-src-2011", "4 m"),
        {"P": "350 tf", "Mx": "-130 tf-m", "My": "70 tf-m"},
        {"interaction-steel": 0.6673, "interaction-rc": 0.7805, "axial": 0.176},
    ),
    "uneven bars, pulled": (
        COLUMN,
        column("tw-src-2011", "4 m"),
        {"P": "-300 tf"},
        {"interaction-steel": 0.0663, "interaction-rc": 1.7791, "axial": 0.2528},
    ),
    "noncompact box": (
        filled("BOX762x762x12", 7),
        column("aisc-360-22", "30 ft"),
        BENT,
        {"axial": 0.2889, "interaction": 0.5504},
    ),
    "composite box": (
        filled("BOX500x400x16", 5),
        column("aci-318-08", "12 ft"),
        {"P": "1400 kip", "Mx": "480 kip-ft", "My": "160 kip-ft"},
        {"interaction": 1.0499},
    ),
    "four legs": (
        RC,
        {"type": "beam", "code": "aci-318-08"},
        TWISTED,
        {"torsion-section": 0.2743, "stirrups": 0.1654, "flexure": 0.5519},
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_ratios_agree_with_a_separate_program(name):
    section, member, load, expected = CASES[name]
    result = check_member(section, **member, loads={"U": load})
    assert {check: result.verdict(check).ratio for check in expected} == approx(expected, rel=0.005)


def test_a_column_past_its_buckling_load_does_not_pass_on_its_section():
    loads = {"U": {"P": "3000 kN"}}
    assert check_member(RC, **column("aci-318-08", "4 m"), loads=loads).verdict("axial").status == "pass"
    assert check_member(RC, **column("aci-318-08", "40 m"), loads=loads).verdict("axial").status == "out-of-scope"
