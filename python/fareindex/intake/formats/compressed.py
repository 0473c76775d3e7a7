"""Unpacking gzip, bzip2, xz and zip files, within a limit."""

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path, PurePosixPath
from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.values import limits

ZIP = b"PK\x03\x04"
STREAMS: dict[bytes, Callable[[Any], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
# zipfile raises RuntimeError for a password, and NotImplementedError for an unknown method.
DAMAGE = (EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)
LAYERS = 2
WORKBOOK = "[Content_Types].xml"


def head(file: Path, size: int = 8) -> bytes:
    with file.open("rb") as stream:
        return stream.read(size)


def unpack(source: Source) -> Path:
    """The file itself, or its unpacked content. A workbook is left as it is."""
    file = source.path
    try:
        for layer in range(LAYERS + 1):
            if not head(file).startswith((*STREAMS, ZIP)) or _is_workbook(source, file):
                return file
            packed, file = file, source.scratch / f"unpacked{layer}"
            with packed.open("rb") as stream, file.open("wb") as output:
                output.writelines(chunks(source, stream, depth=1))
    except (*DAMAGE, OSError) as error:
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise  # the disk's fault, not the file's
        raise source.error(f"the compressed file is damaged, cut short or locked ({error}).") from None
    raise source.error(f"it is compressed more than {LAYERS} times over. Unpack it first.")


def members(stream: Any, depth: int = LAYERS, name: str = "") -> Iterator[tuple[str, Any]]:
    """The unpacked stream, or that of each file in a zip archive, after its name as messages give it."""
    start = stream.peek(8) if depth else b""
    if opener := next((each for magic, each in STREAMS.items() if start.startswith(magic)), None):
        with opener(stream) as inner:
            yield from members(inner, depth - 1, name)
    elif start.startswith(ZIP):
        with zipfile.ZipFile(stream) as archive:
            for member in filter(_is_data, archive.infolist()):
                with archive.open(member) as inner:
                    yield from members(inner, depth - 1, f"{member.filename[:100]!r}: ")
    else:
        yield name, stream


def chunks(source: Source, stream: Any, depth: int = LAYERS) -> Iterator[bytes]:
    """All the unpacked bytes, unless they pass the limit."""
    size = 0
    for _, member in members(stream, depth):
        while chunk := member.read(limits.MIB):
            _check_size(source, size := size + len(chunk))
            yield chunk


def _is_data(member: zipfile.ZipInfo) -> bool:
    return not member.is_dir() and not PurePosixPath(member.filename).name.startswith(".")


def _is_workbook(source: Source, file: Path) -> bool:
    """Any other archive must hold one file."""
    if not head(file).startswith(ZIP):
        return False
    with zipfile.ZipFile(file) as archive:
        _check_size(source, sum(member.file_size for member in archive.infolist()))
        if WORKBOOK not in archive.namelist() and (count := sum(map(_is_data, archive.infolist()))) != 1:
            raise source.error(
                f"the archive holds {count} files, and only one can be read. Unpack it and load the "
                "folder; save an OpenDocument or Numbers sheet as xlsx.",
            )
        return WORKBOOK in archive.namelist()


def _check_size(source: Source, size: int) -> None:
    if size > limits.EXPANSION_FLOOR and size > limits.EXPANSION * source.path.stat().st_size:
        raise source.error(
            f"it unpacks to over {limits.EXPANSION} times its size, which is the limit. "
            "If that is right, unpack it first."
        )
