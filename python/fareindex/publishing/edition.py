"""Deciding what a publication day adds to what is already published (§5.5)."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field

from fareindex.sidf import rounded
from fareindex.workspace.ledger.publications import File, History, Value
from fareindex.workspace.results import Results

UNSOUND = ("insufficient", "carried_forward")


def computed_values(results: Results) -> dict[str, dict[dt.date, Value]]:
    """A build's values, by series and index date."""
    values: dict[str, dict[dt.date, Value]] = defaultdict(dict)
    with results.connect("index_values") as connection:
        for row in connection.sql(
            f"select {', '.join(Value._fields)} from index_values order by 1, 2"
        ).fetchall():
            values[row[0]][row[1]] = Value(*row)
    return dict(values)


def last_flight_date(results: Results) -> dt.date | None:
    with results.connect("index_values") as connection:
        return connection.sql("select max(flight_date) from index_values").fetchall()[0][0]


@dataclass
class Edition:
    date: dt.date
    due: list[dt.date]  # index dates
    threshold: float
    files: list[File] = field(default_factory=list)
    # Published for the first time, or corrected.
    values: list[Value] = field(default_factory=list)
    # The values that call for a correction: as published, and as now computed.
    moved: list[tuple[Value, Value]] = field(default_factory=list)
    # Due values that need --force.
    unsound: list[Value] = field(default_factory=list)

    def add_series(self, series: str, computed: dict[dt.date, Value], history: History) -> None:
        """`computed` has the series' values up to the last due date, without its suspended days."""
        standing = history.standing[series]
        # Only what this publication day gave out, and no earlier day's file holds, can be corrected.
        filed = [day for name, day in history.file_versions if name == series and day < self.due[0]]
        closed = max(filed, default=dt.date.min)
        todays = [
            day
            for day in computed
            if day > closed and day in standing and standing[day].publication_date == self.date
        ]
        moved = [day for day in todays if self._has_moved(standing[day].value, computed[day])]
        self.moved += [(standing[day].value, computed[day]) for day in moved]

        # Each file holds the whole history, so all those from the first moved value on are issued again.
        first_moved = min(moved, default=dt.date.max)
        files = [
            File(series, day, version + 1)
            for day in self.due
            for version in [history.file_versions.get((series, day), 0)]
            if (day in computed or day in standing) and (version == 0 or day >= first_moved)
        ]
        if not files:
            return
        new = {
            day: value
            for day, value in computed.items()
            if day <= files[-1].index_date and (day not in standing or (day in todays and day >= first_moved))
        }
        self.files += files
        self.values += new.values()
        for file in files:
            value = new.get(file.index_date) or standing[file.index_date].value
            if value.status in UNSOUND:
                self.unsound.append(value)

    def _has_moved(self, published: Value, computed: Value) -> bool:
        for old, new in ((published.daily, computed.daily), (published.ma28, computed.ma28)):
            if rounded(old) != rounded(new) and (
                not old or new is None or round(abs(new / old - 1), 12) > self.threshold
            ):
                return True
        return False
