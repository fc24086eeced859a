"""The lists that suggest values as one types."""

from collections.abc import Mapping, Sequence
from typing import get_args

from ..sections import BarStandard, ShapeFamily, bar_grades, bar_sizes, shape_names, steel_grades

_TABLE_UNITS = ("tf-m", "tf-cm", "kgf-cm", "kgf-m", "kN-m", "N-mm", "kip-ft", "kip-in")


def catalogues() -> Mapping[str, Sequence[str]]:
    return {
        "shapes": [name for family in get_args(ShapeFamily) for name in shape_names(family)],
        "bars": [size.name for standard in get_args(BarStandard) for size in bar_sizes(standard)],
        "steel-grades": [grade.name for grade in steel_grades()],
        "bar-grades": [grade.name for grade in bar_grades()],
        "table-units": _TABLE_UNITS,
    }
