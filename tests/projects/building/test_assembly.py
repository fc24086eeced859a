"""From tables to groups of members and their loads. Expected values are worked by hand from the tables here."""

import pytest
from pytest import approx

from clausebook.files import InputError
from clausebook.files.documents import parse_document
from clausebook.projects.building.assembly import Request, assemble
from clausebook.projects.building.forms import Combinations, Ends, ForceSource, Match, TableSource
from clausebook.projects.building.sources import Sources

ETABS = "Story,{},Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
TOWER = ETABS.format("Column") + "".join(
    f"{storey},{label},U1,Combination,,0,-1,0,0,0,0,0\n"
    for storey in ("RF", "10F", "2F", "1F", "B1")
    for label in ("C1", "C2", "C10", "B1")
)
CASES = ETABS.format("Column") + (
    "1F,C1,DEAD,LinStatic,,0,-100,0,0,0,0,10\n1F,C1,SDL,LinStatic,,0,-20,0,0,0,0,0\n"
    "1F,C1,LIVE,LinStatic,,0,-50,0,0,0,0,5\n1F,C1,EX,LinStatic,,0,30,0,0,0,0,40\n"
    "1F,C1,EY,LinStatic,,0,0,0,0,0,7,0\n1F,C1,SPEC,LinRespSpec,Max,0,30,8,0,0,0,40\n"
)


@pytest.fixture
def build(tmp_path):
    def build(table, *entries, schedule=None, combinations=None, factored=()):
        (tmp_path / "forces.csv").write_text(table, encoding="utf-8")
        (tmp_path / "schedule.csv").write_text(schedule or "", encoding="utf-8")
        sources = Sources(
            parse_document("{}", "tower.yaml"),
            tmp_path.joinpath,
            [ForceSource(file="forces.csv", units="N-mm", factored=factored)],
            [TableSource(file="schedule.csv")] if schedule else [],
            combinations and Combinations(**combinations),
        )
        return assemble(sources, entries or [entry()], ["S1", "S2"])

    return build


def entry(name="all", type="column", section="S1", ends=None, turned=False, **match):
    return Request(name, type, section, Match(**match), ends and Ends(**ends), turned)


def loads(group, *names):
    return sorted(zip(*(group.loads.force(name).round(9).tolist() for name in names), strict=True))


@pytest.mark.parametrize(
    ("match", "ids"),
    [
        ({"storey": "b1", "label": ["C1", "Ｂ１"]}, "B1/C1 B1/B1"),
        ({"storey": "1F", "label": "C1*"}, "1F/C1 1F/C10"),
        ({"storey": "2F~10F", "label": "C2..C10"}, "10F/C2 10F/C10 2F/C2 2F/C10"),
        ({"storey": "B1..2F", "label": "C2"}, "2F/C2 1F/C2 B1/C2"),
        ({"storey": "RF", "except": {"label": "C?"}}, "RF/C10 RF/B1"),
    ],
)
def test_match_takes_names_patterns_and_ranges_and_the_rest_are_listed(build, match, ids):
    building = build(TOWER, entry(**match))
    assert building.groups[0].ids == tuple(ids.split())
    assert len(building.unmatched) == 20 - len(ids.split())
    assert f"Nothing matches {len(building.unmatched)} of the 20 members" in building.notes[-1]


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ([entry(label=["C1", "C100"])], r'match.label\[2\]: "C100" matches no label.*\n  Did you mean "C10"'),
        ([entry("a", storey="1F"), entry("b", label="C2")], 'members.b.match: .* twice, here and by "a": 1F/C2'),
        ([entry(label="C1", **{"except": {"storey": "*"}})], "No member of the force tables meets all"),
        ([entry(type="beam")], "only rows of a column table"),
        ([entry(type="joint", kind="column")], "No row of these joints has a joint shear"),
        ([entry(section=None)], "No schedule gives the section of RF/C1"),
    ],
)
def test_a_match_that_cannot_be_meant_is_refused(build, entries, message):
    with pytest.raises(InputError, match=message):
        build(TOWER, *entries)


