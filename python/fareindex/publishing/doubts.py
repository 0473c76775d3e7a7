"""The `doubts` table: reasons why a value may not represent its market, and what each means."""

import datetime as dt
import itertools
import shlex
from typing import NamedTuple

from fareindex.errors import InputError, RefusedError, printable
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import accepted_changes
from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results

# The words go into refusals, notices and the ledger, as well as onto the screen.
WORDS = {
    "usual_mix": "it is {gap} what the day's prices give at the usual mix of trips, where {amount:.1%} would "
    "pass, {cause}",
    "as_paid": "it is {gap} what the tickets' own prices imply, where {amount:.1%} would pass, {cause}",
    "unlike_usual": "{observed:.0%} of it is of kinds of trip that the series usually has, against a usual "
    "{usual:.0%}, {cause}",
    "few_prices": "it rests on {observed:,.0f} price(s), against a usual {usual:,.0f}",
    "basis_changed": "it rests on {observed:,.0f} {subject}, unlike most recent days",
    "one_price": "one price carries it: {subject}, at {amount:,.2f}, is {observed:.0%} of the value",
    "implausible_level": "it is {observed:.5f}, against a usual {usual:.5f}",
    "stale_rate": "{observed:.0%} of it was converted at old exchange rates, up to {amount:,.0f} days old "
    "({subject})",
    "series_missing": "it lacks {subject}, which usually weighs {usual:.0%} in it",
    "series_joined": "it takes in {subject}, at a weight of {observed:.0%}, which it lately did not",
    "doubtful_series": "it takes in {subject}, which has a doubt",
    # Only in the results of earlier releases.
    "low_priced_share": "{observed:.0%} of its {amount:,.0f} tickets are priced, against a usual {usual:.0%}",
    "part_of_window": "its lead times cover only part of the spot window",
}
BORROWED = ("doubtful_series", "series_missing")


class Doubt(NamedTuple):
    series: str
    flight_date: dt.date
    reason: str
    subject: str | None
    observed: float | None
    usual: float | None
    amount: float | None
    # The first of the unbroken run of days on which its series has had a doubt.
    since: dt.date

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
            with runs as (
                select *, flight_date - (dense_rank() over days)::int as run
                from doubts window days as (partition by series order by flight_date)
            )
            select {", ".join(Doubt._fields)}
            from (select *, min(flight_date) over (partition by series, run) as since from runs)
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
    gap = figures["observed"] / figures["usual"] - 1 if figures["usual"] else 0
    return WORDS[doubt.reason].format(
        subject=subject,
        gap=f"{abs(gap):,.1%} {'above' if gap > 0 else 'below'}",
        cause=f"above all through {subject}" if subject else "and no one slice explains it",
        **figures,
    )


def foremost(found: list[Doubt]) -> Doubt:
    """The one to start with: the latest that is a series' own, and not World's on its account."""
    return max(found, key=lambda doubt: (doubt.reason not in BORROWED, doubt.flight_date))


def next_step(doubt: Doubt) -> str:
    """A sentence that says what to run. Whatever the doubt, `publish --force` overrides it."""
    is_borrowed = doubt.reason in BORROWED
    series = shlex.quote(printable(doubt.subject or "") if is_borrowed else doubt.series)
    look = f"`fareindex explain --series {series} --date {doubt.flight_date}`"
    if is_borrowed:
        return f"Settle that series first: see {look}."
    if doubt.reason == "stale_rate":
        return "Fetch the ECB's rates with `fareindex rates`, or load your own, and run again."
    if doubt.reason == "one_price":
        return f"See {look}. If the price is abusive, take it out with `fareindex withhold`."
    accept = f"`fareindex series accept {series} --since {doubt.since}`"
    return (
        f"See {look}. Load what is missing, or `fareindex unload` what is wrong. If the market has "
        f"changed for good, record that with {accept}."
    )


def accept(
    workspace: Workspace, results: Results, series: str, since: dt.date, by: str, reason: str
) -> Entry:
    """Record that a series' market changed for good on the flight date `since`."""
    with workspace.lock():
        if since >= dt.date.fromisoformat(results.inputs["as_of"]):
            raise InputError(
                f"The last build prices no flight date from {since} on, so it shows no such change."
            )
        if (series, str(since)) in accepted_changes(store.read(workspace)):
            raise RefusedError(f"A change in {series} from {since} is already accepted.")
        return store.append(workspace, "accepted_change", {"series": series, "effective": since}, by, reason)
