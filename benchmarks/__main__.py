"""Run the benchmark modules, and print every ratio beside its peer and its target."""

import argparse
import importlib
import os
import platform
import subprocess
import sys
from pathlib import Path

from .harness import MissingPeerError, Ratio


def discover() -> list[str]:
    """The modules that define `measure`, found without importing them or their peers."""
    files = sorted(Path(__file__).parent.glob("*.py"))
    return [file.stem for file in files if "\ndef measure(" in file.read_text(encoding="utf-8")]


def describe(ratio: Ratio) -> str:
    verdict = "" if ratio.at_most is None else f"; target {ratio.at_most:g} or less: "
    if verdict:
        verdict += "MISSED" if ratio.misses else "met"
    return (
        f"  {ratio.what}\n    {ratio.ours:.4g} {ratio.unit} against {ratio.theirs:.4g} {ratio.unit} ({ratio.peer}): "
        f"ratio {ratio.value:.3g}{verdict}"
    )


def run(name: str) -> int:
    print(name, flush=True)
    missed = False
    try:
        for ratio in importlib.import_module(f".{name}", __package__).measure():
            print(describe(ratio), flush=True)
            missed |= ratio.misses
    except (MissingPeerError, ModuleNotFoundError) as error:
        print(f"  NOT MEASURED: {error}")
        return 1
    return int(missed)


def main() -> int:
    known = discover()
    parser = argparse.ArgumentParser(description=__doc__, epilog="Exit 1: a target is missed or is not measured.")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"of {', '.join(known)}; all by default")
    names = parser.parse_args().names or known
    if unknown := sorted(set(names) - set(known)):
        parser.error(f"no benchmark is called {', '.join(unknown)}; choose from {', '.join(known)}")
    if len(names) == 1:
        return run(names[0])
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    sys.stdout.flush()
    # A process each: a child's peak memory counts from its parent's, so one module's leftovers would skew the next.
    return int(any([subprocess.call([sys.executable, "-P", "-m", str(__package__), name]) for name in names]))  # noqa: C419


if __name__ == "__main__":
    sys.exit(main())
