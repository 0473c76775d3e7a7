"""The small tables that come back from the workspace as sources: decisions and published values."""

from dataclasses import dataclass
from typing import Any

from fareindex.workspace import Workspace


@dataclass(frozen=True)
class Records:
    """A source table held in Python. Column types are DuckDB's; dates may be given as ISO text."""

    columns: dict[str, str]
    rows: list[tuple[Any, ...]]
    family: str = "fares"


def read_records(workspace: Workspace) -> dict[str, Records]:
    """Each entry becomes the table of that name in the `workspace` source."""
    return {
        "divisor_changes": Records(
            {"series": "varchar", "first_flight_date": "date", "divisor": "double"}, []
        ),
        "withheld_data": Records(
            {"kind": "varchar", "name": "varchar", "first_flight_date": "date", "last_flight_date": "date"},
            [],
        ),
    }
