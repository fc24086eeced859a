"""Planted slips of drafting are caught, and sound rules are left alone."""

import pytest

from clausebook.studies.audit import lint_code
from clausebook.studies.audit.mutation import mutate

CHECK = "\n- {check: test, require: y <= 1}"


def cases(*pairs):
    return (
        "\n".join(f"- {{id: r{n}, when: {when}, formula: y = {text}}}" for n, (when, text) in enumerate(pairs)) + CHECK
    )


@pytest.mark.parametrize(
    ("rules", "kinds"),
    [
        (cases(("x <= 1.5", "0.658^(x^2)"), ("x > 1.5", "0.877 / x^2")), []),
        (cases(("x < 1.5", "x"), ("x > 1.5", "x")), ["gap"]),
        (cases(("a <= 3 cm", "1"), ("a >= 40 mm", "1")), ["gap"]),
        (cases(("x <= 1.5", "x"), ("x >= 1.5", "x")), ["overlap"]),
        (cases(("x <= 1.5", "0.685^(x^2)"), ("x > 1.5", "0.877 / x^2")), ["jump"]),
        (cases(("x <= 1.5, jump: meant", "1"), ("otherwise", "2")), []),
        (cases(("x <= E", "E"), ("E < x <= I", "x"), ("x > I", "I")), []),
        (cases(("x <= E", "1"), ("E < x < I", "1"), ("x > I", "1")), ["gap"]),
        (cases(("x == 0", "0"), ("x != 0", "2 * x")), []),
        (
            "- {id: a, check: test, when: x < 0.2, require: y <= 1}\n"
            "- {id: b, check: test, when: x > 0.2, require: y <= 1}",
            ["gap"],
        ),
        ("- formula: z = 2" + CHECK, ["unreached"]),
        ("- {check: test, require: y <= 1, title: English only}", ["translation"]),
    ],
    ids=range(12),
)
def test_lint_finds_each_kind_of_slip(make_library, rules, kinds):
    assert [finding.kind for finding in lint_code(make_library(rules).code("toy"))] == kinds


def test_a_gap_is_told_with_its_place_and_a_value_inside_it(make_library):
    [finding] = lint_code(make_library(cases(("a < 3 cm", "1"), ("a > 3 cm", "1"))).code("toy"))
    assert "1.yaml:5: rules[2].formula: No rule covers y where a = 3 cm." in str(finding)


def test_a_wrong_example_is_a_finding(make_library):
    library = make_library("- formula: y = 2 * x" + CHECK, e="examples: [{source: s, given: {x: 2}, expect: {y: 5}}]")
    assert "y is 4, but the example expects 5" in str(*lint_code(library.code("toy")))


def test_an_exponent_tested_only_where_it_does_not_matter_survives(make_library):
    library = make_library("- formula: y = 3 * x^2", e="examples: [{source: s, given: {x: 1}, expect: {y: 3}}]")
    mutants = mutate([library.code("toy")], ["toy"])
    assert [(mutant.before, mutant.noticed) for mutant in mutants] == [("3", True), ("2", False)]
