"""`clausebook check`."""

from pathlib import Path

import click

from .. import check
from . import _options as options


@click.command("check")
@options.project_file
@options.as_json
@options.amend
def command(file: Path, as_json: bool, amend: tuple[str, ...]) -> int:
    """Check every member of a project, clause by clause."""
    results = check(file, amend=amend)
    if as_json:
        options.print_json(results.as_json())
    else:
        for member in results.members:
            click.echo(options.columns([[member.id, member.code.name, member.status]]))
            rows = [[v.rule.clause, v.check, v.status, f"{v.ratio:.3f}" if v.ratio else ""] for v in member.verdicts]
            click.echo(options.columns(rows, "  "))
    return results.exit_code
