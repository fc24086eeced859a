"""The language and the units in which a figure is lettered."""

from dataclasses import dataclass

import numpy as np

from ...units import KINDS, System, format_number, format_quantity
from ..document import Language, Text
from ..words import Words
from .chart import Values
from .marks import Array
from .text import markup


@dataclass(frozen=True)
class Lettering:
    """Values come in N, mm and radians. A `kind` is a key of `units.KINDS`."""

    language: Language
    system: System

    def word(self, key: str, /, **values: object) -> str:
        return Words("figures", self.language)(key, **values)

    def phrase(self, key: str, /, **values: object) -> Text:
        """A phrase with symbols in it. Its blanks take our own numbers, never a user's text."""
        return markup(self.word(key, **values))

    def unit(self, kind: str) -> str:
        return KINDS[kind].unit(self.system).label

    def shown(self, values: Values, kind: str) -> Array:
        return np.asarray(np.divide(values, KINDS[kind].unit(self.system).factor), dtype=float)

    def number(self, value: float, kind: str = "length") -> str:
        return str(format_number(value / KINDS[kind].unit(self.system).factor)).replace("-", "−")

    def quantity(self, value: float, kind: str) -> str:
        return format_quantity(value, KINDS[kind].unit(self.system)).replace("-", "−")

    def title(self, name: Text, kind: str) -> Text:
        """An axis title: the name, then the unit in brackets."""
        return (name, f" ({self.unit(kind)})") if self.unit(kind) else name
