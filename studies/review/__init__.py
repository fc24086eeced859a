"""What a proposed change to a code would do: to its text, to real members, and to safety against tests."""

from .differences import Difference, SymbolDifference
from .evidence import Evidence
from .members import CheckEffect, MemberEffect
from .nature import Assessment
from .study import Review, review
from .sweeps import Sweep

__all__ = [
    "Assessment",
    "CheckEffect",
    "Difference",
    "Evidence",
    "MemberEffect",
    "Review",
    "Sweep",
    "SymbolDifference",
    "review",
]
