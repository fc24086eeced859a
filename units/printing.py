"""Numbers as a calculation book prints them."""

import math
from dataclasses import dataclass

from .names import Unit

FIGURES = 4


@dataclass(frozen=True, slots=True)
class Digits:
    """A printed number: `mantissa` × 10^`exponent`, which reads as `value`, give or take `last_place`."""

    mantissa: str
    exponent: int
    value: float
    last_place: float

    def __str__(self) -> str:
        return f"{self.mantissa}e{self.exponent}" if self.exponent else self.mantissa


def format_number(value: float, figures: int = FIGURES) -> Digits:
    """Round to significant figures. Whole digits are kept, and zeros are dropped only from an exact value."""
    if value == 0 or not math.isfinite(value):
        return Digits("0" if value == 0 else {math.inf: "∞", -math.inf: "-∞"}.get(value, "?"), 0, value + 0.0, 0)
    magnitude = int(f"{value:.{figures - 1}e}".partition("e")[2])
    exponent = 0 if -4 <= magnitude < 7 else magnitude
    places = max(figures - 1 - magnitude + exponent, 0)
    mantissa = f"{value / 10.0**exponent:,.{places}f}"
    shown = float(f"{mantissa.replace(',', '')}e{exponent}")
    if places and math.isclose(shown, value, rel_tol=1e-12):
        mantissa = mantissa.rstrip("0").rstrip(".")
    return Digits(mantissa, exponent, shown, 10.0 ** (exponent - places))


def format_quantity(value: float, unit: Unit, figures: int = FIGURES) -> str:
    """A value in N, mm and radians, as plain text in `unit`."""
    space = "" if unit.label in ("", "°", "%") else " "
    return f"{format_number(value / unit.factor, figures)}{space}{unit.label}"


def format_ratio(ratio: float, places: int = 3) -> str:
    """A ratio of demand to capacity, with more places where fewer would hide that it exceeds 1."""
    if not math.isfinite(ratio):
        return str(format_number(ratio))
    while ratio > 1 + 1e-9 and round(ratio, places) <= 1:
        places += 1
    return f"{ratio:.{places}f}"
