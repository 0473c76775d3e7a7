"""One series' day, from the published value down to the tickets."""

import datetime as dt
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from fareindex import sidf
from fareindex.errors import InputError
from fareindex.explain.layout import NAMED_SERIES, Row, fetch, shown, table
from fareindex.explain.wording import STATUSES
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import History
from fareindex.workspace.results import Results

TABLES = (
    "index_values",
    "standard_errors",
    "rrpk_by_leg_count",
    "series_days",
    "series_labels",
    "km_weights",
    "ticket_counts",
    "attribution",
    "attribution_drivers",
)
THE_DAY = "series = ? and flight_date = ?"
PARTS = ("fares", "currency", "mix")


def explain_day(
    workspace: Workspace, results: Results, series: str, flight_date: dt.date | None = None
) -> str:
    """With no date, the series' latest."""
    settings = results.inputs["vars"]
    with results.connect(*TABLES) as connection:
        day = _find(connection, series.upper(), flight_date)
        sections = (
            _value(workspace, day),
            _changes(connection, day, float(settings["min_like_for_like_share"])),
            _leg_counts(connection, day),
            _funnel(connection, day, settings["average_days"]),
        )
        return "\n".join(line for section in sections for line in section)


def _find(connection: DuckDBPyConnection, series: str, flight_date: dt.date | None) -> Row:
    spans = {
        row.series: row
        for row in fetch(
            connection,
            "select series, min(flight_date) as first, max(flight_date) as last from index_values group by 1",
        )
    }
    if series not in spans:
        raise InputError(f"{series!r} has no values. Series that have: {', '.join(sorted(spans)) or 'none'}.")
    span = spans[series]
    found = fetch(
        connection,
        f"""
        from index_values
        inner join (select series, flight_date, standard_error, priced from standard_errors)
            using (series, flight_date)
        inner join {NAMED_SERIES} using (series)
        where {THE_DAY}
        """,
        series,
        flight_date or span.last,
    )
    if not found:
        raise InputError(
            f"{series} has no value for flight date {flight_date}; it runs from {span.first} to {span.last}."
        )
    return found[0]


def _value(workspace: Workspace, day: Row) -> Iterator[str]:
    yield f"{day.series}: {shown(day.series_name)}"
    yield f"Flight date {day.flight_date}, index date {day.index_date}, due on {day.publication_date}"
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

    yield "\nValue, in USD per passenger-km"
    yield from table({"": "", "daily": "s", "28-day": "s", "status": ""}, rows)
    if not published:
        yield "  It has not been published."
    elif rows[0][1] != rows[1][1]:
        yield "  The published value stands (§5.5). What follows explains this build's."
    yield f"  Status {day.status}: {STATUSES[day.status]}."
    if day.rrpk is not None:
        yield f"  Daily = RRPK {day.rrpk:.6f} / divisor {day.divisor:.8g} (§5.3)."
        yield f"  Standard error {shown(day.standard_error, '.5f')}, from {day.priced:,} price(s)."


def _changes(connection: DuckDBPyConnection, day: Row, min_like_for_like_share: float) -> Iterator[str]:
    changes = fetch(
        connection, f"from attribution where {THE_DAY} order by period", day.series, day.flight_date
    )
    for change in changes:
        yield f"\nOn the {change.period}, from {change.base_daily:.5f} on {change.base_flight_date}"
        drivers = fetch(
            connection,
            f"from attribution_drivers where {THE_DAY} and period = ? order by breakdown desc, place",
            day.series,
            day.flight_date,
            change.period,
        )
        parts = [change.change, *(getattr(change, part) for part in PARTS), change.divisor]
        rows: list[list[str | None]] = [["USD per km", *(format(part, "+z.5f") for part in parts)]]
        rows.append(["all", *_shares(parts, change)])
        for driver in drivers:
            parts = [driver.change, *(getattr(driver, part) for part in PARTS)]
            rows.append([f"  {driver.breakdown} {driver.name}", *_shares(parts, change), ""])
        yield from table({"": ""} | dict.fromkeys(("change", *PARTS, "divisor"), "s"), rows)
        is_unsure = change.like_for_like_share < min_like_for_like_share
        doubt = ", too little to tell fares from mix" if is_unsure else ""
        yield f"  {change.like_for_like_share:.0%} of the weight was priced on both days{doubt}."


def _shares(parts: list[float], change: Row) -> list[str | None]:
    return [format(part / change.base_daily, "+z.2%") if change.base_daily else None for part in parts]


def _leg_counts(connection: DuckDBPyConnection, day: Row) -> Iterator[str]:
    counts = fetch(
        connection, f"from rrpk_by_leg_count where {THE_DAY} order by flights", day.series, day.flight_date
    )
    if counts:
        km = sum(count.total_km for count in counts if count.rrpk is not None)
        yield "\nRRPK by leg count (§5.2), weighted by all km"
        yield from table(
            {"flights": "d", "priced USD": ",.2f", "priced km": ",.0f", "RRPK": ".6f"}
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


def _funnel(connection: DuckDBPyConnection, day: Row, average_days: int) -> Iterator[str]:
    (counts,) = fetch(connection, f"from series_days where {THE_DAY}", day.series, day.flight_date)
    excluded = fetch(
        connection,
        """
        select exclusion, series is null as is_unplaced, sum(tickets) as tickets from ticket_counts
        where filed_under = $2 and exclusion is not null and (series = $1 or series is null or $3)
        group by all order by tickets desc, exclusion
        """,
        day.series,
        day.flight_date,
        day.is_world,
    )
    own = [(f"  {row.exclusion}", row.tickets) for row in excluded if not row.is_unplaced]
    unplaced = [(f"  {row.exclusion}", row.tickets) for row in excluded if row.is_unplaced]
    lost = sum(tickets for _, tickets in own)
    rows = [
        ("in", counts.eligible + lost),
        ("excluded", lost),
        *own,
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
    yield (
        f"  Over {average_days} days (§4.6): {counts.eligible_28_days:,} eligible, of "
        f"{counts.required_28_days:,.0f} required; {counts.retained_28_days:,} retained."
    )
