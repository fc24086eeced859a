"""Resolving, checking and tracing on small codes. Expected values are worked by hand."""

import numpy as np
import pytest
from pytest import approx

from clausebook.files import InputError
from clausebook.rules import Name, Status, run_checks
from clausebook.rules.steps import BalanceWork, IterationWork, TableWork
from clausebook.rules.trace import trace_check, trace_value

BRANCHES = """
- {id: low, when: x <= 1.5, formula: y = 0.658^(x^2)}
- {id: high, when: otherwise, formula: y = 0.877 / x^2}
"""


def value(resolver, name):
    return resolver.value(Name(name))


def verdict(resolver, name="test", row=0):
    return run_checks(resolver, [name])[0].at(row)


def test_each_row_takes_its_own_branch_and_the_other_raises_no_warning(resolve, recwarn):
    result = value(resolve(BRANCHES, x=[0, 1.5, 2]), "y")
    assert result.data == approx([1, 0.38995, 0.21925], rel=1e-4)
    assert not result.gaps and not recwarn.list


@pytest.mark.parametrize(("x", "rule", "holds"), [(1.49, "low", True), (1.5, "low", True), (1.51, "high", False)])
def test_the_trace_names_the_branch_and_its_condition(resolve, x, rule, holds):
    step = trace_value(resolve(BRANCHES, x=x), Name("y"))[-1]
    assert (step.rule.id, [test.holds for test in step.conditions]) == (rule, [holds])


def test_symbols_named_like_constants_are_ordinary(resolve):
    resolver = resolve("- formula: y = E * I * N * S * beta * lambda", E=2, I=3, N=5, S=7, beta=1, **{"lambda": 11})
    assert value(resolver, "y").data == 2310


def test_an_empirical_formula_is_worked_in_its_own_units(resolve):
    resolver = resolve("- {formula: F = 0.53 * sqrt(f) * a * c, holds_in: kgf-cm}", f=27.46, a=400, c=600)
    assert value(resolver, "F").data / 9806.65 == approx(21.28, abs=0.006)


def test_missing_inputs_are_listed_at_once_and_stop_no_other_check(resolve):
    resolver = resolve("- {check: test, require: x + y <= z}\n- {check: other, require: z >= 1}", z=2)
    found = verdict(resolver)
    assert (found.status, sorted(gap.symbol for gap in found.gaps)) == (Status.NEEDS_INPUT, ["x", "y"])
    assert verdict(resolver, "other").status is Status.PASS


def test_a_branch_that_is_not_taken_needs_no_input(resolve):
    rules = "- {id: a, when: x > 0, formula: y = z}\n- {id: b, when: x <= 0, formula: y = 1}\n"
    resolver = resolve(rules + "- {check: test, require: y <= 2}", x=[-1, 1])
    assert [verdict(resolver, row=row).status for row in (0, 1)] == [Status.PASS, Status.NEEDS_INPUT]


@pytest.mark.parametrize(
    ("when", "status"),
    [
        ("z > 0", "needs-input"),
        ("x > 0 and z > 0", "needs-input"),
        ("z > 0 and x < 0", "not-applicable"),
        ("z > 0 or x > 0", "pass"),
    ],
)
def test_a_condition_whose_input_is_missing_needs_it_unless_the_rest_decides(resolve, when, status):
    assert verdict(resolve(f"- {{check: test, when: {when}, require: x <= 2}}", x=1)).status == status


@pytest.mark.parametrize(
    ("requirement", "status", "ratio"),
    [
        ("x <= 5 / 0", "fail", None),
        ("5 / 0 >= x", "fail", None),
        ("not x > 5 / 0", "fail", None),
        ("0 * x >= x", "fail", np.inf),
        ("-x >= x", "fail", np.inf),
        ("0 * x >= 0", "pass", 0),
        ("1.0004 * x <= 1", "fail", 1.0004),
        ("0.1 + 0.2 <= 0.3 * x", "pass", 1),
        ("0.8 <= x <= 4", "pass", 0.8),
    ],
)
def test_the_verdict_comes_from_the_comparison(resolve, requirement, status, ratio):
    found = verdict(resolve(f"- {{check: test, require: {requirement}}}", x=1))
    assert (found.status, found.ratio) == (status, ratio and approx(ratio))


