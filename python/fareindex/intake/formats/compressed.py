"""Unpacking gzip, bzip2, xz and zip files, within a limit."""

import bz2
import gzip
import lzma
import zipfile
import zlib
from collections.abc import Callable
from pathlib import Path, PurePosixPath
from typing import Any

from fareindex.intake.table import Source
from fareindex.intake.values import limits

ZIP = b"PK\x03\x04"
STREAMS: dict[bytes, Callable[[Path], Any]] = {
    b"\x1f\x8b": gzip.open,
    b"BZh": bz2.open,
    b"\xfd7zXZ\x00": lzma.open,
}
# zipfile raises RuntimeError for a password, and NotImplementedError for an unknown method.
DAMAGE = (EOFError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)
LAYERS = 2


def head(file: Path, size: int = 8) -> bytes:
    with file.open("rb") as stream:
        return stream.read(size)


def unpack(source: Source) -> Path:
    """The file itself, or its unpacked content. A workbook is left as it is."""
    file = source.path
    for layer in range(LAYERS + 1):
        target = source.scratch / f"unpacked{layer}"
        try:
            if not _unpack_layer(source, file, target):
                return file
        except (*DAMAGE, OSError) as error:
            if isinstance(error, OSError) and error.errno not in (None, 22):
                raise  # the disk's fault, not the file's
            raise source.error(f"the compressed file is damaged, cut short or locked ({error}).") from None
        file = target
    raise source.error(f"it is compressed more than {LAYERS} times over. Unpack it first.")


def _unpack_layer(source: Source, file: Path, target: Path) -> bool:
    start = head(file)
    for magic, open_stream in STREAMS.items():
        if start.startswith(magic):
            with open_stream(file) as stream:
                _copy(source, stream, target)
            return True
    if not start.startswith(ZIP):
        return False
    with zipfile.ZipFile(file) as archive:
        _check_size(source, sum(member.file_size for member in archive.infolist()))
        if "[Content_Types].xml" in archive.namelist():
            return False
        members = [
            member
            for member in archive.infolist()
            if not member.is_dir() and not PurePosixPath(member.filename).name.startswith(".")
        ]
        if len(members) != 1:
            raise source.error(
                f"the archive holds {len(members)} files, and only one can be read. Unpack it and load the "
                "folder; save an OpenDocument or Numbers sheet as xlsx.",
            )
        with archive.open(members[0]) as stream:
            _copy(source, stream, target)
    return True


def _copy(source: Source, stream: Any, target: Path) -> None:
    with target.open("wb") as output:
        while chunk := stream.read(limits.MIB):
            output.write(chunk)
            _check_size(source, output.tell())


def _check_size(source: Source, size: int) -> None:
    if size > limits.EXPANSION_FLOOR and size > limits.EXPANSION * source.path.stat().st_size:
        raise source.error(
            f"it unpacks to over {limits.EXPANSION} times its size, which is the limit. "
            "If that is right, unpack it first."
        )
