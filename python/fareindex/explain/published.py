"""What was published, as the ledger keeps it (§4.4). No later build changes it."""

import datetime as dt
from collections.abc import Iterator

import pyarrow as pa
from duckdb import DuckDBPyRelation

from fareindex import sql
from fareindex.explain.layout import fetch, table
from fareindex.workspace import Workspace, results
from fareindex.workspace.ledger import prices, publications, store

NAMES = ("published_prices", "published_values")


def relation(workspace: Workspace, name: str) -> DuckDBPyRelation:
    """One of NAMES, sorted by its key."""
    entries, connection = store.read(workspace), sql.connect()
    if name == "published_prices":
        if kept := prices.versions(workspace, entries):
            return connection.sql(f"{prices.query(workspace, kept)} order by all")
        built = results.current(workspace)
        like = built.query(prices.TABLE) if built and prices.TABLE in built.tables else "select '' as series"
        head = "null::date as publication_date, null::integer as ledger_entry"
        return connection.sql(f"select {head}, * from ({like}) where false")
    rows, columns = publications.published_values(entries), publications.COLUMNS
    values = pa.table({column: [row[place] for row in rows] for place, column in enumerate(columns)})
    typed = ", ".join(f"{column}::{kind} as {column}" for column, kind in columns.items())
    return connection.from_arrow(values).select(typed).order("series, flight_date, version")


def ticket_lines(workspace: Workspace, ticket_id: str, issue_date: dt.date | None) -> Iterator[str]:
    """How the ticket counted in each publication that first rested on its day, or on a restatement of it."""
    # A UTC flight date is at most a day before the local date of issue.
    earliest = str(issue_date - publications.DAY) if issue_date else ""
    kept = [v for v in prices.versions(workspace, store.read(workspace)) if v.flight_date >= earliest]
    if not kept:
        return
    with sql.connect() as connection:
        found = fetch(
            connection,
            f"from ({prices.query(workspace, kept)}) "
            "where ticket_id = ? and price_date = coalesce(?, price_date)",
            ticket_id,
            issue_date,
        )
    rows: list[tuple[object, ...]] = []
    for date, _, entry in (v for v in kept if any(v.flight_date == str(row.flight_date) for row in found)):
        head = (publications.date_of(entry), entry.number, date)
        rows += sorted(
            (*head, row.series, row.verdict, row.offered_usd, row.transacted_usd, row.price_usd)
            for row in found
            if (row.ledger_entry, str(row.flight_date)) == (entry.number, date)
        ) or [(*head, None, "did not count", None, None, None)]
    if rows:
        yield "\nAs published (§4.4)"
        words = {"publication": "", "entry": "d", "flight date": "", "series": "", "verdict": ""}
        yield from table(words | dict.fromkeys(("offered", "transacted", "entered at"), ",.2f"), rows)
        if len({row[1] for row in rows}) > 1:
            yield "  Its day was restated. Publications from each date on used that line in their averages."
