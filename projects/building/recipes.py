"""Read load combinations as codes write them, and expand their signs and alternatives."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path
from typing import Literal

from ...files.documents import read_document
from ...files.forms import Form, choose, validate
from ...units import normalise

SHIPPED = Path(__file__).parents[2] / "provisions" / "load-combinations"
MOST_COMBINATIONS = 1_000
LONGEST_FORMULA = 400

_TOKEN = re.compile(
    r""" ?(?:(?P<number>\d+\.?\d*|\.\d+)|(?P<sign>\+/-|[-+±()*×])|"(?P<quoted>[^"]+)"|([^-+±()*×" ]+))"""
)
_SIGNS = {"+": (1.0,), "-": (-1.0,), "±": (1.0, -1.0), "+/-": (1.0, -1.0)}
_REMEDY = 'Write it like 1.2 D + 0.5 (L or S) ± 1.0 E, with double quotes round a name such as "EX-1".'

Terms = tuple[tuple[str, float], ...]


class ListedCombination(Form):
    id: str | None = None
    formula: str


class CombinationList(Form):
    """A code's list of combinations: one file of `provisions/load-combinations`."""

    title: dict[str, str]
    basis: Literal["official", "secondary", "unverified"]
    source: dict[str, str]
    note: dict[str, str]
    combinations: tuple[ListedCombination, ...]


@dataclass(frozen=True)
class Recipe:
    """One combination: the factor on each case."""

    terms: Terms

    @property
    def name(self) -> str:
        parts = []
        for factor, terms in groupby(self.terms, key=lambda term: term[1]):
            cases = [case if re.fullmatch(r"[^\W\d]\w*", case) else f'"{case}"' for case, _ in terms]
            parts.append(f"{round(factor, 9):+}" + (cases[0] if len(cases) == 1 else f"({'+'.join(cases)})"))
        return "".join(parts).removeprefix("+")


def cases_of(made: Iterable[Recipe]) -> set[str]:
    return {case for recipe in made for case, _ in recipe.terms}


def shipped_list(name: str) -> CombinationList:
    known = choose(name, sorted(file.stem for file in SHIPPED.glob("*.yaml")))
    return validate(CombinationList, read_document(SHIPPED / f"{known}.yaml"))


def recipes(alternatives: Iterable[Terms]) -> list[Recipe]:
    """The distinct combinations, less those that hold no load."""
    distinct: dict[frozenset[tuple[str, float]], Recipe] = {}
    for terms in alternatives:
        factors: dict[str, float] = {}
        for case, factor in terms:
            factors[case] = round(factors.get(case, 0) + factor, 9)
        if kept := tuple(term for term in factors.items() if term[1]):
            distinct.setdefault(frozenset(kept), Recipe(kept))
    return list(distinct.values())


def expand(formula: str, meaning: Callable[[str], list[Terms]]) -> list[Terms]:
    """Every alternative that a formula stands for. `meaning` gives those of a name, or raises a ValueError."""
    if len(formula) > LONGEST_FORMULA or formula.count("(") > 20:
        raise ValueError(f"The combination is longer than {LONGEST_FORMULA} characters or 20 brackets.\nSplit it.")
    parser = _Parser(normalise(formula), meaning)
    alternatives = parser.alternatives()
    if parser.text:
        raise parser.error()
    return alternatives


class _Parser:
    def __init__(self, text: str, meaning: Callable[[str], list[Terms]]) -> None:
        self.whole, self.text, self.meaning = text, text, meaning

    def alternatives(self) -> list[Terms]:
        found = self.sum()
        while self.take("or", "或"):
            found = found + self.sum()
        return found

    def sum(self) -> list[Terms]:
        found: list[Terms] = [()]
        sign = self.take(*_SIGNS) or "+"
        while sign:
            term = self.term()
            if len(found) * len(term) * len(_SIGNS[sign]) > MOST_COMBINATIONS:
                raise ValueError(
                    f"It stands for more than {MOST_COMBINATIONS:,} combinations.\nUse fewer alternatives."
                )
            found = [left + _times(right, by) for left in found for right in term for by in _SIGNS[sign]]
            sign = self.take(*_SIGNS)
        return found

    def term(self) -> list[Terms]:
        factor = 1.0
        if (token := _TOKEN.match(self.text)) and token["number"]:
            factor, self.text = float(token["number"]), self.text[token.end() :]
            self.take("*", "×")
        if self.take("("):
            inner = self.alternatives()
            if not self.take(")"):
                raise self.error()
        elif (token := _TOKEN.match(self.text)) and not token["number"] and not token["sign"]:
            inner, self.text = self.meaning(token[0].strip(' "')), self.text[token.end() :]
        else:
            raise self.error()
        return [_times(terms, factor) for terms in inner]

    def take(self, *words: str) -> str:
        if (token := _TOKEN.match(self.text)) and (word := token[0].strip().lower()) in words:
            self.text = self.text[token.end() :]
            return word
        return ""

    def error(self) -> ValueError:
        where = f'at "{self.text.strip()}"' if self.text else "at its end"
        return ValueError(f'"{self.whole}" cannot be read {where}.\n{_REMEDY}')


def _times(terms: Terms, by: float) -> Terms:
    return tuple((case, factor * by) for case, factor in terms)
