"""Rewrite the tables of docs/validation.md. Name the public database's CSV files to rewrite its table too."""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from clausebook.studies.validation import Statistics, Validation, read_tests, shipped_sets
from clausebook.studies.validation.survey import applicable

PAGE = Path(__file__).resolve().parent.parent / "docs" / "validation.md"
HEAD = "| Tests | Code | Count | Mean (CoV) | Least | Within its limits |\n|---|---|--:|--:|--:|--:|"


def spread(figures: Statistics) -> str:
    return f"{figures.mean:.2f}" + ("" if figures.cov is None else f" ({figures.cov:.2f})")


def row(tests: str, result: Validation, every: Statistics, within: Statistics) -> str:
    limited = f"{within.count}: {spread(within)}" if within.count else "0"
    return f"| {tests} | `{result.method.name}` | {every.count} | {spread(every)} | {every.least:.2f} | {limited} |"


def shipped_rows() -> Iterator[str]:
    for name in shipped_sets():
        for result in applicable(read_tests(name)):
            yield row(f"`{name}`", result, result.summary, result.within_limits)


def database_rows(files: Iterable[str]) -> Iterator[str]:
    for file in files:
        rows: dict[str, list[str]] = {}
        for result in applicable(read_tests(file)):
            print(file, result.method.name, file=sys.stderr)
            for series, within in result.by_series_within_limits.items():
                if (every := result.by_series[series]).count:
                    rows.setdefault(series, []).append(row(f"{result.tests.name}, {series}", result, every, within))
        yield from (line for lines in rows.values() for line in lines)


def rewrite(mark: str, rows: Iterable[str]) -> None:
    table = "\n".join((f"<!-- {mark} -->", HEAD, *rows, "<!-- end -->"))
    text = re.sub(f"<!-- {mark} -->.*?<!-- end -->", lambda _: table, PAGE.read_text("utf-8"), flags=re.DOTALL)
    PAGE.write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    rewrite("shipped sets", shipped_rows())
    if sys.argv[1:]:
        rewrite("public database", database_rows(sys.argv[1:]))
