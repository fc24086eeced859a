"""What a number of ratios of test to prediction amount to."""

from collections.abc import Iterable
from dataclasses import dataclass
from statistics import fmean, stdev


@dataclass(frozen=True)
class Statistics:
    """`cov` is the sample standard deviation over the mean, and so needs two ratios."""

    count: int
    mean: float | None
    cov: float | None
    least: float | None
    greatest: float | None
    below_one: int

    @classmethod
    def of(cls, ratios: Iterable[float | None]) -> "Statistics":
        known = [ratio for ratio in ratios if ratio is not None]
        mean = fmean(known) if known else None
        cov = stdev(known) / mean if mean and len(known) > 1 else None
        ends = (min(known, default=None), max(known, default=None))
        return cls(len(known), mean, cov, *ends, sum(ratio < 1 for ratio in known))
