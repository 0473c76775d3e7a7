"""What has been published, as the ledger's entries tell it."""

import datetime as dt
from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from fareindex import sidf
from fareindex.workspace.ledger.store import Entry, of_kind

DAY = dt.timedelta(days=1)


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
    publication_date: dt.date
    version: int  # 1, and one more each time that a correction replaced the value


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
    every_version: list[Published] = field(default_factory=list)
    # The latest file's version, by series and index date.
    file_versions: dict[tuple[str, dt.date], int] = field(default_factory=dict)
    dates: set[dt.date] = field(default_factory=set)

    @classmethod
    def of(cls, entries: list[Entry]) -> "History":
        history = cls()
        for entry in of_kind(entries, "publication"):
            history.add(date_of(entry), values_of(entry), list(files_of(entry)))
        return history

    def add(self, date: dt.date, values: list[Value], files: list[File]) -> None:
        self.dates.add(date)
        self.file_versions |= {(file.series, file.index_date): file.version for file in files}
        for value in values:
            earlier = self.standing[value.series].get(value.index_date)
            published = Published(value, date, earlier.version + 1 if earlier else 1)
            self.standing[value.series][value.index_date] = published
            self.every_version.append(published)

    @property
    def last_flight_date(self) -> dt.date | None:
        return max((published.value.flight_date for published in self.every_version), default=None)

    def render(self, file: File, date: dt.date, labels: sidf.Labels) -> bytes:
        """The file's bytes: the series' standing values up to its index date."""
        rows = [
            sidf.Row(day, published.value.daily, published.value.ma28)
            for day, published in sorted(self.standing[file.series].items())
            if day <= file.index_date
        ]
        published_at = dt.datetime.combine(date, sidf.PUBLICATION_TIME)
        return sidf.Sidf(labels, published_at, file.version, rows).to_bytes()
