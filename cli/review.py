"""`clausebook review`."""

from pathlib import Path

import click

from ..reports.document import Language
from ..reports.printing import Engine
from ..studies.review import review
from ..units import System
from . import _options as options
from ._documents import output, publish, units
from ._progress import Progress


@click.command("review")
@click.argument("proposal", nargs=-1, required=True)
@click.option("--project", type=options.PATH, help="A project whose members are checked before and after.")
@click.option("--tests", metavar="T", help="Laboratory tests: a file, or a shipped set.")
@click.option("--against", default="", metavar="CODE", help="The older edition, if not the one that PROPOSAL extends.")
@click.option("--code", default="", help="The code through which an amendment to a library is seen.")
@output
@options.as_json
@options.language
@units
@options.engine
@options.provisions
def command(
    proposal: tuple[str, ...],
    project: Path | None,
    tests: str | None,
    against: str,
    code: str,
    output: Path | None,
    as_json: bool,
    lang: Language | None,
    units: System | None,
    engine: Engine,
    provisions: tuple[Path, ...],
) -> None:
    """Show what a proposed change would do: to the text, to members, and to safety against tests.

    PROPOSAL is one or more amendments, each a file or a shipped one; or an edition, and then the older one.
    """
    from ..reports.review import review_document

    with Progress("Reviewing") as bar:
        found = review(
            proposal, project, tests, against=against, code=code, provisions=provisions, progress=bar.through
        )
    if found.project and found.project.building:
        options.note(found.project.building.notes)
    if output or not as_json:
        publish(review_document(found, lang, units, for_terminal=not output), output, engine)
    if as_json:
        options.print_json(found.as_json())
