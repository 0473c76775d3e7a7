"""The `doubts` table: reasons why a value may not represent its market, and what each means."""

import datetime as dt
import itertools
from typing import NamedTuple

from fareindex.errors import printable
from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.results import Results

# The words go into refusals, notices and the ledger, as well as onto the screen.
WORDS = {
    "few_prices": "it rests on {observed:,.0f} price(s), against a usual {usual:,.0f}",
    "low_priced_share": "{observed:.0%} of its {amount:,.0f} tickets are priced, against a usual {usual:.0%}",
    "part_of_window": "its lead times cover only part of the spot window: {observed:.0f} {subject}, against "
    "a usual {usual:.0f}",
    "basis_changed": "it rests on {observed:,.0f} {subject}, unlike most recent days",
    "one_price": "one price or a few carry it: {subject}, at {amount:,.2f}, is {observed:.0%} of the value",
    "implausible_level": "it is {observed:.5f}, against a usual {usual:.5f}",
    "stale_rate": "{observed:.0%} of it was converted at old exchange rates, up to {amount:,.0f} days old "
    "({subject}); `fareindex rates` fetches the ECB's",
    "series_missing": "it lacks {subject}, which usually weighs {usual:.0%} in it",
    "series_joined": "it takes in {subject}, at a weight of {observed:.0%}, which it lately did not",
    "doubtful_series": "it takes in {subject}, which has a doubt",
}


class Doubt(NamedTuple):
    series: str
    flight_date: dt.date
    reason: str
    subject: str | None
    observed: float | None
    usual: float | None
    amount: float | None

    @property
    def index_date(self) -> dt.date:
        return self.flight_date + DAY


def read(results: Results, series: str | None = None, flight_date: dt.date | None = None) -> list[Doubt]:
    """A build's doubts, by date and series. Results of a release that did not look for them have none."""
    if "doubts" not in results.tables:
        return []
    with results.connect("doubts") as connection:
        rows = connection.execute(
            f"""
            select {", ".join(Doubt._fields)} from doubts
            where series = coalesce($1, series) and flight_date = coalesce($2, flight_date)
            order by flight_date, series, reason, subject
            """,
            [series, flight_date],
        ).fetchall()
    return list(itertools.starmap(Doubt, rows))


def in_words(doubt: Doubt) -> str:
    """A clause with the doubt's figures, such as "it rests on 1 price(s), against a usual 100"."""
    subject = printable(doubt.subject or "")
    figures = {name: getattr(doubt, name) or 0 for name in ("observed", "usual", "amount")}
    return WORDS[doubt.reason].format(subject=subject, **figures)
