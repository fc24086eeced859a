"""The command line: a thin door onto the public API. Each module here with a `command` is one command."""

import gc
import importlib
import io
import os
import sys
from pathlib import Path

import click

from .. import __version__
from ..files import InputError

BAD_INPUT, INTERRUPTED = 2, 130
MOST_PROBLEMS = 100


class _Commands(click.Group):
    """Imports a command only when it is run, so that each starts as fast as its own needs allow."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(path.stem for path in Path(__file__).parent.glob("[a-z]*.py"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.list_commands(ctx):
            return None
        command: click.Command = importlib.import_module(f".{cmd_name}", __name__).command
        return command


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="clausebook", message="%(prog)s %(version)s")
def commands() -> None:
    """Check structural members clause by clause, and write the calculation book.

    Exit status: 0 nothing fails; 1 a check fails; 2 bad input, and nothing is written; 3 nothing fails, but a check
    needs input or is out of scope.
    """


def run(arguments: list[str] | None = None) -> int:
    """Run one command and give its exit status. A command returns its own, or nothing for 0."""
    try:
        return commands.main(arguments, "clausebook", standalone_mode=False) or 0
    except InputError as error:
        more = len(error.problems) - MOST_PROBLEMS
        lines = [*map(str, error.problems[:MOST_PROBLEMS]), *([f"... and {more} more."] if more > 0 else [])]
        click.echo("\n".join(lines), err=True)
    except click.ClickException as error:
        error.show()
    except click.Abort:
        return INTERRUPTED
    except OSError as error:  # such as a full disk under standard output, which must not pass for a failed check
        click.echo(f"{error.filename or 'Output'}: {error.strerror or error}.", err=True)
    return BAD_INPUT


def main() -> None:
    # Threads cost NumPy more to start than they save on arrays of this shape.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # pydantic would read every installed package's metadata to look for plug-ins, of which we use none.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    # Importing and composing make many objects and little garbage, so collecting at the usual rate is time lost.
    gc.set_threshold(100_000, 100)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
    status = run()
    gc.freeze()
    sys.exit(status)
