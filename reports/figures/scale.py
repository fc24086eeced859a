"""The range, ticks and position on the sheet of one axis of a chart."""

import math
from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from .chart import Axis

Value = TypeVar("Value", float, NDArray[np.float64])
_LARGEST = 1e150  # Beyond it a difference of two values, or its square, could overflow.


@dataclass(frozen=True)
class Scale:
    """`low` lies at the sheet's coordinate `start` and `high` at `end`."""

    low: float
    high: float
    ticks: tuple[tuple[float, str], ...]
    start: float = 0.0
    end: float = 1.0

    def __call__(self, value: Value) -> Value:
        return self.start + (value - self.low) * ((self.end - self.start) / (self.high - self.low))

    def clamped(self, value: float) -> float:
        return self(min(max(value, self.low), self.high))

    def between(self, start: float, end: float) -> "Scale":
        return replace(self, start=start, end=end)


def drawable(values: NDArray[np.float64]) -> NDArray[np.bool_]:
    return np.abs(values) < _LARGEST


def fit_scale(axis: Axis, values: NDArray[np.float64], intervals: float, step: float | None = None) -> Scale:
    """Round limits about the values, with at most about `intervals` steps between them."""
    if axis.categories:
        return Scale(-0.5, len(axis.categories) - 0.5, tuple(enumerate(axis.categories)))
    low, high = data_range(axis, values)
    step = step or round_step((high - low) / max(intervals, 2))
    # A little air keeps a peak off the frame, but data that starts at zero starts at the frame.
    air = 0.02 * (high - low)
    if axis.low is None:
        low = 0.0 if 0 <= low < air else math.floor(2 * (low - air) / step) * step / 2
    if axis.high is None:
        high = 0.0 if -air < high <= 0 else math.ceil(2 * (high + air) / step) * step / 2
    indices = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    largest = max(abs(low), abs(high))
    return Scale(low, high, tuple((index * step, _tick_label(index * step, step, largest)) for index in indices))


def data_range(axis: Axis, values: NDArray[np.float64]) -> tuple[float, float]:
    known = [*(limit for limit in (axis.low, axis.high) if limit is not None)]
    values = values[drawable(values)]
    known += [float(values.min()), float(values.max())] if values.size else []
    low = min(known, default=0.0) if axis.low is None else axis.low
    high = max(known, default=1.0) if axis.high is None else axis.high
    if high - low > 1e-9 * max(abs(low), abs(high), 1e-100):
        return low, high
    if axis.low is not None and axis.high is not None:
        raise ValueError(f"An axis must end above its start, not run from {low} to {high}.")
    spread = 0.1 * abs(low) if abs(low) > 1e-100 else 1.0
    return (low - spread if axis.low is None else low), (high + spread if axis.high is None else high)


def round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def _tick_label(value: float, step: float, largest: float) -> str:
    if value == 0:
        return "0"
    decimals = -math.floor(math.log10(step) + 1e-9)
    if largest >= 1e8 or largest < 1e-4:
        mantissa, exponent = f"{value:.{max(0, math.floor(math.log10(largest)) + decimals)}e}".split("e")
        return f"{mantissa}e{int(exponent)}".replace("-", "−")
    return f"{value:,.{max(0, decimals)}f}".replace("-", "−")
