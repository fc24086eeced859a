"""Why a rule applies or does not: each test that decided it, with its numbers."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from ...rules import Name, tree
from ...rules.steps import Test
from ..document import Equation, Link, Text
from ..maths import Word, row
from .lines import compared, written
from .notation import Notation, is_number


def compares_numbers(test: Test) -> bool:
    operands = test.worked.operands.values()
    return bool(test.sides) and test.holds is not None and all(map(is_number, operands))


def described(test: Test, notation: Notation) -> Text:
    """A test as it came out, for running text."""
    node, operands, words = test.worked.node, test.worked.operands, notation.words
    if isinstance(node, tree.Call):
        (operand,) = operands.values()
        name = notation.symbol(operand) if is_number(operand) else notation.meaning(operand.symbol)
        return words.runs("was-given" if test.holds else "was-not-given", symbol=name)
    if compares_numbers(test):
        comparison = compared(test, notation)
        is_plain = all(isinstance(side.node, Name | tree.Number) for side in test.sides)
        return (
            written(test.worked, notation)
            if is_plain and comparison.signs == ["=="] and test.holds
            else comparison.whole
        )
    if all(map(is_number, operands.values())):
        return words.runs("undecided", condition=written(test.worked, notation, in_line=True))
    return listed(
        (
            words("unknown", name=notation.meaning(operand.symbol))
            if operand.value is None
            else Link(
                notation.stated(operand.symbol, operand.value, operand.key.index), notation.anchors.get(operand.key, "")
            )
            for operand in operands.values()
            if not is_number(operand) and not operand.symbol.is_index
        ),
        notation,
    )


def listed(texts: Iterable[Text], notation: Notation) -> tuple[Text, ...]:
    separator = notation.words("semicolon")
    return tuple(run for text in dict.fromkeys(texts) for run in (separator, text))[1:]


def reasons(tests: Sequence[Test], notation: Notation, otherwise: bool = False) -> tuple[Text, list[Equation]]:
    """Short tests go beside a step's title, and those with arithmetic take lines of their own."""
    words = notation.words
    short: list[Text] = []
    lines = []
    for test in tests:
        if compares_numbers(test) and not all(isinstance(side.node, Name | tree.Number) for side in test.sides):
            lines.append(Equation(row(Word(words("since-line")), compared(test, notation).whole)))
        else:
            short.append(described(test, notation))
    head: Text = words.runs("since", tests=listed(short, notation)) if short else ""
    if otherwise:
        head = (words("otherwise"), words("comma"), head) if head else words("otherwise")
    return head, lines
