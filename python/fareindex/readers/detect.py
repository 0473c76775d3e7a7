"""Recognising a file by its content."""

from pathlib import Path

from fareindex.readers import compressed, delimited, expedia, parquet, text
from fareindex.readers.table import Source, Table

LAYOUTS = (expedia,)
LAYOUT_HEADERS = expedia.HEADERS


def prepare(source: Source) -> Path:
    """The file's content, unpacked, and in UTF-8 if it is text."""
    file = compressed.unpack(source)
    return file if compressed.head(file, 4) in (b"PAR1", compressed.ZIP) else text.as_utf8(source, file)


def read(source: Source, file: Path, native: bool) -> Table:
    """The rows of a prepared file. `native` lets DuckDB read a large CSV, at the cost of line numbers."""
    start = compressed.head(file, 4096)
    table = parquet.read(source, file) if start.startswith(b"PAR1") else delimited.read(source, file, native)
    for layout in LAYOUTS:
        if table.kind is None and layout.recognises(table):
            return layout.read(source, table)
    return table
