"""Recognising a file by its content."""

import re
from dataclasses import replace
from pathlib import Path

from fareindex.intake.formats import compressed, delimited, parquet, text, xlsx
from fareindex.intake.table import Source, Table
from fareindex.intake.vendors import (
    anac,
    boe,
    ecb,
    ecb_series,
    error_replies,
    expedia,
    json_replies,
    shares,
    ticket_files,
    yfinance,
)

# Tables whose columns are not the contract's, whichever way they were saved.
LAYOUTS = (expedia, anac, ecb_series, ecb, boe)
PARQUET = b"PAR1"
OLD_OFFICE = b"\xd0\xcf\x11\xe0"
JSON = re.compile(rb'\{\s*(["}]|$)|\[\s*([\[{\]]|$)')
XML = re.compile(rb"<(\?xml|!|html|\w+:\w+)", re.IGNORECASE)


def is_layout_header(cell: str) -> bool:
    return any(layout.is_header(cell) for layout in LAYOUTS)


def prepare(source: Source) -> Path:
    """The file's content, unpacked, and in UTF-8 if it is text. A ticket file is never copied."""
    if source.export or ticket_files.format_of(source.path):
        return source.export or source.path
    file = compressed.unpack(source)
    magic = compressed.head(file, 4)
    if magic == OLD_OFFICE:
        raise source.error("it is an old .xls workbook, or one with a password. Save it as xlsx or CSV.")
    return file if magic in (PARQUET, compressed.ZIP) else text.as_utf8(source, file)


def read(source: Source, file: Path, native: bool) -> Table:
    """The rows of a prepared file. `native` lets DuckDB read a large CSV, at the cost of line numbers."""
    start = compressed.head(file, 4096).lstrip(b"\xef\xbb\xbf \t\r\n")
    if source.export:
        table = replace(parquet.read(source, file), format="DuckDB")
    elif format := ticket_files.format_of(file):
        table = ticket_files.read(source, format)
    elif start.startswith(PARQUET):
        table = parquet.read(source, file)
    elif start.startswith(compressed.ZIP):
        table = xlsx.read(source, file)
    elif JSON.match(start):
        table = json_replies.read(source, file)
    elif XML.match(start):
        error_replies.pass_over_error_page(source, start)
        table = ecb.read_xml(source, file)
    elif mark := yfinance.delimiter(file):
        table = yfinance.read(source, file, mark)
    else:
        table = delimited.read(source, file, native)
    for layout in LAYOUTS:
        if table.kind is None and layout.recognises(table):
            return layout.read(source, table)
    return table if table.kind else shares.complete(source, table)
