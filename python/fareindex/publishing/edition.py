"""Deciding what a publication day adds to what is already published (§5.5)."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field

from fareindex.sidf import Labels, rounded
from fareindex.workspace.ledger.publications import File, History, Value
from fareindex.workspace.results import Results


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
    labels: dict[str, Labels]
    files: list[File] = field(default_factory=list)
    # Published for the first time, or corrected.
    values: list[Value] = field(default_factory=list)
    # The values that call for a correction: as published, and as now computed.
    moved: list[tuple[Value, Value]] = field(default_factory=list)
    # The series whose files of this day went out under other labels.
    relabelled: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, results: Results, date: dt.date, due: list[dt.date], labels: dict[str, Labels]) -> "Edition":
        return cls(date, due, float(results.inputs["vars"]["correction_threshold"]), labels)

    @property
    def series(self) -> list[str]:
        return sorted({file.series for file in self.files})

    def add_series(
        self, series: str, computed: dict[dt.date, Value], history: History, last_labels: Labels | None
    ) -> None:
        """`computed` has the series' values up to the last due date, without its suspended days."""
        standing = history.standing[series]
        # Only what this publication day gave out, and no earlier day's file holds, can be corrected.
        filed = [day for name, day in history.file_versions if name == series]
        closed = max((day for day in filed if day < self.due[0]), default=dt.date.min)
        todays = {
            day
            for day in computed
            if day > closed and day in standing and standing[day].publication_date == self.date
        }
        moved = [day for day in sorted(todays) if self.has_moved(standing[day].value, computed[day])]
        self.moved += [(standing[day].value, computed[day]) for day in moved]
        is_open = self.date == max(history.dates, default=None) and max(filed, default=None) in self.due
        if is_relabelled := is_open and last_labels != self.labels[series]:
            self.relabelled.append(series)

        # Each file holds the whole history, so all those from the first moved value on are issued again.
        first_moved = min(moved, default=dt.date.max)
        files = [
            File(series, day, version + 1)
            for day in self.due
            for version in [history.file_versions.get((series, day), 0)]
            if (day in computed or day in standing) and (version == 0 or day >= first_moved or is_relabelled)
        ]
        self.files += files
        self.values += [
            value
            for day, value in computed.items()
            if files
            and day <= files[-1].index_date
            and (day not in standing or (day in todays and day >= first_moved))
        ]

    def has_moved(self, published: Value, computed: Value) -> bool:
        return self.differs(published.daily, computed.daily) or self.differs(published.ma28, computed.ma28)

    def differs(self, old: float | None, new: float | None) -> bool:
        return differs(old, new, self.threshold)


def differs(old: float | None, new: float | None, threshold: float) -> bool:
    return rounded(old) != rounded(new) and (
        not old or new is None or round(abs(new / old - 1), 12) > threshold
    )
