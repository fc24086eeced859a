"""`check` on 1,000,000 force rows, 5,000 SRC columns and 50 sections, and how it grows from a tenth of that."""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .harness import CLAUSEBOOK, Ratio, run_command
from .tower import write_tower

_BARE_PASS = "import csv, sys\nfor row in csv.reader(open(sys.argv[1], newline='')): pass"
_SMALL = "100,000 rows"


def measure() -> Iterator[Ratio]:
    with tempfile.TemporaryDirectory() as folder:
        project, _ = write_tower(Path(folder), storeys=5, columns=100)
        small = run_command([*CLAUSEBOOK, "check", project], repeats=2)
        project, forces = write_tower(Path(folder), storeys=50, columns=100)
        large = run_command([*CLAUSEBOOK, "check", project], repeats=2)
        bare = run_command([sys.executable, "-c", _BARE_PASS, forces], repeats=3, exits=[0])
    yield Ratio("check of 1,000,000 rows, CPU time", large.cpu_seconds, "a bare csv.reader pass", bare.cpu_seconds, 10)
    yield Ratio("the same, by the clock", large.wall_seconds, "a bare csv.reader pass", bare.wall_seconds, 10)
    yield Ratio("its peak memory", large.peak_megabytes, "the budget", 1500, 1, "MB")
    yield Ratio("its CPU time, for ten times the rows", large.cpu_seconds, _SMALL, small.cpu_seconds, 10)
    yield Ratio("its memory, for ten times the rows", large.peak_megabytes, _SMALL, small.peak_megabytes, 10, "MB")
