"""`clausebook verify`."""

from dataclasses import asdict
from pathlib import Path

import click

from . import _options as options

_MOST_LINES = 40
_RESPECTS = {"inputs": "Attached inputs", "rules": "Rules", "results": "Results", "pages": "Printed pages"}


@click.command("verify")
@click.argument("book", type=options.PATH)
@click.option("--project", type=options.PATH, help="Also say whether the book still matches this project file.")
@click.option("--extract", type=options.PATH, metavar="FOLDER", help="Also save the book's inputs in this new folder.")
@click.option("--font", type=options.PATH, help="The font that the book was printed in, if it was your own.")
@options.as_json
def command(book: Path, project: Path | None, extract: Path | None, font: Path | None, as_json: bool) -> int:
    """Work a PDF book again from the inputs that it carries, and name what differs.

    Exit status: 0 it agrees; 1 it differs; 2 the file is not a book.
    """
    from ..reports.verification import read_book, verify_book

    carried = read_book(book)
    found = verify_book(carried, project, font)
    if extract:
        options.note(_shown(note) for note in (*carried.extract(extract), f"The inputs are in {extract}."))
    if as_json:
        options.print_json({"format": 1, "agrees": found.agrees, **asdict(found)})
        return int(not found.agrees)
    for key, name in (_RESPECTS | ({"project": str(project)} if project else {})).items():
        lines = getattr(found, key)
        click.echo(f"{name}: {'not compared' if lines is None else 'DIFFERENT' if lines else 'the same'}")
        more = (
            [f"... and {len(lines) - _MOST_LINES} more; --json lists them all."] if (lines or ())[_MOST_LINES:] else []
        )
        for line in (*(lines or ())[:_MOST_LINES], *more):
            click.echo(f"  {_shown(line)}")
    for note in found.notes:
        click.echo(_shown(note))
    click.echo("The book agrees." if found.agrees else "The book does NOT agree.")
    return int(not found.agrees)


def _shown(text: str) -> str:
    """Text from a book is untrusted, so its control characters are shown and never obeyed."""
    return options.columns([[text]])
