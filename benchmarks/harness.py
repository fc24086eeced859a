"""What a benchmark module reports, and the clocks that it measures with.

A benchmark module is any file of this folder with a function `measure() -> Iterable[Ratio]`.
"""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CLAUSEBOOK = (sys.executable, "-P", "-m", "clausebook")


@dataclass(frozen=True)
class Ratio:
    """Our figure over a peer's, both from this run. Less is better: "10 times as fast" is `at_most=0.1`."""

    what: str
    ours: float
    peer: str
    theirs: float
    at_most: float | None = None
    unit: str = "s"

    @property
    def value(self) -> float:
        return self.ours / self.theirs

    @property
    def misses(self) -> bool:
        return self.at_most is not None and not self.value <= self.at_most


class MissingPeerError(Exception):
    """A peer program is not installed. The message says how to get it."""


@dataclass(frozen=True)
class Usage:
    """What one process took. Its CPU time counts all its threads."""

    cpu_seconds: float
    wall_seconds: float
    peak_megabytes: float


def cpu_seconds(work: Callable[[], object], repeats: int = 5, calls: int = 1) -> float:
    """The CPU time of one call: the least of `repeats` timings, each the mean of `calls` calls."""
    timings = []
    for _ in range(repeats):
        start = time.process_time()
        for _ in range(calls):
            work()
        timings.append((time.process_time() - start) / calls)
    return min(timings)


def run_command(command: Sequence[str | Path], repeats: int = 1, exits: Sequence[int] = (0, 1, 3)) -> Usage:
    """The usage of the quickest of `repeats` runs of a command, which must end with one of `exits`. POSIX only."""
    return min((_run_once(command, exits) for _ in range(repeats)), key=lambda usage: usage.cpu_seconds)


def _run_once(command: Sequence[str | Path], exits: Sequence[int]) -> Usage:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        wall = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        message = errors.read().decode(errors="replace")
    # A crash exits with 1, as a failed check does, and must not be timed as a quick run.
    if process.returncode not in exits or "Traceback (most recent call last)" in message:
        raise RuntimeError(f"{' '.join(map(str, command))} exited with {process.returncode}:\n{message[-2000:]}")
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Usage(usage.ru_utime + usage.ru_stime, wall, usage.ru_maxrss * bytes_per_unit / 1e6)
