"""A file's text as a stream, through any compression, with no copy on the disk."""

import codecs
import gzip
import io
import zipfile
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import Any, TextIO

from fareindex.intake.formats import compressed
from fareindex.intake.values import limits
from fareindex.intake.vendors.ticket_files.ticket import FileFaultError

DAMAGE = (*compressed.DAMAGE, gzip.BadGzipFile, OSError)


def texts(path: Path) -> Iterator[tuple[str, TextIO]]:
    """The file's text, or that of each file in a zip archive, after its name as messages give it."""
    with path.open("rb") as stream:
        yield from _layers(stream, "", compressed.LAYERS)


def _layers(stream: Any, name: str, depth: int) -> Iterator[tuple[str, TextIO]]:
    start = stream.peek(8)[:8]
    unpack = next((each for magic, each in compressed.STREAMS.items() if start.startswith(magic)), None)
    if unpack and depth:
        with unpack(stream) as inner:
            yield from _layers(inner, name, depth - 1)
    elif start.startswith(compressed.ZIP) and depth:
        with zipfile.ZipFile(stream) as archive:
            for member in archive.infolist():
                if not member.is_dir() and not PurePosixPath(member.filename).name.startswith("."):
                    with archive.open(member) as inner:
                        yield from _layers(inner, f"{member.filename[:100]!r}: ", depth - 1)
    else:
        yield name, io.TextIOWrapper(stream, _encoding(start), errors="replace")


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
