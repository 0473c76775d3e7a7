"""What has been published, as the ledger's entries tell it."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fareindex import sidf
from fareindex.workspace.ledger.store import Entry, of_kind

DAY = dt.timedelta(days=1)
# The table `published_values`, with DuckDB's types.
COLUMNS = {
    "series": "varchar",
    "flight_date": "date",
    "version": "integer",
    "index_date": "date",
    "publication_date": "date",
    "daily": "double",
    "ma28": "double",
    "status": "varchar",
    "is_standing": "boolean",
    "doubts": "varchar",
    "forced_by": "varchar",
    "ledger_entry": "integer",
    "announced_on": "date",
    "announced_daily": "double",
}


class Value(NamedTuple):
    """One series' day, before rounding."""

    series: str
    index_date: dt.date
    daily: float
    ma28: float | None
    status: str

    @property
    def flight_date(self) -> dt.date:
        return self.index_date - DAY


class Published(NamedTuple):
    value: Value
    publication_date: dt.date  # of its first version
    version: int  # 1, and one more each time that a correction replaced the value


class Announcement(NamedTuple):
    """A notice that a value which stands as published should have been another, or none."""

    date: dt.date
    daily: float | None


class File(NamedTuple):
    series: str
    index_date: dt.date
    version: int

    @property
    def name(self) -> str:
        return sidf.file_name(*self)


def date_of(entry: Entry) -> dt.date:
    return dt.date.fromisoformat(entry.content["date"])


def values_of(entry: Entry) -> list[Value]:
    """The values that a publication gave for the first time, or corrected."""
    return [Value(name, dt.date.fromisoformat(day), *rest) for name, day, *rest in entry.content["values"]]


def files_of(entry: Entry) -> dict[File, str]:
    """The files that a publication wrote, with their SHA-256."""
    return {
        File(file["series"], dt.date.fromisoformat(file["index_date"]), file["version"]): file["sha256"]
        for file in entry.content["files"]
    }


@dataclass
class History:
    # The value that stands, by series and index date.
    standing: dict[str, dict[dt.date, Published]] = field(default_factory=lambda: defaultdict(dict))
    # The latest file's version, by series and index date.
    file_versions: dict[tuple[str, dt.date], int] = field(default_factory=dict)
    # The publication days. A republication makes none.
    dates: set[dt.date] = field(default_factory=set)
    # By series: the ledger's object that holds the labels of its latest file.
    labels: dict[str, str] = field(default_factory=dict)
    # The latest, by series, flight date and version.
    announced: dict[tuple[str, dt.date, int], Announcement] = field(default_factory=dict)

    @classmethod
    def of(cls, entries: list[Entry]) -> "History":
        history = cls()
        for entry in of_kind(entries, "publication"):
            history.add_entry(entry)
        return history

    def add_entry(self, entry: Entry) -> list[Published]:
        content, files = entry.content, list(files_of(entry))
        added = self.add(date_of(entry), values_of(entry), files, bool(content.get("market_abuse")))
        self.labels |= {file.series: content["labels"] for file in files}
        for series, day, _, corrected in content["restated"]:
            flight_date = dt.date.fromisoformat(day)
            version = self.standing[series][flight_date + DAY].version
            self.announced[series, flight_date, version] = Announcement(date_of(entry), corrected)
        return added

    def add(
        self, date: dt.date, values: list[Value], files: list[File], is_republication: bool
    ) -> list[Published]:
        if not is_republication:
            self.dates.add(date)
        self.file_versions |= {(file.series, file.index_date): file.version for file in files}
        added = []
        for value in values:
            _, first_date, version = self.standing[value.series].get(value.index_date, (None, date, 0))
            added.append(Published(value, first_date, version + 1))
            self.standing[value.series][value.index_date] = added[-1]
        return added

    @property
    def last_flight_date(self) -> dt.date | None:
        return max((max(days) - DAY for days in self.standing.values() if days), default=None)

    def render(self, file: File, date: dt.date, labels: sidf.Labels) -> bytes:
        """The file's bytes: the series' standing values up to its index date."""
        rows = [
            sidf.Row(day, published.value.daily, published.value.ma28)
            for day, published in sorted(self.standing[file.series].items())
            if day <= file.index_date
        ]
        published_at = dt.datetime.combine(date, sidf.PUBLICATION_TIME)
        return sidf.Sidf(labels, published_at, file.version, rows).to_bytes()


def overridden(entries: list[Entry]) -> dict[tuple[str, dt.date], float | None]:
    """By series and flight date: the daily value whose doubts a person last overrode."""
    found = {}
    for entry in of_kind(entries, "publication"):
        if doubts := entry.content.get("doubts"):
            # Format 2 recorded doubts only on the entry's own values, and without those.
            own = {(value.series, value.flight_date): value.daily for value in values_of(entry)}
            for doubt in doubts:
                day = doubt["series"], dt.date.fromisoformat(doubt["flight_date"])
                found[day] = doubt.get("daily", own.get(day))
    return found


def published_values(entries: list[Entry]) -> list[tuple[Any, ...]]:
    """Every version of every published value, in the order of COLUMNS and with dates as text."""
    history = History()
    versions = []
    for entry in of_kind(entries, "publication"):
        doubts = defaultdict(set)
        for doubt in entry.content.get("doubts", []):
            doubts[doubt["series"], doubt["flight_date"]].add(doubt["reason"])
        versions += [(published, entry, doubts) for published in history.add_entry(entry)]
    return [
        (
            value.series,
            str(value.flight_date),
            version,
            str(value.index_date),
            str(date),
            value.daily,
            value.ma28,
            value.status,
            history.standing[value.series][value.index_date].version == version,
            " ".join(sorted(doubts.get((value.series, str(value.flight_date)), ()))) or None,
            entry.by if entry.content["forced"] else None,
            entry.number,
            str(announced.date) if announced else None,
            announced.daily if announced else None,
        )
        for (value, date, version), entry, doubts in versions
        for announced in [history.announced.get((value.series, value.flight_date, version))]
    ]
