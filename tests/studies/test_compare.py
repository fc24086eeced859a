"""One member under several codes."""

import json
import math

import numpy as np
import pytest
from pytest import approx

from clausebook import InputError, check
from clausebook.cli import run
from clausebook.reports.comparison import comparison_document
from clausebook.reports.printing import plain_blocks
from clausebook.studies.compare import compare

KIP, KIP_FT = 4448.2216, 1355817.9
TUBE = {
    "type": "filled",
    "concrete": {"fc": "5 ksi", "Ec": "3900 ksi"},
    "steel": {"shape": "HSS10x6x3/8", "Fy": "50 ksi"},
}
LOADS = {"light": {"P": "50 kip", "My": "10 kip-ft"}, "heavy": {"P": "129 kip", "Mx": "120 kip-ft"}}


def project(loads=LOADS, **keys):
    column = {"type": "column", "section": "S", "code": "aisc-360-22", "length": "14 ft", "Kx": 1, "Ky": 1}
    return {
        "project": {"units": "US", "language": "en"},
        "sections": {"S": TUBE},
        "members": {"C": column | keys | {"loads": loads}},
    }


@pytest.fixture(scope="module")
def editions():
    return compare(project(), "C", ["aisc-360-22", "aisc-360-05"])


def test_strengths_are_those_of_aisc_example_i6(editions):
    found = {one.name: one for one in editions.sides[0].capacities}
    assert editions.load_name == "heavy"
    assert (found["axial"].nominal, found["axial"].design) == approx((490 * KIP, 368 * KIP), rel=0.005)
    assert (found["flexure"].nominal, found["flexure"].design) == approx((156 * KIP_FT, 140 * KIP_FT), rel=0.01)


@pytest.mark.parametrize(("curve", "ends"), [("design_curve", (368, 468, 140.8)), ("nominal_curve", (490, 520, 156.4))])
def test_curves_are_h1_through_the_published_strengths(editions, curve, ends):
    found = getattr(editions.sides[0], curve)
    axial = np.abs(found.axial) / KIP / np.where(found.axial > 0, ends[0], ends[1])
    moment = found.moment / KIP_FT / ends[2]
    assert np.where(axial >= 0.2, axial + 8 / 9 * moment, axial / 2 + moment) == approx(1, rel=0.005)
    assert (found.axial[0], found.axial[-1]) == approx((ends[0] * KIP, -ends[1] * KIP), rel=0.005)


def test_the_load_factor_brings_the_member_to_its_limit():
    side = compare(project(options={"interaction": "simplified"}), "C", ["aisc-360-22"]).sides[0]
    scaled = {"U": {"P": f"{129 * side.reserve} kip", "Mx": f"{120 * side.reserve} kip-ft"}}
    assert check(project(scaled, options={"interaction": "simplified"})).member("C").governing.ratio == approx(1, 1e-5)
    assert side.reserve != approx(1 / side.result.governing.ratio, rel=0.01)


def test_another_load_turns_the_plane_and_adds_the_other_axis():
    side = compare(project(), "C", ["aisc-360-05"], load="light").sides[0]
    about = {one.axis: one.design for one in side.capacities if one.name == "flexure"}
    assert side.design_curve.moment.max() == approx(about["y"], rel=1e-5)
    assert about["y"] < about["x"]


def test_given_values_and_foreign_choices_stay_with_the_members_own_code():
    keys = {"given": {"P_n": "100 kip"}, "options": {"interaction": "bilinear"}}
    own, other = compare(project(**keys), "C", ["aisc-360-22", "aisc-360-05"]).sides
    assert own.result.value("P_n", "kip") == approx(100)
    assert other.result.value("P_n", "kip") > 400
    assert (own.dropped, other.dropped) == ((), ("options.interaction",))


def test_a_missing_input_leaves_gaps_and_no_curve():
    comparison = compare(project(length=None), "C", ["aisc-360-22"])
    entry = comparison.as_json()["codes"][0]
    assert (entry["status"], entry["load_factor"], entry["curves"]) == ("needs-input", None, {})
    assert "member.length" in plain_blocks(comparison_document(comparison).blocks)


@pytest.mark.parametrize(
    ("member", "code", "said"), [("c", "aisc-360-22", '"C"'), ("C", "aisc-360", "aisc-360-"), ("C", "shared", "serves")]
)
def test_a_wrong_name_is_refused_with_a_remedy(member, code, said):
    with pytest.raises(InputError, match=said):
        compare(project(), member, [code])


@pytest.mark.parametrize(("language", "title"), [("en", "Resistance factors"), ("zh-TW", "強度折減係數")])
def test_the_report_shows_why_editions_differ(editions, language, title):
    text = plain_blocks(comparison_document(editions, language).blocks)
    assert title in text
    assert "0.06 K_c" in text  # only 360-22 counts the concrete in shear


def test_the_example_is_set_against_every_code_that_covers_it(repository):
    comparison = compare(repository / "examples/compare.yaml", "C1")
    codes = [side.code.name for side in comparison.sides]
    assert codes[0] == "tw-src-2011"
    assert {"aci-318-08", "aij-src-1987", "aisc-lrfd-1999", "aisc-360-22"} <= set(codes)
    assert "aashto-lrfd-2007" in [code.name for code in comparison.left_out]
    assert all(math.isfinite(side.result.governing.ratio) for side in comparison.sides)


def test_the_command_prints_json_and_writes_a_report(repository, tmp_path, capsys):
    file, report = str(repository / "examples/us-members.yaml"), tmp_path / "compare.html"
    assert (
        run(["compare", file, "--member", "B1", "--code", "aisc-360-22,aisc-360-05", "--json", "-o", str(report)]) == 0
    )
    assert [entry["code"] for entry in json.loads(capsys.readouterr().out)["codes"]] == ["aisc-360-22", "aisc-360-05"]
    assert "AISC 360-05" in report.read_text(encoding="utf-8")
