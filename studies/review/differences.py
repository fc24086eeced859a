"""The rules and parameters in which two versions of a code differ."""

import re
from dataclasses import dataclass
from typing import Literal

from ...rules import Phrase, Rule, Symbol
from .proposal import Proposal


@dataclass(frozen=True, eq=False)
class Difference:
    """`before` is None for a rule that is added, and `after` for one that is repealed."""

    before: Rule | None
    after: Rule | None
    reasons: tuple[Phrase, ...] = ()

    @property
    def rule(self) -> Rule:
        rule = self.after or self.before
        assert rule
        return rule

    @property
    def action(self) -> Literal["replace", "add", "repeal"]:
        return "add" if not self.before else "repeal" if not self.after else "replace"


@dataclass(frozen=True, eq=False)
class SymbolDifference:
    """A symbol whose default, range, choices or source of value has changed."""

    before: Symbol
    after: Symbol


def frame(rule: Rule) -> tuple[object, ...]:
    """What a rule is for, apart from its condition and its content."""
    selectors = {name: frozenset(words) for name, words in rule.selectors.items()}
    return (rule.gives, rule.check, selectors, rule.each, rule.is_otherwise)


def can_meet(one: Rule, other: Rule) -> bool:
    """Whether some member selects both."""
    return all(set(words) & set(other.selectors.get(key, words)) for key, words in one.selectors.items())


def _substance(rule: Rule) -> tuple[object, ...]:
    return (*frame(rule), rule.when, rule.body, rule.holds_in)


def rule_differences(proposal: Proposal) -> tuple[Difference, ...]:
    """In the order of the clauses. Between editions, a rule that only has a new number or source is no difference."""
    old, new = proposal.before.rules_by_id, proposal.after.rules_by_id
    made = proposal.after.changes[len(proposal.before.changes) if proposal.beneath else 0 :]
    reasons: dict[str, list[Phrase]] = {}
    for change in made:
        if rule := change.after or change.before:
            reasons.setdefault(rule.id, []).append(change.reason)
    found = []
    for key in dict.fromkeys([*new, *old]):
        before, after = old.get(key), new.get(key)
        is_amended = bool(proposal.documents) and key in reasons
        if is_amended or not (before and after) or _substance(before) != _substance(after):
            found.append(Difference(before, after, tuple(filter(None, reasons.get(key, ())))))
    return tuple(sorted(found, key=lambda one: [int(part) for part in re.findall(r"\d+", one.rule.clause)]))


def symbol_differences(proposal: Proposal) -> tuple[SymbolDifference, ...]:
    def substance(symbol: Symbol) -> tuple[object, ...]:
        return (symbol.kind, symbol.default, symbol.bounds, set(symbol.choices), symbol.input, symbol.measure)

    old = proposal.before.symbols
    return tuple(
        SymbolDifference(old[name], symbol)
        for name, symbol in proposal.after.symbols.items()
        if name in old and substance(old[name]) != substance(symbol)
    )
