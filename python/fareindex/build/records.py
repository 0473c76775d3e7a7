"""The small tables that come back from the workspace as sources: decisions and published values."""

from dataclasses import dataclass
from typing import Any

from fareindex.build import equity_records as equity
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import publications, store
from fareindex.workspace.ledger.decisions import AbusiveRecord, Decisions, accepted_changes, decided_errors

DAILY_VALUE = {"series": "varchar", "flight_date": "date", "daily": "double"}


@dataclass(frozen=True)
class Records:
    """A source table held in Python. Column types are DuckDB's; dates may be given as ISO text."""

    columns: dict[str, str]
    rows: list[tuple[Any, ...]]
    family: str = "fares"


def read_records(workspace: Workspace) -> dict[str, Records]:
    """Each entry becomes the table of that name in the `workspace` source."""
    entries = store.read(workspace)
    decisions = Decisions.of(entries)
    # Only the temporary workspace of a trial has a premise. It stands in for the decisions.
    premise = entries[-1].content if entries and entries[-1].kind == "premise" else {}
    return {
        "xal_base": Records(*equity.base_table(workspace), family="equity"),
        "xal_deliveries": Records(*equity.deliveries_table(workspace), family="equity"),
        "divisor_changes": Records(
            {"series": "varchar", "first_flight_date": "date", "divisor": "double"},
            premise.get("divisor_changes", decisions.divisor_changes()),
        ),
        "accepted_changes": Records(
            {"series": "varchar", "first_flight_date": "date"}, accepted_changes(entries)
        ),
        "withheld_data": Records(
            {"kind": "varchar", "name": "varchar", "first_flight_date": "date", "last_flight_date": "date"},
            premise.get("withheld_data", decisions.withheld_data()),
        ),
        "abusive_records": Records(
            dict(
                zip(AbusiveRecord._fields, ("varchar", "varchar", "date", "varchar", "double"), strict=True)
            ),
            premise.get("abusive_records", decisions.abusive_records()),
        ),
        "published_values": Records(publications.COLUMNS, publications.published_values(entries)),
        "decided_errors": Records(DAILY_VALUE, decided_errors(entries)),
        "baseline_values": Records(
            DAILY_VALUE
            | {"ma28": "double", "is_priced": "boolean", "is_covered": "boolean", "last_flight_date": "date"},
            premise.get("baseline_values", []),
        ),
        "ticket_days": Records(
            {"series": "varchar", "flight_date": "date", "total_km": "double"}, premise.get("ticket_days", [])
        ),
    }