def test_a_range_of_storeys_holds_when_the_first_label_does_not_reach_them_all(build):
    members = ("1F,C1", "B1,C1", "RF,C2", "2F,C2", "1F,C2", "B1,C2")
    table = ETABS.format("Column") + "".join(f"{member},U,Combination,,0,-1,0,0,0,0,0\n" for member in members)
    building = build(table, entry(storey="1F..RF", label="C2"))
    assert (building.storeys, building.groups[0].ids) == (("RF", "2F", "1F", "B1"), ("RF/C2", "2F/C2", "1F/C2"))


def test_sections_and_lengths_come_from_the_assignment_table(build):
    schedule = (
        "TABLE:  Frame Assigns - Sect Prop\nStory,Label,UniqueName,Shape,Section Property,Length\n,,,,,m\n"
        "1F,C1,1,SRC,s1,4.2\n2F,C1,2,SRC,S2,3.2\nRF,C1,3,SRC,S1,\n1F,C2,4,RC,R80,4.2\n"
    )
    groups = build(TOWER, Request("all", "column", None, Match(section="S*")), schedule=schedule).groups
    assert [(group.section, group.ids) for group in groups] == [("S1", ("RF/C1", "1F/C1")), ("S2", ("2F/C1",))]
    assert groups[0].lengths == approx([float("nan"), 4200], nan_ok=True)
    with pytest.raises(InputError, match=r'schedule.csv:7: The project has no section "R80"'):
        build(TOWER, entry(section=None, storey="1F", label="C2"), schedule=schedule)
    with pytest.raises(InputError, match=r"schedule.csv:8: This member has another section or length at .*csv:4"):
        build(TOWER, schedule=schedule + "1F,C1,1,SRC,S2,4.2\n")


def test_an_envelope_is_tried_at_every_pairing_of_signs_and_a_repeated_station_keeps_its_own_pair(build):
    table = ETABS.format("Column") + (
        "1F,C1,ENV,Combination,Max,0,5,2,0,0,0,30\n1F,C1,ENV,Combination,Max,0,-1,0,0,0,0,1\n"
        "1F,C1,ENV,Combination,Min,0,-90,-7,0,0,0,-20\n1F,C1,ENV,Combination,Min,0,-2,0,0,0,0,1\n"
    )
    building = build(table)
    (group,) = building.groups
    assert loads(group, "P", "Mx", "Vy") == [
        *((-5, -20, -7), (-5, 30, -7), (1, 1, 0), (2, 1, 0), (90, -20, -7), (90, 30, -7))
    ]
    worst = [group.loads.load[index] for index in range(6)].index("ENV [P max, Mx min]")
    assert group.loads.forces[:2, worst].tolist() == [90, -20]
    assert {2, 4} <= {place.line for place in building.origin(group, worst)}
    with pytest.raises(InputError, match=r"forces.csv:3: .* has no Max or Min row"):
        build(table.rsplit("1F", 1)[0])


def test_a_turned_section_swaps_its_axes(build):
    (group,) = build(ETABS.format("Column") + "1F,C1,U,Combination,,0,-1,2,3,4,5,6\n", entry(turned=True)).groups
    assert loads(group, "P", "Mx", "My", "Vy", "Vx", "T") == [(1, 5, -6, 3, -2, 4)]


@pytest.mark.parametrize("length", ["25%", "1.5 m"])
def test_ends_and_middle_each_take_the_forces_where_they_meet(build, length):
    stations = {300: (-60, -90), 2300: (-20, 30), 4300: (20, 50), 6300: (60, -70)}
    table = ETABS.format("Beam") + "".join(
        f"2F,B1,U,Combination,,{at},0,{shear},0,0,0,{moment}\n" for at, (shear, moment) in stations.items()
    )
    building = build(table, entry(type="beam", ends={"section": "S2", "length": length}))
    ends, middle = building.groups
    assert (ends.ids, ends.section, middle.ids, middle.section) == (("2F/B1/ends",), "S2", ("2F/B1/middle",), "S1")
    assert loads(ends, "Vy", "Mx") == [(-60, -90), (-30, 0), (30, 20), (60, -70)]
    assert loads(middle, "Vy", "Mx") == [(-30, 0), (-20, 30), (20, 50), (30, 20)]
    assert [place.line for place in building.origin(middle, middle.loads.station.tolist().index(1800))] == [2, 3]
    with pytest.raises(InputError, match="do not span more than its two ends"):
        build(table, entry(type="beam", ends={"section": "S2", "length": "3 m"}))


