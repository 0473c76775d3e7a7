"""Query results as named rows, and as plain-text tables."""

from collections.abc import Iterable, Sequence
from types import SimpleNamespace
from typing import Any

from duckdb import DuckDBPyConnection

Row = SimpleNamespace
# Each series' name, and whether it is the one that pools the others.
NAMED_SERIES = """(
    select series, series_name,
        series in (select series from km_weights where series <> regional_series) as is_world
    from series_labels
)"""


def fetch(connection: DuckDBPyConnection, query: str, *parameters: Any) -> list[Row]:
    cursor = connection.execute(query, parameters)
    names = [column[0] for column in cursor.description]
    return [Row(**dict(zip(names, values, strict=True))) for values in cursor.fetchall()]


def shown(value: Any, spec: str = "") -> str:
    """A dash for a null. Control characters are spelt out, so that a name cannot steer the terminal."""
    text = "-" if value is None else format(value, spec)
    return "".join(letter if letter.isprintable() else repr(letter)[1:-1] for letter in text)


def table(columns: dict[str, str], rows: Iterable[Sequence[Any]]) -> list[str]:
    """`columns` gives each heading a format. A column that has one holds numbers, and is aligned right."""
    specs = list(columns.values())
    cells = [[shown(value, spec) for value, spec in zip(row, specs, strict=True)] for row in rows]
    if any(heading.strip() for heading in columns):
        cells.insert(0, list(columns))
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    return [
        "".join(
            "  " + (cell.rjust(width) if spec else cell.ljust(width))
            for cell, width, spec in zip(row, widths, specs, strict=True)
        ).rstrip()
        for row in cells
    ]
