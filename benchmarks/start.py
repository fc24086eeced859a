"""`check` on one member, from a cold process, against merely importing the libraries that it stands on."""

import compileall
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from clausebook import init

from .harness import CLAUSEBOOK, ROOT, Ratio, run_command

IMPORTS = "import numpy, pydantic, yaml"


def measure() -> Iterator[Ratio]:
    # The libraries were compiled when they were installed. So is this package, unless it runs from a checkout.
    for package in ROOT.glob("*/__init__.py"):
        compileall.compile_dir(package.parent, quiet=1)
    with tempfile.TemporaryDirectory() as folder:
        init(file := Path(folder) / "beam.yaml")
        commands = ([*CLAUSEBOOK, "check", file], [sys.executable, "-c", IMPORTS])
        run_command(commands[0])  # fills the cache of provisions
        ours, theirs = zip(
            *([run_command(command).wall_seconds for command in commands] for _ in range(9)), strict=True
        )
    yield Ratio("check on one beam", min(ours), f'python -c "{IMPORTS}"', min(theirs), at_most=3)
