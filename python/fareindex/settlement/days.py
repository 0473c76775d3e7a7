"""One series' daily values: as they stand published, as they stood on an earlier day, and as built."""

import datetime as dt
import functools
import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from decimal import Decimal
from zoneinfo import ZoneInfo

from fareindex import sidf
from fareindex.errors import InputError, RefusedError
from fareindex.publishing import doubts
from fareindex.publishing.edition import differs
from fareindex.publishing.labels import series_labels
from fareindex.settlement.arithmetic import vars_in_force
from fareindex.workspace import Workspace, results
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import DAY, date_of, values_of
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results

# How the faults of a forced publication start, unless they are one series' own (see readiness.Objections).
FAULTS_OF_ALL = ("this build leaves out", "an earlier release")


@dataclass(frozen=True)
class Day:
    flight_date: dt.date
    unrounded: float
    currency: str
    status: str
    published: bool
    # What was published for the day before its daily value was corrected, oldest first.
    corrected_from: tuple[Decimal, ...] = ()
    # The faults that a person overrode to publish it.
    forced: tuple[str, ...] = ()
    # Whether a notice has called it wrong, though it stands.
    restated: bool = False
    # The doubts of a day that is only built.
    doubts: tuple[str, ...] = ()

    @property
    def index_date(self) -> dt.date:
        return self.flight_date + DAY

    @property
    def daily(self) -> Decimal:
        """As a SIDF file gives it."""
        return Decimal(sidf.rounded(self.unrounded))

    @property
    def marks(self) -> list[str]:
        marks = {
            "unpublished": not self.published,
            "corrected": self.corrected_from,
            "forced": self.forced,
            "restated": self.restated,
            "doubted": self.doubts,
            self.status: self.status != "standard",
        }
        return [mark for mark, applies in marks.items() if applies]


@dataclass(frozen=True)
class Series:
    workspace: Workspace
    code: str
    entries: list[Entry]
    results: Results | None

    @classmethod
    def find(cls, workspace: Workspace, code: str, target: str) -> "Series":
        """The series with this code, in capitals or not. One that is no longer built is in the ledger."""
        entries = store.read(workspace)
        known = {
            file["series"]
            for entry in store.of_kind(entries, "publication")
            for file in entry.content["files"]
        }
        built = (results.current if known else results.require)(workspace, "fares", target)
        if code not in known and built:
            known |= series_labels(built).keys()
        alike = [each for each in sorted(known) if each.upper() == code.strip().upper()]
        if not alike:
            raise InputError(
                f"There is no series named {code!r}. The series are: {', '.join(sorted(known))}."
            )
        return cls(workspace, code if code in alike else alike[0], entries, built)

    @property
    def as_of(self) -> dt.date | None:
        return dt.date.fromisoformat(self.results.inputs["as_of"]) if self.results else None

    def published(self, known_on: dt.date | None = None) -> dict[dt.date, Day]:
        """The latest version of each day, by flight date."""
        threshold = vars_in_force(self.workspace, self.results, "correction_threshold")[
            "correction_threshold"
        ]
        labels = functools.cache(functools.partial(store.get, self.workspace))
        days: dict[dt.date, Day] = {}
        for entry in _publications(self.entries, known_on):
            faults = _faults(entry, self.code)
            for value in values_of(entry):
                if value.series == self.code:
                    currency = sidf.Labels(*labels(entry.content["labels"])[self.code]).currency
                    day = Day(value.flight_date, value.daily, currency, value.status, published=True)
                    day = replace(day, forced=tuple(faults[None]))
                    days[day.flight_date] = _following(days.get(day.flight_date), day, threshold)
            # A doubt may be overridden after its day went out, for the sake of a later 28-day average.
            for date in days.keys() & filter(None, faults):
                days[date] = replace(days[date], forced=_distinct(*days[date].forced, *faults[date]))
            for series, text, *_ in entry.content["restated"]:
                if series == self.code and (date := dt.date.fromisoformat(text)) in days:
                    days[date] = replace(days[date], restated=True)
        return days

    def built(self) -> dict[dt.date, Day]:
        """The last build's values, by flight date."""
        if not self.results or not (labels := series_labels(self.results).get(self.code)):
            return {}
        doubted = defaultdict(list)
        for doubt in doubts.read(self.results, self.code):
            doubted[doubt.flight_date].append(doubts.in_words(doubt))
        with self.results.connect("index_values") as connection:
            query = "select flight_date, daily, status from index_values where series = $1"
            rows = connection.execute(query, [self.code]).fetchall()
        return {
            date: Day(date, daily, labels.currency, status, published=False, doubts=tuple(doubted[date]))
            for date, daily, status in rows
        }

    def currency(self, days: Iterable[Day]) -> str:
        """That of all these days."""
        starts: dict[str, dt.date] = {}
        for day in days:
            starts.setdefault(day.currency, day.flight_date)
        if len(starts) > 1:
            found = " and ".join(f"in {currency} from {date}" for currency, date in starts.items())
            raise RefusedError(
                f"{self.code} has values {found}. Values in different currencies cannot be put together, so "
                "ask about flight dates on one side of the change."
            )
        return next(iter(starts))


def recorded_on(entry: Entry) -> dt.date:
    """In London, as publication days are."""
    return dt.datetime.fromisoformat(entry.recorded_at).astimezone(ZoneInfo("Europe/London")).date()


def is_replayed(entries: list[Entry], day: dt.date) -> bool:
    """Whether the ledger's first publication was recorded only after this day."""
    return all(day < recorded_on(entry) for entry in store.of_kind(entries, "publication"))


def _publications(entries: list[Entry], known_on: dt.date | None) -> list[Entry]:
    """Those known at the end of a day. A replayed history has only its publications' own dates to go by."""
    publications = store.of_kind(entries, "publication")
    if known_on is None:
        return publications
    dated = [entry for entry in publications if date_of(entry) <= known_on]
    return dated if is_replayed(entries, known_on) else [e for e in dated if recorded_on(e) <= known_on]


def _faults(entry: Entry, series: str) -> dict[dt.date | None, list[str]]:
    """What was overridden in a series, by flight date. Under None is what concerns all of its days."""
    found: dict[dt.date | None, list[str]] = defaultdict(list)
    for fault in entry.content["forced"]:
        if of_row := re.match(rf"{re.escape(series)} (\d{{4}}-\d\d-\d\d) (.*)", fault, re.DOTALL):
            found[dt.date.fromisoformat(of_row[1]) - DAY].append(f"it {of_row[2]}")
        elif fault.startswith((f"{series} ", *FAULTS_OF_ALL)):
            found[None].append(fault)
    return found


def _following(old: Day | None, new: Day, threshold: float) -> Day:
    """A row also goes out again for its average's sake, and its daily value is then not judged anew."""
    if old is None:
        return new
    new = replace(new, corrected_from=old.corrected_from + (old.daily,) * (old.daily != new.daily))
    if differs(old.unrounded, new.unrounded, threshold):
        return new
    return replace(new, forced=_distinct(*old.forced, *new.forced), restated=old.restated)


def _distinct(*texts: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(texts))
