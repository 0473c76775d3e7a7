"""Published values that proved wrong (§5.5): the `corrections` table, updated from the ledger."""

import datetime as dt
import itertools
from collections.abc import Sequence
from typing import NamedTuple

from fareindex.errors import RefusedError
from fareindex.publishing.labels import require_series
from fareindex.publishing.state import State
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

    @property
    def change(self) -> float:
        """As a share of the published value, all of which is lost if there is none now."""
        return (self.corrected_daily or 0) / self.published_daily - 1


def restated(results: Results, history: History) -> list[Restated]:
    with results.connect("corrections") as connection:
        rows = connection.sql(
            f"select {', '.join(Restated._fields)} from corrections "
            "where error_days is not null order by 1, 2"
        ).fetchall()
    return [
        row
        for row in itertools.starmap(Restated, rows)
        if (standing := history.standing[row.series].get(row.flight_date + DAY))
        and standing.version == row.version
    ]


def newly_restated(results: Results, history: History, date: dt.date = dt.date.max) -> list[Restated]:
    """The errors of days before `date` that no publication has made known yet."""
    return [
        row
        for row in restated(results, history)
        for known in [history.announced.get((row.series, row.flight_date, row.version))]
        if row.publication_date < date
        and not (known and rounded(known.daily) == rounded(row.corrected_daily))
    ]


def undecided(state: State) -> dict[str, list[Restated]]:
    """The long errors that await a decision, by series."""
    decided = set(decided_errors(state.entries))
    rows = [
        row
        for row in restated(state.results, state.history)
        if row.needs_decision and (row.series, str(row.flight_date), row.corrected_daily) not in decided
    ]
    return {series: list(days) for series, days in itertools.groupby(rows, key=lambda row: row.series)}


def due_today(state: State) -> list[str]:
    """The series whose files of the build's as-of date have a wrong value, average or label."""
    today = state.as_of
    if (
        today != max(state.history.dates, default=None)
        or state.schedule.publication_dates.get(today) != today
    ):
        return []
    return sorted({file.series for file in state.edition(today).files if file.version > 1})


def decide(workspace: Workspace, results: Results, names: Sequence[str], by: str, reason: str) -> list[Entry]:
    """Record how each series' long error is to be handled. It is flagged again if its values move again."""
    with workspace.lock():
        state = State(workspace, results, store.read(workspace))
        errors = undecided(state)
        # A series that is no longer computed has lost all of its published values.
        require_series(names, sorted({*state.labels, *errors}))
        for name in names:
            if name not in errors:
                raise RefusedError(f"{name} has no error that awaits a decision.")
        return [
            store.append(workspace, "error_decision", {"series": name, "days": days}, by, reason)
            for name in dict.fromkeys(names)
            for days in [[(row.flight_date, row.corrected_daily) for row in errors[name]]]
        ]
