"""Finding the series that a user names, and checking the dates asked of it."""

import datetime as dt
from dataclasses import dataclass

from fareindex.errors import InputError
from fareindex.explain import overview
from fareindex.explain.layout import shown
from fareindex.workspace.results import Results


@dataclass(frozen=True)
class Series:
    code: str
    name: str
    kind: str
    currency: str
    first: dt.date
    last: dt.date

    @property
    def title(self) -> str:
        return f"{shown(self.code)}: {shown(self.name)}{' (a market)' if self.kind == 'market' else ''}"

    def require(self, first: dt.date, last: dt.date) -> None:
        """Refuse flight dates on none of which it has a value."""
        if last < self.first or first > self.last:
            dates = f"date {first}" if first == last else f"dates {first} to {last}"
            raise InputError(
                f"{self.code} has no value for flight {dates}; it runs from {self.first} to {self.last}."
            )


def find(results: Results, code: str) -> Series:
    """The series with this code, in capitals or not."""
    query = "select series, min(flight_date) as first, max(flight_date) as last from index_values group by 1"
    spans = {row.series: row for row in overview.rows(results, query, "index_values")}
    found = code if code in spans else next((each for each in spans if each.upper() == code.upper()), None)
    if found is None:
        raise InputError(f"{code!r} has no values. Series that have: {', '.join(sorted(spans)) or 'none'}.")
    label, span = overview.series(results)[found], spans[found]
    return Series(found, label.series_name or found, label.kind, label.currency, span.first, span.last)
