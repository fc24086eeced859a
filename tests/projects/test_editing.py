"""Saving a project keeps what its author wrote."""

import copy

import pytest

from clausebook.files.documents import parse_document
from clausebook.projects.editing import rewritten

TEXT = """\
# 大梁
sections:
  A: &shared
    width: 50 cm  # from the architect
    concrete: {fc: 280 kgf/cm2}
    rows:
    - {bar: '#8', from_side: [7 cm]}
  B: *shared
members:
  G1: {section: A, Kx: 1.50}
"""


def edit(text, change):
    document = parse_document(text, "p.yaml")
    data = copy.deepcopy(document.data)
    data["sections"] = {name: copy.deepcopy(section) for name, section in data["sections"].items()}
    change(data)
    result = rewritten(document, data)
    assert parse_document(result, "p.yaml").data == data
    return result


def test_only_the_changed_value_changes():
    assert edit(TEXT, lambda data: data["members"]["G1"].update(section="B")) == TEXT.replace(
        "section: A", "section: B"
    )


@pytest.mark.parametrize("name", ["A", "B"])
def test_an_edit_does_not_travel_through_an_alias(name):
    result = edit(TEXT, lambda data: data["sections"][name]["concrete"].update(fc="350 kgf/cm2"))
    assert result.startswith("# 大梁") and "# from the architect" in result


@pytest.mark.parametrize("value", ["#9", "5.10", "007", "a: b", "{{7*7}}", "3,520 kgf/cm2", "null", ""])
def test_any_text_is_written_so_that_it_reads_back(value):
    assert "# 大梁" in edit(TEXT, lambda data: data["members"]["G1"].update(note=value))


def test_a_value_split_at_its_comma_survives_an_edit_elsewhere():
    text = TEXT.replace("280 kgf/cm2", "3,520 kgf/cm2")
    assert '{fc: "3,520 kgf/cm2"}' in edit(text, lambda data: data["members"].pop("G1"))


def test_a_renamed_key_keeps_its_place_and_its_comments():
    text = "sections:\n  A:  # first\n    width: 1 cm  # wide\n  B:\n    width: 2 cm\n"
    result = edit(text, lambda data: data.update(sections={"C": data["sections"]["A"], "B": data["sections"]["B"]}))
    assert result == text.replace("A:", "C:")
