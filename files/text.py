"""Read files in the encodings that people save, and replace files in one step."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .problems import InputError, Place, Problem

LARGEST_TEXT_FILE = 8_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


def read_bytes(path: Path, limit: int = LARGEST_TEXT_FILE) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        cause = f"The file cannot be read: {error.strerror}."
        raise InputError(Problem(Place(str(path)), cause, "Check its name, folder and permissions.")) from None
    if len(data) > limit:
        cause = f"The file is larger than the limit of {limit / 1e6:g} MB."
        raise InputError(Problem(Place(str(path)), cause, "Check that it is the right file, or split it."))
    return data


def read_text(path: Path, limit: int = LARGEST_TEXT_FILE) -> str:
    return decode(read_bytes(path, limit), str(path))


def decode(data: bytes, file: str) -> str:
    """Text from UTF-8, UTF-16 or Big5, with or without a byte-order mark, and with `\\n` line ends."""
    encodings = [encoding for mark, encoding in _MARKS if data.startswith(mark)][:1]
    if not encodings and data[:400].count(0) > len(data[:400]) // 10:
        encodings = ["utf-16-le" if data[1:400:2].count(0) > data[:400:2].count(0) else "utf-16-be"]
    for encoding in encodings or ["utf-8", "cp950"]:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").rstrip("\x1a")
    raise InputError(Problem(Place(file), "The file is not text in UTF-8, UTF-16 or Big5.", "Save it as UTF-8."))


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file that takes the place of `path` when the block ends well. Otherwise `path` stays as it was."""
    target = path.resolve()
    scratch = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    try:
        if target.exists() and not target.is_file():
            raise OSError(0, "it is not an ordinary file")
        scratch.touch()
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            scratch.chmod(target.stat().st_mode)
        scratch.replace(target)
    except OSError as error:
        cause = f"The file cannot be written: {error.strerror}."
        remedy = "Check that the folder exists and has room, and that no other program holds the file open."
        raise InputError(Problem(Place(str(path)), cause, remedy)) from None
    finally:
        if os.path.exists(scratch):
            scratch.unlink()


def require_folder(path: Path) -> None:
    """Refuses an output that has nowhere to go, before the work of making it."""
    if not os.path.isdir(path.parent):
        raise InputError(
            Problem(Place(str(path)), f"There is no folder {path.parent}.", "Make it, or correct the name.")
        )


def write_whole(path: Path, data: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(data)
