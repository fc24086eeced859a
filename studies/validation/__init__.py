"""Hold a code against laboratory tests."""

from .predictions import Prediction
from .sets import Method, TestSet, read_tests, shipped_sets
from .specimen import Specimen
from .statistics import Statistics
from .study import Validation, validate, validate_code

__all__ = [
    "Method",
    "Prediction",
    "Specimen",
    "Statistics",
    "TestSet",
    "Validation",
    "read_tests",
    "shipped_sets",
    "validate",
    "validate_code",
]
