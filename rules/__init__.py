"""The rule language: parse, check dimensions, overlay, resolve, evaluate and trace. It knows no code and no member."""

from .analyses import Analyses, Analysis, OutOfReachError
from .checks import CheckRows, Verdict, run_checks
from .facts import Fact, Facts, read_value
from .library import Library
from .model import Amendment, Change, Code, Language, Phrase, Rule, Scalar, Status, Symbol
from .parser import FormulaError, parse
from .resolver import Resolver
from .steps import CheckStep, Step
from .tree import Name, Node, source
from .values import Gap, calculate

__all__ = [
    "Amendment",
    "Analyses",
    "Analysis",
    "Change",
    "CheckRows",
    "CheckStep",
    "Code",
    "Fact",
    "Facts",
    "FormulaError",
    "Gap",
    "Language",
    "Library",
    "Name",
    "Node",
    "OutOfReachError",
    "Phrase",
    "Resolver",
    "Rule",
    "Scalar",
    "Status",
    "Step",
    "Symbol",
    "Verdict",
    "calculate",
    "parse",
    "read_value",
    "run_checks",
    "source",
]
