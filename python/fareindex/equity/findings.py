"""The errors and warnings that the models find in share data."""

import datetime as dt
from collections.abc import Iterator, Sequence

import duckdb

from fareindex.errors import InputError
from fareindex.workspace import Workspace

SHOWN = 20


def input_error(workspace: Workspace) -> InputError:
    """Why the last build stopped."""
    with duckdb.connect(workspace.database, read_only=True) as connection:
        faults = connection.sql("select date, ticker, problem from xal_input_errors order by all").fetchall()
    return InputError(
        "\n".join(["The share data cannot be used, and any earlier results stand.", *listed(faults)])
    )


def listed(rows: Sequence[tuple[dt.date | None, str | None, str]]) -> Iterator[str]:
    """Errors or warnings, each after its ticker and date."""
    for date, ticker, text in rows[:SHOWN]:
        yield f"  {' '.join(str(part) for part in (ticker, date) if part)}: {text}"
    if len(rows) > SHOWN:
        yield f"  and {len(rows) - SHOWN:,} more"