def test_unfactored_cases_never_pass_for_combinations(build):
    with pytest.raises(InputError, match="Only unfactored cases were found for 1F/C1"):
        build(CASES)
    building = build(CASES, factored="EX")
    assert loads(building.groups[0], "P") == [(-30,)]
    assert building.unused_cases == ("DEAD", "SDL", "LIVE", "EY", "SPEC")


def test_loads_that_count_as_factored_on_their_names_alone_are_named(build):
    untyped = "Story,Column,Load,Loc,P,V2,V3,T,M2,M3\n" + "".join(
        f"1F,C1,{load},0,-1,0,0,0,0,0\n" for load in ("DEAD", "SOIL", "TEMP", "U1")
    )
    building = build(untyped, combinations={"own": "1.2 DEAD + 1.6 soil"})
    assert building.notes[0].endswith("These count as factored: TEMP, U1.")
    assert build(TOWER).notes == ()


def test_the_steel_codes_combinations_take_both_signs_of_each_earthquake(build):
    cases = {"D": "DEAD + SDL", "L": "live", "E": "EX or EY", "W": "none"}
    building = build(CASES, combinations={"use": "tw-steel-lrfd", "cases": cases})
    (group,) = building.groups
    assert loads(group, "P", "Mx", "My") == sorted(
        [
            *((168, 14, 0), (224, 20, 0), (169, 14.5, 0), (108, 9, 0)),
            *((139, 54.5, 0), (199, -25.5, 0), (169, 14.5, 7), (169, 14.5, -7)),
            *((78, 49, 0), (138, -31, 0), (108, 9, 7), (108, 9, -7)),
        ]
    )
    index = group.loads.force("P").round(9).tolist().index(199)
    assert group.loads.load[index] == "1.2(DEAD+SDL)+0.5LIVE-1.0EX"
    assert [place.line for place in building.origin(group, index)] == [2, 3, 4, 5]


def test_the_concrete_codes_alternatives_are_each_made(build):
    cases = {"D": "DEAD", "L": "LIVE", "Lr": "SDL", "S": "none", "R": "none", "E": "none", "W": "EX"}
    names = {recipe.name for recipe in build(CASES, combinations={"use": "tw-rc-2023", "cases": cases}).recipes}
    assert {"1.2DEAD+1.6LIVE+0.5SDL", "1.2DEAD+1.6SDL-0.8EX", "1.2DEAD+1.6SDL+1.0LIVE", "0.9DEAD-1.6EX"} <= names


def test_a_spectrum_has_no_signs_so_every_pairing_is_tried(build):
    (group,) = build(CASES, combinations={"own": "0.9DEAD + 1.0SPEC"}).groups
    assert loads(group, "P", "Mx", "Vy") == [(60, -31, 8), (60, 49, 8), (120, -31, 8), (120, 49, 8)]


@pytest.mark.parametrize(
    ("combinations", "message"),
    [
        ({"use": "tw-steel-lrfd", "cases": {"D": "DEAD", "L": "LIVE", "W": "none"}}, "The list uses E"),
        ({"use": "tw-src"}, '"tw-src" is not known'),
        ({"own": "1.2 DEED"}, 'no case "DEED".\n  Did you mean "DEAD"'),
        ({"own": "1.2 DEAD 1.6 LIVE"}, 'cannot be read at "1.6 LIVE"'),
        ({"own": "± DEAD" * 11}, "more than 1,000 combinations"),
        ({"own": "(" * 300 + "DEAD"}, "20 brackets"),
    ],
)
def test_a_bad_combination_is_refused(build, combinations, message):
    with pytest.raises(InputError, match=message):
        build(CASES, combinations=combinations)


def test_a_case_that_one_member_lacks_is_not_taken_as_zero(build):
    with pytest.raises(InputError, match=r'forces.csv:8: The case "LIVE" has no row'):
        build(CASES + "2F,C1,DEAD,LinStatic,,0,-1,0,0,0,0,0\n", combinations={"own": "DEAD + LIVE"})
