"""Errors found after the day of publication (§5.5): the `corrections` table, updated from the ledger."""

import datetime as dt
import itertools
from typing import NamedTuple

from fareindex.errors import RefusedError
from fareindex.sidf import rounded
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import decided_errors
from fareindex.workspace.ledger.publications import DAY, History
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results


class Restated(NamedTuple):
    """A daily value that stands as published, though the build now gives another, or none."""

    series: str
    flight_date: dt.date
    published_daily: float
    corrected_daily: float | None
    publication_date: dt.date
    version: int
    needs_decision: bool


def restated(results: Results, history: History) -> list[Restated]:
    with results.connect("corrections") as connection:
        rows = connection.sql(
            f"select {', '.join(Restated._fields)} from corrections where not is_republished order by 1, 2"
        ).fetchall()
    return [
        row
        for row in itertools.starmap(Restated, rows)
        if (standing := history.standing[row.series].get(row.flight_date + DAY))
        and standing.version == row.version
    ]


def newly_restated(results: Results, history: History, entries: list[Entry], date: dt.date) -> list[tuple]:
    """The errors of days before `date` that no publication has made known yet."""
    known = {
        (series, flight_date, rounded(corrected))
        for entry in store.of_kind(entries, "publication")
        for series, flight_date, _, corrected in entry.content["restated"]
    }
    return [
        row[:4]
        for row in restated(results, history)
        if row.publication_date < date
        and (row.series, str(row.flight_date), rounded(row.corrected_daily)) not in known
    ]


def undecided(results: Results, history: History, entries: list[Entry]) -> list[Restated]:
    decided = set(decided_errors(entries))
    return [
        row
        for row in restated(results, history)
        if row.needs_decision and (row.series, str(row.flight_date), row.corrected_daily) not in decided
    ]


def undecided_lines(results: Results, history: History, entries: list[Entry]) -> list[str]:
    lines = []
    for series, rows in itertools.groupby(undecided(results, history, entries), key=lambda row: row.series):
        days = [row.flight_date for row in rows]
        lines.append(
            f"Decision needed: {series} has an error in {len(days)} published days, "
            f"flight dates {days[0]} to "
            f"{days[-1]} (§5.5). Record it with `fareindex series decide {series}`."
        )
    return lines


def decide(workspace: Workspace, results: Results, series: str, by: str, reason: str) -> Entry:
    """Record how a long error is to be handled. It is flagged again if its values move again."""
    with workspace.lock():
        entries = store.read(workspace)
        rows = [row for row in undecided(results, History.of(entries), entries) if row.series == series]
        if not rows:
            raise RefusedError(f"{series} has no error that awaits a decision.")
        days = [(row.flight_date, row.corrected_daily) for row in rows]
        return store.append(workspace, "error_decision", {"series": series, "days": days}, by, reason)
