"""A file's text as a stream, through any compression, with no copy on the disk."""

import codecs
import io
from collections.abc import Iterator
from pathlib import Path
from typing import TextIO

from fareindex.intake.formats import compressed
from fareindex.intake.values import limits
from fareindex.intake.vendors.ticket_files.ticket import FileFaultError

DAMAGE = (*compressed.DAMAGE, OSError)


def texts(path: Path) -> Iterator[tuple[str, TextIO]]:
    with path.open("rb") as file:
        for name, stream in compressed.members(file):
            yield name, io.TextIOWrapper(stream, _encoding(stream.peek(8)[:8]), errors="replace")


def _encoding(start: bytes) -> str:
    """Every field that is read is ASCII, so a code page does not matter."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if len(start) == 8 and all(start[0::2]) and not any(start[1::2]):
        return "utf-16-le"
    if len(start) == 8 and all(start[1::2]) and not any(start[0::2]):
        return "utf-16-be"
    return "utf-8-sig"


def lines(text: TextIO) -> Iterator[tuple[int, str]]:
    """The lines that are not blank, with their numbers, and without what file transfers leave around them."""
    number = 0
    while line := text.readline(limits.LINE_BYTES):
        number += 1
        if len(line) == limits.LINE_BYTES:
            raise FileFaultError(f"line {number} is over {limits.LINE_BYTES // limits.MIB} MiB, the limit.")
        if line := line.strip(" \t\n\0\x03\x04\x0c\x1a\ufeff"):
            yield number, line
