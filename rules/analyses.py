"""What the language knows of a solver: its parameters and outputs. The solvers themselves are supplied from outside."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

Arguments = Mapping[str, Any]


class OutOfReachError(ValueError):
    """A solver does not cover this subject, so whatever needs its result is out of scope."""


@dataclass(frozen=True)
class Analysis:
    """A solver that rules may call.

    `takes` gives each parameter's kind of quantity, or its choices. `run` gets the subject and the arguments: a choice
    as text, a number as a float or as an array over rows. It returns each output of `gives` in the same way. `prove`
    gets the arguments of one row and returns whatever a book needs in order to show that the result balances.
    """

    takes: Mapping[str, str | tuple[str, ...]]
    gives: Mapping[str, str]
    run: Callable[[Any, Arguments], Arguments]
    prove: Callable[[Any, Arguments], object] | None = None
    optional: tuple[str, ...] = ()


Analyses = Mapping[str, Analysis]
