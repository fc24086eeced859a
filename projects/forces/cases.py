"""Tell from a table's words which rows are envelopes, and which are unfactored cases."""

import re

import numpy as np
from numpy.typing import NDArray

from ...files import Problem
from ..tables import Names, Table, fold
from .layouts import COMBINATION_TITLES
from .table import EITHER_SIGN, MAXIMUM, MINIMUM, TOGETHER

_ENVELOPES = {"max": MAXIMUM, "min": MINIMUM, "all": EITHER_SIGN}
_SUFFIX = re.compile(r"(.+?)(?: (max|min)| ?\((max|min|all)\))", re.IGNORECASE)
_COMBINATION = re.compile(r"comb\w*|(載重)?組合")
_CASE = re.compile(r"(lin|non)\w+|\w*(static|modal|spectrum|history|buckling|case)|unfactored")
_SPECTRUM = re.compile(r"\w*(respspec|spectrum)")
# For tables with no Case Type: the usual names of load patterns, and midas's marks for static and spectrum cases.
_USUAL_CASE = re.compile(
    r"(d|dl|dead|sd|sdl|sidl|superdead|sw|selfweight|l|ll|live|lr|rll|roof|s|snow|rain|modal|mode\d*)(load)?"
    r"|(dl|dead|sdl|ll|live|spec|static)\d+"
    r"|(e|eq|quake|seismic|w|wl|wind|spec|rs|dyn)([xyzv][pn+]?\d?)?|.*\((st|rs)\)|靜載重?|活載重?|自重|地震力?|風力"
)


def read_loads(table: Table, problems: list[Problem]) -> tuple[Names, NDArray[np.int8], NDArray[np.bool_]]:
    """Each row's load, its mark as an envelope, and whether it is an unfactored case."""
    loads = table.names("load", problems)
    envelope = np.zeros(len(table), np.int8)
    if "component" in table:
        # midas gives the forces that act together with one force's extreme.
        unfactored = _unfactored(table, loads.map(_stem), envelope, problems)
        return loads.join(table.names("component", problems), "{} {}".format), envelope, unfactored
    if "step type" in table:
        steps = table.names("step type", problems, optional=True)
        envelope = _marks(steps.map(fold))
        # SAP2000's "Max P" or "Min M3" rows hold corresponding forces, which act together.
        loads = loads.join(steps.map(lambda step: step if re.match(r"(?i)m(ax|in) \w", step) else ""), _spaced)
    else:
        envelope = _marks(loads.map(_suffix))
        loads = loads.map(_stem)
    unfactored = _unfactored(table, loads, envelope, problems)
    if "step" in table:
        numbers = table.names("step", problems, optional=True)
        loads = loads.join(numbers.map(lambda number: f"({number})" if number.strip("0") else ""), _spaced)
    return loads, envelope, unfactored


def tells_combinations(table: Table) -> bool:
    return "case type" in table or fold(table.column("load").title) in map(fold, COMBINATION_TITLES)


def _spaced(name: str, addition: str) -> str:
    return f"{name} {addition}".strip()


def _stem(name: str) -> str:
    return found[1] if (found := _SUFFIX.fullmatch(name)) else name


def _suffix(name: str) -> str:
    return (found[2] or found[3]).lower() if (found := _SUFFIX.fullmatch(name)) else ""


def _marks(words: Names) -> NDArray[np.int8]:
    return np.array([_ENVELOPES.get(word, TOGETHER) for word in words.values], np.int8)[words.codes]


def _unfactored(table: Table, loads: Names, envelope: NDArray[np.int8], problems: list[Problem]) -> NDArray[np.bool_]:
    """Also marks, in `envelope`, the rows of a response spectrum, which have no sign."""
    if "case type" not in table:
        if tells_combinations(table):
            return np.zeros(len(table), np.bool_)
        envelope[loads.where(lambda name: fold(name).endswith("(rs)"))] = EITHER_SIGN
        return loads.where(lambda name: _USUAL_CASE.fullmatch(fold(name)))
    types = table.names("case type", problems).map(fold)
    unfactored = ~types.where(_COMBINATION.fullmatch)
    problems += table.problems_at(
        "case type",
        unfactored & ~types.where(lambda text: not text or _CASE.fullmatch(text)),
        lambda text: f'"{text}" does not say whether the load is a combination or an unfactored case.',
        'Write "Combination", or a type of case such as "LinStatic".',
    )
    envelope[types.where(_SPECTRUM.fullmatch)] = EITHER_SIGN
    return unfactored
