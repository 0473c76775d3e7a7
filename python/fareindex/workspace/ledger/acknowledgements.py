"""The alerts that a person has reviewed, according to the ledger (§4.3)."""

import datetime as dt
from typing import NamedTuple

from fareindex.workspace.ledger.store import Entry, of_kind

KIND = "acknowledgement"
# A silence is dated on its first day, and is the same one however long it lasts.
GROWING = ("silent_tickets", "silent_offers")


class Raised(NamedTuple):
    """An alert as the ledger keeps it."""

    monitor: str
    alert_date: str | None
    series: str | None
    subject: str | None
    observed: float
    expected: float

    def is_no_worse_than(self, earlier: "Raised") -> bool:
        now, then = (round(alert.observed - alert.expected, 9) for alert in (self, earlier))
        return self.monitor in GROWING or min(then, 0) <= now <= max(then, 0)


class Acknowledgements:
    def __init__(self, entries: list[Entry]) -> None:
        self._by_concern: dict[tuple[str | None, ...], list[tuple[Raised, Entry]]] = {}
        for entry in of_kind(entries, KIND):
            for alert in map(Raised._make, entry.content["alerts"]):
                self._by_concern.setdefault(_concern(alert), []).append((alert, entry))

    def entry_for(self, alert: Raised, as_of: dt.date) -> int | None:
        """The number of the entry that covers an alert of a build as of that date, if any does."""
        for known, entry in reversed(self._by_concern.get(_concern(alert), [])):
            is_same = alert.alert_date == known.alert_date and alert.is_no_worse_than(known)
            is_later = (alert.alert_date or "") >= (known.alert_date or "")
            if is_same or (is_later and (alert.alert_date or str(as_of)) <= (entry.content["through"] or "")):
                return entry.number
        return None


def _concern(alert: Raised) -> tuple[str | None, ...]:
    return alert.monitor, alert.series, alert.subject
