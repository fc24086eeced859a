"""Read users' files, say what is wrong with them, and write files whole."""

from .problems import InputError, Place, Problem, gathering, nearest
from .terminal import terminal_width
from .text import decode, read_bytes, read_text, replacing, require_folder, write_whole

__all__ = [
    "InputError",
    "Place",
    "Problem",
    "decode",
    "gathering",
    "nearest",
    "read_bytes",
    "read_text",
    "replacing",
    "require_folder",
    "terminal_width",
    "write_whole",
]
