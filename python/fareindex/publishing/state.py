"""A build's results beside the ledger: what every question about publishing is answered from."""

import datetime as dt
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

from fareindex.publishing.edition import Edition, computed_values
from fareindex.publishing.labels import series_labels
from fareindex.publishing.schedule import Schedule
from fareindex.sidf import Labels
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import History, Value
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results


@dataclass
class State:
    workspace: Workspace
    results: Results
    entries: list[Entry]

    @cached_property
    def history(self) -> History:
        return History.of(self.entries)

    @cached_property
    def decisions(self) -> Decisions:
        return Decisions.of(self.entries)

    @cached_property
    def schedule(self) -> Schedule:
        return Schedule.of(self.results)

    @cached_property
    def labels(self) -> dict[str, Labels]:
        return series_labels(self.results)

    @cached_property
    def computed(self) -> dict[str, dict[dt.date, Value]]:
        return computed_values(self.results)

    @property
    def as_of(self) -> dt.date:
        return dt.date.fromisoformat(self.results.inputs["as_of"])

    def daily(self, series: str, index_date: dt.date) -> float | None:
        return self.computed[series][index_date].daily

    def last_labels(self, series: str) -> Labels | None:
        """Those of the series' latest file."""
        name = self.history.labels.get(series)
        return Labels(*store.get(self.workspace, name)[series]) if name else None

    def edition(self, date: dt.date, names: Collection[str] = ()) -> Edition:
        """What `date` would add or correct, in the named series or in all."""
        edition = Edition.of(self.results, date, self.schedule.index_dates(date), self.labels)
        for name in sorted(set(names or self.labels)):
            live = {
                day: value
                for day, value in self.computed.get(name, {}).items()
                if day <= date and self.decisions.state(name, value.flight_date) == "live"
            }
            edition.add_series(name, live, self.history, self.last_labels(name))
        return edition