def test_outside_a_scope_limit_a_check_keeps_its_ratio_but_cannot_pass(resolve):
    resolver = resolve("- {id: 1/limit, scope: x <= 1}\n- {check: test, require: x <= 4}", x=[1, 2, 5])
    check = run_checks(resolver)[-1]
    found = [(check.at(row).status, check.at(row).ratio) for row in range(3)]
    assert found == [("pass", 0.25), ("out-of-scope", 0.5), ("fail", 1.25)]
    assert check.governing(np.array([0, 2]), 3).tolist() == [1, 2]


def test_a_check_traces_to_its_sides(resolve):
    resolver = resolve(BRANCHES + "- {check: test, require: y >= z}", x=2, z=0.1)
    steps, end = trace_check(resolver, verdict(resolver))
    assert [step.result.key.name for step in steps] == ["x", "y", "z"]
    assert [side.value for side in end.tests[0].sides] == approx([0.21925, 0.1])


@pytest.mark.parametrize(
    ("second", "cause"),
    [("x >= 1", r"1\.yaml:5: .*Two rules give y at once: b, and a at .*1\.yaml:4"), ("x > 2", "No rule gives y")],
)
def test_two_rules_or_none_is_an_error_with_file_and_line(resolve, second, cause):
    resolver = resolve(
        f"- {{id: a, when: x <= 1, formula: y = 1}}\n- {{id: b, when: {second}, formula: y = 2}}", x=[1, 2]
    )
    with pytest.raises(InputError, match=cause):
        value(resolver, "y")


@pytest.mark.parametrize(
    ("lookup", "expected"),
    [("up", [10, 10, 30, 30, None]), ("down", [None, 10, 10, 30, 30]), ("interpolate", [None, 10, 15, 30, None])],
)
def test_a_table_is_never_extrapolated(resolve, lookup, expected):
    rules = f"- {{gives: y, table: {{by: x, lookup: {lookup}, rows: {{1: 10, 3: 30}}}}}}"
    result = value(resolve(rules, x=[0, 1, 1.5, 3, 4]), "y")
    assert [number if known else None for number, known in zip(result.data, result.known, strict=True)] == expected
    assert {gap.status for gap in result.gaps} == {Status.OUT_OF_SCOPE}


def test_a_table_of_two_keys_shows_the_cells_that_it_used(resolve):
    rules = (
        "- {gives: y, table: {by: [x, z], lookup: interpolate, columns: [0, 10], rows: {0: [0, 10], 1: [100, 110]}}}"
    )
    step = trace_value(resolve(rules, x=0.25, z=5), Name("y"))[-1]
    assert isinstance(step.work, TableWork)
    assert (step.result.value, [cell.weight for cell in step.work.cells]) == (30, [0.375, 0.375, 0.125, 0.125])


def test_a_root_is_found_in_each_row_and_proved_by_its_balance(resolve):
    rules = "- {solve: x, such_that: y == z, between: [0, 10]}\n- formula: y = x^2"
    result = value(resolve(rules, z=[4, 9, 200]), "x")
    assert (result.data[:2], result.known.tolist()) == (approx([2, 3]), [True, True, False])
    proof = trace_value(resolve(rules, z=9), Name("x"))[-1].work
    assert isinstance(proof, BalanceWork) and [side.value for side in proof.sides] == approx([9, 9])


def test_a_maximum_is_found_inside_or_at_an_end(resolve):
    rules = "- {solve: x, maximise: x * (z - x), between: [0, 10]}"
    assert value(resolve(rules, z=[3, 7.7, 40]), "x").data == approx([1.5, 3.85, 10], rel=1e-4)


def test_an_iteration_settles_alike_alone_and_among_others(resolve):
    rules = "- {iterate: x, start: 1, next: (x + z / x) / 2, safe: larger}"
    together = value(resolve(rules, z=[2, 1e6]), "x").data
    assert together == approx([2**0.5, 1000], rel=1e-5)
    assert value(resolve(rules, z=2), "x").data == together[0]


@pytest.mark.parametrize(("safe", "expected"), [("larger", 4), ("smaller", 1)])
def test_an_iteration_that_swings_takes_the_safe_side_and_says_so(resolve, safe, expected):
    steps = trace_value(resolve(f"- {{iterate: x, start: 1, next: 5 - x, safe: {safe}}}"), Name("x"))
    work = next(step.work for step in steps if isinstance(step.work, IterationWork))
    assert (steps[-1].result.value, work.settled, len(work.passes)) == (expected, False, 2)


def test_an_iteration_that_never_settles_stops(resolve):
    assert value(resolve("- {iterate: x, start: 0, next: x + 1, safe: larger}"), "x").data == 60
