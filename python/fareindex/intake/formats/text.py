"""Turning a text file of any common encoding into UTF-8."""

import codecs
from collections.abc import Iterator
from pathlib import Path

from fareindex.intake.formats.compressed import head
from fareindex.intake.table import Source
from fareindex.intake.values import limits

# UTF-32's little-endian mark starts with UTF-16's, so it comes first.
MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
ASSUMED = "assumed_encoding"


def _as_cp1252(error: UnicodeError) -> tuple[str, int]:
    """Read the bytes that are not UTF-8 as Windows would, which also serves a file joined from both."""
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", "replace"), error.end


codecs.register_error(ASSUMED, _as_cp1252)


def as_utf8(source: Source, file: Path) -> Path:
    """The file itself if it is UTF-8, with or without a byte-order mark, or else a copy that is."""
    start = head(file, 4096)
    encoding = next((name for mark, name in MARKS.items() if start.startswith(mark)), None) or _unmarked(
        start
    )
    errors = "strict"
    if encoding is None:
        if start.count(0) > 2:
            raise source.error("it is not text, Parquet or an xlsx workbook.")
        if _is_utf8(file):
            return file
        encoding = source.setting("encoding")
    if encoding is None:
        # Codes, dates and prices read the same in every code page. Loading warns if other text is kept.
        encoding, errors = "utf-8", ASSUMED
        source.used[ASSUMED] = source.used["encoding"] = "cp1252"
    copy = source.scratch / "utf8"
    try:
        with copy.open("w", encoding="utf-8", newline="") as output:
            output.writelines(codecs.iterdecode(_chunks(file), encoding, errors))
    except UnicodeError as error:
        raise source.error(f"it is not valid {encoding} text ({error}). Check --encoding.") from None
    return copy


def _unmarked(start: bytes) -> str | None:
    """UTF-16 without a mark shows in the zero byte of each ASCII character."""
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 50:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _is_utf8(file: Path) -> bool:
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        for chunk in _chunks(file):
            if not chunk.isascii() or decoder.getstate()[0]:
                decoder.decode(chunk)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return False
    return True


def _chunks(file: Path) -> Iterator[bytes]:
    with file.open("rb") as stream:
        while chunk := stream.read(limits.MIB):
            yield chunk
