"""Writing a query's result as CSV that is safe to open in a spreadsheet."""

import re
from typing import BinaryIO

import duckdb
import pyarrow as pa

from fareindex.sql import literal

# Text that a spreadsheet would run gets an apostrophe in front. So does text that looks as if it had been
# given one already, which lets `unescape` undo it exactly.
FORMULA = r"^'*[ ]*[=+\-@\t\r]"
BATCH_ROWS = 50_000


def unescape(text: str) -> str:
    return text[1:] if text.startswith("'") and re.match(FORMULA, text) else text


def write_csv(relation: duckdb.DuckDBPyRelation, stream: BinaryIO) -> None:
    """Stream a header and the rows: UTF-8, LF, numbers at full precision, and nothing for null."""
    header = [_text(literal(name)) for name in relation.columns]
    with duckdb.connect() as connection:
        stream.write(connection.sql(f"select {_line(header)}").fetchall()[0][0].encode())
    cells = [
        (_text if column_type.id in ("varchar", "enum") else _quoted)(f"#{position}::varchar")
        if column_type.id not in ("date", "double", "integer", "bigint", "boolean", "timestamp")
        else f"#{position}::varchar"
        for position, column_type in enumerate(relation.types, 1)
    ]
    for batch in relation.project(f"encode({_line(cells)})").to_arrow_reader(BATCH_ROWS):
        lines: pa.Array = batch.column(0)
        stream.write(b"".join(lines.to_pylist()))


def _line(cells: list[str]) -> str:
    return "concat(" + ", ',', ".join(cells) + ", chr(10))"


def _text(cell: str) -> str:
    return _quoted(f"if(regexp_matches({cell}, {literal(FORMULA)}), '''' || {cell}, {cell})")


def _quoted(cell: str) -> str:
    return (
        f"""if(regexp_matches({cell}, '[",;\\t\\r\\n]'), '"' || replace({cell}, '"', '""') || '"', {cell})"""
    )
