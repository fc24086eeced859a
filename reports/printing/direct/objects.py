"""PDF's numbered objects, and the file that holds them (ISO 32000-1, 7.3 and 7.5).

A long book has tens of thousands of links, which pikepdf takes seconds to make and save.
"""

from __future__ import annotations

import hashlib
import struct
import zlib
from collections.abc import Sequence
from itertools import accumulate

_EFFORT = 3
"""Of zlib, whose usual 6 is much slower for a slightly smaller file."""
_ENTRY = struct.Struct(">BIH")
_AT_OFFSET, _PACKED = 1, 2
_MOST_PACKED = 200


def string(text: str) -> str:
    """In hexadecimal, so that no character of it can be read as syntax."""
    encoded = text.encode() if text.isascii() else f"\ufeff{text}".encode("utf-16-be", "replace")
    return f"<{encoded.hex()}>"


class Objects:
    """Each method takes PDF's own syntax, and gives the reference by which other objects name the new one."""

    def __init__(self) -> None:
        self._file = bytearray(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._entries = [_ENTRY.pack(0, 0, 0xFFFF)]

    def reserve(self) -> str:
        """A reference for an object that is added later."""
        self._entries.append(b"")
        return f"{len(self._entries) - 1} 0 R"

    def add(self, body: str | bytes, reserved: str = "") -> str:
        reference = reserved or self.reserve()
        number = int(reference.partition(" ")[0])
        self._entries[number] = _ENTRY.pack(_AT_OFFSET, len(self._file), 0)
        self._file += b"%d 0 obj\n%b\nendobj\n" % (number, body.encode() if isinstance(body, str) else body)
        return reference

    def stream(self, content: bytes, keys: str = "", reserved: str = "") -> str:
        packed = zlib.compress(content, _EFFORT)
        head = f"<<{keys}/Filter/FlateDecode/Length {len(packed)}>>".encode()
        return self.add(b"%b\nstream\n%b\nendstream" % (head, packed), reserved)

    def pack(self, bodies: Sequence[str]) -> list[str]:
        """Many small objects, in ASCII, compressed together."""
        references = []
        for start in range(0, len(bodies), _MOST_PACKED):
            some, first = bodies[start : start + _MOST_PACKED], len(self._entries)
            numbers, offsets = range(first, first + len(some)), accumulate((len(each) + 1 for each in some), initial=0)
            index = "".join([f"{number} {offset} " for number, offset in zip(numbers, offsets, strict=False)])
            self._entries += [_ENTRY.pack(_PACKED, numbers.stop, place) for place in range(len(some))]
            self.stream((index + "\n".join(some)).encode("ascii"), f"/Type/ObjStm/N {len(some)}/First {len(index)}")
            references += [f"{number} 0 R" for number in numbers]
        return references

    def finished(self, catalogue: str, information: str) -> bytes:
        start, identity, table = len(self._file), hashlib.sha256(self._file).hexdigest()[:32], self.reserve()
        self._entries[-1] = _ENTRY.pack(_AT_OFFSET, start, 0)
        keys = f"/Type/XRef/W[1 4 2]/Size {len(self._entries)}/Root {catalogue}/Info {information}"
        self.stream(b"".join(self._entries), f"{keys}/ID[<{identity}><{identity}>]", table)
        return bytes(self._file + b"startxref\n%d\n%%%%EOF\n" % start)
