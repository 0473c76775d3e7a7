"""One series' day, from the published value down to the tickets."""

import datetime as dt
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from fareindex import sidf
from fareindex.explain import movement, overview
from fareindex.explain.layout import Row, fetch, shown, table
from fareindex.explain.series import Series, find
from fareindex.explain.wording import STATUSES
from fareindex.publishing import doubts
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import History
from fareindex.workspace.results import Results

TABLES = (
    "index_values",
    "standard_errors",
    "rrpk_by_leg_count",
    "series_days",
    "ticket_counts",
    "attribution",
    "attribution_drivers",
)
THE_DAY = "series = ? and flight_date = ?"


def explain_day(
    workspace: Workspace, results: Results, series: str, flight_date: dt.date | None = None
) -> str:
    """With no date, the series' latest."""
    found = find(results, series)
    with results.connect(*TABLES) as connection:
        day = _day(connection, found, flight_date or found.last)
        sections = (
            _value(workspace, results, found, day),
            _opinions(results, day),
            _doubts(results, day),
            _changes(connection, results, found, day),
            _leg_counts(connection, found, day),
            _funnel(connection, found, day, results.inputs["vars"]["average_days"]),
        )
        return "\n".join(line for section in sections for line in section)


def _day(connection: DuckDBPyConnection, series: Series, flight_date: dt.date) -> Row:
    series.require(flight_date, flight_date)
    (day,) = fetch(
        connection,
        f"""
        from index_values
        inner join (select series, flight_date, standard_error, priced from standard_errors)
            using (series, flight_date)
        where {THE_DAY}
        """,
        series.code,
        flight_date,
    )
    return day


def _value(workspace: Workspace, results: Results, series: Series, day: Row) -> Iterator[str]:
    yield series.title
    due = f"due on {day.publication_date}" if day.publication_date else "before the publication calendar"
    yield f"Flight date {day.flight_date}, index date {day.index_date}, {due}"
    values = [("this build", day.daily, day.ma28, day.status)]
    published = History.of(store.read(workspace)).standing[day.series].get(day.index_date)
    if published:
        value = published.value
        label = f"published {published.publication_date}, version {published.version}"
        values.insert(0, (label, value.daily, value.ma28, value.status))
    rows = [
        (label, sidf.rounded(daily), sidf.rounded(ma28) or None, status)
        for label, daily, ma28, status in values
    ]

    yield f"\nValue, in {series.currency} per passenger-km"
    yield from table({"": "", "daily": "s", "28-day": "s", "status": ""}, rows)
    if not published:
        yield "  It has not been published."
    elif rows[0][1] != rows[1][1]:
        yield "  The published value stands (§5.5). What follows explains this build's."
    yield f"  Status {day.status}: {STATUSES[day.status]}."
    if note := overview.scale_note(results):
        yield f"  {note}"
    if day.rrpk is not None:
        yield f"  Daily = RRPK {day.rrpk:.6f} / divisor {day.divisor:.8g} (§5.3)."
        yield f"  Standard error {shown(day.standard_error, '.5f')}, from {day.priced:,} price(s)."


def _doubts(results: Results, day: Row) -> Iterator[str]:
    if found := doubts.read(results, day.series, day.flight_date):
        yield "\nDoubts"
        yield from (f"  {doubt.reason}: {doubts.in_words(doubt)}." for doubt in found)
        yield f"  {doubts.next_step(doubts.foremost(found))} If it is right, give `publish --force`."


def _opinions(results: Results, day: Row) -> Iterator[str]:
    if "second_opinions" not in results.tables:
        return
    with results.connect("second_opinions") as connection:
        rows = fetch(connection, f"from second_opinions where {THE_DAY}", day.series, day.flight_date)
    for row in rows:
        opinions = {"at the usual mix": row.usual_mix_rrpk, "as paid": row.as_paid_rrpk}
        if said := [f"{rrpk:.6f} {name}" for name, rrpk in opinions.items() if rrpk]:
            yield f"  Second opinions of the RRPK: {', '.join(said)}."
        if row.noticed_move is None:
            yield "  It has too few earlier days for a second opinion to notice a false move."
        else:
            yield f"  They would have noticed a false move of {row.noticed_move:.1%} or more."


def _changes(connection: DuckDBPyConnection, results: Results, series: Series, day: Row) -> Iterator[str]:
    query = f"from attribution where {THE_DAY} order by period"
    for change in fetch(connection, query, day.series, day.flight_date):
        yield f"\nOn the {change.period}, from {change.base_daily:.5f} on {change.base_flight_date}"
        yield from movement.lines(connection, results, series, change)


def _leg_counts(connection: DuckDBPyConnection, series: Series, day: Row) -> Iterator[str]:
    counts = fetch(
        connection, f"from rrpk_by_leg_count where {THE_DAY} order by flights", day.series, day.flight_date
    )
    if counts:
        km = sum(count.total_km for count in counts if count.rrpk is not None)
        yield "\nRRPK by leg count (§5.2), weighted by all km"
        yield from table(
            {"flights": "d", f"priced {series.currency}": ",.2f", "priced km": ",.0f", "RRPK": ".6f"}
            | {"all km": ",.0f", "weight": ".1%"},
            [
                (
                    c.flights,
                    c.priced_usd,
                    c.priced_km,
                    c.rrpk,
                    c.total_km,
                    None if c.rrpk is None else c.total_km / km,
                )
                for c in counts
            ],
        )


def _funnel(connection: DuckDBPyConnection, series: Series, day: Row, average_days: int) -> Iterator[str]:
    (counts,) = fetch(connection, f"from series_days where {THE_DAY}", day.series, day.flight_date)
    excluded = fetch(
        connection,
        """
        select exclusion, series is null as is_unplaced, sum(tickets) as tickets from ticket_counts
        where filed_under = $2 and exclusion is not null and $3 <> 'market'
            and (series = $1 or series is null or $3 = 'world')
        group by all order by tickets desc, exclusion
        """,
        day.series,
        day.flight_date,
        series.kind,
    )
    own = [(f"  {row.exclusion}", row.tickets) for row in excluded if not row.is_unplaced]
    unplaced = [(f"  {row.exclusion}", row.tickets) for row in excluded if row.is_unplaced]
    lost = sum(tickets for _, tickets in own)
    # A market selects from the sound tickets, so it has no exclusions of its own.
    rows = [] if series.kind == "market" else [("in", counts.eligible + lost), ("excluded", lost), *own]
    rows += [
        ("eligible", counts.eligible),
        ("matched", counts.matched),
        ("  every flight exact", counts.matched_exactly),
        ("  some by average", counts.matched - counts.matched_exactly - counts.matched_by_cheapest),
        ("  some by cheapest", counts.matched_by_cheapest),
        ("retained", counts.retained),
    ]
    if transacted := day.priced - counts.retained - counts.stand_ins:
        rows.append(("at their transacted price", transacted))
    if counts.stand_ins:
        rows.append(("offers standing in", counts.stand_ins))
    if unplaced:
        rows += [("excluded that day, in no series", sum(tickets for _, tickets in unplaced)), *unplaced]
    yield "\nTickets"
    yield from table({"": "", " ": ",d"}, rows)
    required = f"of {counts.required_28_days:,.0f} required" if counts.required_28_days else "with no minimum"
    yield (
        f"  Over {average_days} days (§4.6): {counts.eligible_28_days:,} eligible, {required}; "
        f"{counts.retained_28_days:,} retained."
    )
