"""`clausebook init`."""

from pathlib import Path

import click

from ..projects.starter import init
from ..rules import Language
from . import _options as options


@click.command("init")
@click.argument("file", type=options.PATH, default="project.yaml")
@options.language
def command(file: Path, lang: Language | None) -> None:
    """Write a commented starter file, project.yaml unless FILE is given."""
    init(file, lang or "zh-TW")
    click.echo(file)
    options.note([f"Edit it, then run: clausebook report {file}"])
