"""The room that text takes on a terminal."""

from unicodedata import east_asian_width


def terminal_width(text: str) -> int:
    """A Chinese character takes two places."""
    return sum(1 + (east_asian_width(character) in "WF") for character in text)
