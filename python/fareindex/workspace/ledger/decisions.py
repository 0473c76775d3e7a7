"""The decisions in force, according to the ledger: data events (§5.3, §6.2), withheld records (§4.1)
and suspensions (§4.5).
"""

import datetime as dt
import math
from dataclasses import dataclass, field
from typing import NamedTuple

from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.ledger.store import Entry, of_kind

ALWAYS = dt.date.min


class Subject(NamedTuple):
    kind: str  # contributor, carrier or country
    name: str

    def __str__(self) -> str:
        return f"{self.kind} {self.name}"


class AbusiveRecord(NamedTuple):
    kind: str  # tickets or offers
    record_id: str
    price_date: str
    # These tell apart the offers that share an id. A ticket has neither.
    contributor: str | None = None
    price: float | None = None

    def __str__(self) -> str:
        source = f" from {self.contributor}" if self.contributor else ""
        price = "" if self.price is None else f" at {self.price:.15g}"
        return f"{self.kind[:-1]} {self.record_id} of {self.price_date}{source}{price}"


def subject_of(entry: Entry) -> Subject:
    return Subject(*entry.content["subject"])


def effective_date(entry: Entry) -> dt.date:
    """The first flight date to which a decision applies."""
    return dt.date.fromisoformat(entry.content["effective"])


def without_cancelled(entries: list[Entry]) -> list[Entry]:
    """An event that is reverted from its own effective date never applies, and leaves no trace in force.

    That is not so if its reversion had to mend the factors of an event that was decided in between.
    """
    cancelled = set()
    for reversion in of_kind(entries, "reversion"):
        event = entries[reversion.content["event"] - 1]
        if effective_date(event) == effective_date(reversion) and not reversion.content.get("factors"):
            cancelled |= {event.number, reversion.number}
    return [entry for entry in entries if entry.number not in cancelled]


@dataclass
class Event:
    entry: Entry
    reverted_from: dt.date | None = None

    def factor(self, series: str, flight_date: dt.date) -> float:
        is_reverted = self.reverted_from and flight_date >= self.reverted_from
        applies = effective_date(self.entry) <= flight_date and not is_reverted
        return self.entry.content["factors"].get(series, 1.0) if applies else 1.0


@dataclass
class Decisions:
    # By entry number. A reversion that was assessed anew has factors of its own, and is among them.
    events: dict[int, Event] = field(default_factory=dict)
    # For each subject: from which flight dates on it counts (True) or is withheld (False).
    switches: dict[Subject, dict[dt.date, bool]] = field(default_factory=dict)
    # For each series: from which flight dates on it is live, suspended or ceased.
    states: dict[str, dict[dt.date, str]] = field(default_factory=dict)
    abusive: set[AbusiveRecord] = field(default_factory=set)

    @classmethod
    def of(cls, entries: list[Entry]) -> "Decisions":
        decisions = cls()
        for entry in of_kind(
            without_cancelled(entries), "hold", "release", "event", "reversion", "series_state", "withholding"
        ):
            decisions.add(entry)
        return decisions

    def add(self, entry: Entry) -> None:
        content = entry.content
        if entry.kind == "series_state":
            self.states.setdefault(content["series"], {})[effective_date(entry)] = content["state"]
        elif entry.kind == "withholding":
            records = {AbusiveRecord(*record) for record in content["records"]}
            self.abusive = self.abusive - records if content["is_lifted"] else self.abusive | records
        elif entry.kind == "hold":
            self.switches[subject_of(entry)] = {ALWAYS: False}
        elif entry.kind == "release":
            del self.switches[subject_of(entry)]
        else:
            switches = self.switches.setdefault(subject_of(entry), {ALWAYS: content["counted_before"]})
            switches[effective_date(entry)] = content["counted_after"]
            if "factors" in content:
                self.events[entry.number] = Event(entry)
            if entry.kind == "reversion":
                self.events[content["event"]].reverted_from = effective_date(entry)

    def counts(self, subject: Subject) -> bool | None:
        """Whether its data counts once every decision has taken effect. None if none concerns it."""
        switches = self.switches.get(subject)
        return switches[max(switches)] if switches else None

    def withheld_data(self) -> list[tuple[str, str, str | None, str | None]]:
        """Kind, name, first and last flight date of each range that is kept out. None is an open end."""
        ranges = []
        for subject, switches in sorted(self.switches.items()):
            starts = sorted(switches)
            for first, after in zip(starts, [*starts[1:], None], strict=True):
                if not switches[first]:
                    last = str(after - DAY) if after else None
                    ranges.append((*subject, None if first == ALWAYS else str(first), last))
        return ranges

    def abusive_records(self) -> list[AbusiveRecord]:
        return sorted(self.abusive)

    def divisor(self, series: str, flight_date: dt.date) -> float:
        """The product of the factors in force, so that a reversion restores the earlier divisor exactly."""
        return math.prod((event.factor(series, flight_date) for event in self.events.values()), start=1.0)

    def divisor_changes(self) -> list[tuple[str, str, float]]:
        changes = {
            (series, day)
            for event in self.events.values()
            for series in event.entry.content["factors"]
            for day in (effective_date(event.entry), event.reverted_from)
            if day
        }
        return [(series, str(day), self.divisor(series, day)) for series, day in sorted(changes)]

    def state(self, series: str, flight_date: dt.date = dt.date.max) -> str:
        states = {ALWAYS: "live"} | self.states.get(series, {})
        return states[max(day for day in states if day <= flight_date)]


def decided_errors(entries: list[Entry]) -> list[tuple[str, str, float | None]]:
    """Series, flight date and corrected value of each day, as the latest decision on it saw them."""
    latest = {
        (entry.content["series"], flight_date): corrected
        for entry in of_kind(entries, "error_decision")
        for flight_date, corrected in entry.content["days"]
    }
    return [(*key, corrected) for key, corrected in sorted(latest.items())]


def accepted_changes(entries: list[Entry]) -> list[tuple[str, str]]:
    """Series and first flight date of each lasting change that a person has accepted."""
    accepted = of_kind(entries, "accepted_change")
    return sorted({(entry.content["series"], entry.content["effective"]) for entry in accepted})
