"""Bad input, told as file, line, cause and remedy."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Where something was written. `key` is a dotted path, or a cell such as `Sheet1!C7`."""

    file: str
    line: int = 0
    key: str = ""

    def __str__(self) -> str:
        where = f"{self.file}:{self.line}" if self.line else self.file
        return f"{where}: {self.key}" if self.key else where


@dataclass(frozen=True)
class Problem:
    place: Place
    cause: str
    remedy: str

    @classmethod
    def of(cls, place: Place, error: ValueError) -> "Problem":
        """From an error whose last line is the remedy. Typed text in its cause may hold line breaks."""
        cause, parted, remedy = str(error).rpartition("\n")
        return cls(place, cause, remedy) if parted else cls(place, remedy, "")

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" + (f"\n  {self.remedy}" if self.remedy else "")


class InputError(Exception):
    """Every problem that was found in the input, at once."""

    def __init__(self, *problems: Problem) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__("\n".join(map(str, self.problems)))


@contextmanager
def gathering(problems: list[Problem]) -> Iterator[None]:
    """Adds the block's problems to a list and goes on, so that all of a file's can be told at once."""
    try:
        yield
    except InputError as error:
        problems += error.problems


def nearest(word: str, known: Iterable[str]) -> str:
    """A remedy that names the known word most like `word`, or lists the known words."""
    from difflib import SequenceMatcher, get_close_matches

    by_lower = {name.lower(): name for name in known}
    if close := get_close_matches(typed := word.lower()[:80], by_lower, n=3, cutoff=0.6):
        likeness = {name: SequenceMatcher(None, name, typed).ratio() for name in close}
        # Of equals none is preferred: M is no nearer to My than to Mx.
        best = sorted(by_lower[name] for name in close if likeness[name] == likeness[close[0]])
        return "Did you mean " + " or ".join(f'"{name}"' for name in best) + "?"
    names = list(by_lower.values())
    return f"Use one of: {', '.join(names[:24])}{', ...' if len(names) > 24 else '.'}" if names else "Remove it."
