"""`check` on 1,000,000 force rows from XLSX, against the same rows from CSV."""

import csv
import tempfile
from collections.abc import Iterator
from pathlib import Path

from .harness import CLAUSEBOOK, Ratio, run_command
from .tower import write_tower

_PEER = "the same rows from CSV"


def measure() -> Iterator[Ratio]:
    import xlsxwriter

    with tempfile.TemporaryDirectory() as folder:
        project, forces = write_tower(Path(folder), storeys=50, columns=100)
        plain = run_command([*CLAUSEBOOK, "check", project], repeats=2)
        workbook, options = forces.with_suffix(".xlsx"), {"constant_memory": True, "strings_to_numbers": True}
        with xlsxwriter.Workbook(workbook, options) as book, forces.open(newline="") as file:
            sheet = book.add_worksheet()
            for number, row in enumerate(csv.reader(file)):
                sheet.write_row(number, 0, row)
        project.write_text(project.read_text(encoding="utf-8").replace(forces.name, workbook.name), encoding="utf-8")
        packed = run_command([*CLAUSEBOOK, "check", project])
    yield Ratio("check of 1,000,000 rows from XLSX, CPU time", packed.cpu_seconds, _PEER, plain.cpu_seconds)
    yield Ratio("its peak memory", packed.peak_megabytes, "the budget", 1500, 1, "MB")
