"""One ticket's story, from its records to its weight in the day's value."""

import datetime as dt
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from fareindex.errors import InputError
from fareindex.explain import overview, published
from fareindex.explain.layout import Row, fetch, shown, table
from fareindex.explain.wording import EXCLUSIONS, VERDICTS
from fareindex.intake.store import loaded_relation
from fareindex.workspace import Workspace
from fareindex.workspace.results import Results
from fareindex.workspace.settings import vars_on

TABLES = ("ticket_outcomes", "matched_packages", "fx_rates", "km_weights", "index_values")
# The rows of one ticket. A void or refund that names no issue date is shown with the latest sale before it.
ROWS = """
    with reported as (
        select distinct * replace (
            coalesce(source, 'settlement') as source,
            coalesce(transaction, 'sale') as transaction,
            coalesce(received_date, issue_date) as received_date
        )
        from loaded where ticket_id = $1
    )
    from reported
    where $2::date is not distinct from coalesce(issue_date, (
        select max(sale.issue_date) from reported as sale
        where reported.transaction in ('void', 'refund')
            and sale.transaction = 'sale' and sale.issue_date <= reported.received_date
    ))
    order by received_date, source, contributor, transaction, flight_seq
"""
RATE_SOURCES = {"ecb": "the ECB", "boe": "the Bank of England", "other": "your own"}
TIERS = {
    "exact": "median of {} offer(s) in the same classes",
    "average": "mean of {} exactly matched package(s) on the route",
    "cheapest": "lowest median of the route, from {} offer(s)",
}


def explain_ticket(
    workspace: Workspace, results: Results, ticket_id: str, issue_date: dt.date | None = None
) -> str:
    """An id that was used on several issue dates is several tickets, each with its story."""
    with results.connect(*TABLES) as connection:
        loaded_relation(connection, workspace, "tickets").create_view("loaded")
        tickets = fetch(connection, "from ticket_outcomes where ticket_id = ? order by issue_date", ticket_id)
        chosen = [ticket for ticket in tickets if issue_date in (None, ticket.issue_date)]
        if not chosen:
            if kept := list(published.ticket_lines(workspace, ticket_id, issue_date)):
                return "\n".join([f"Ticket {shown(ticket_id)} is not in the last build.", *kept])
            raise InputError(_why_absent(connection, results, ticket_id, tickets))
        return "\n\n".join(
            "\n".join(
                [*_story(connection, results, t), *published.ticket_lines(workspace, ticket_id, t.issue_date)]
            )
            for t in chosen
        )


def _why_absent(connection: DuckDBPyConnection, results: Results, ticket_id: str, tickets: list[Row]) -> str:
    if tickets:
        return f"Ticket {ticket_id!r} was issued only on {', '.join(shown(t.issue_date) for t in tickets)}."
    if fetch(connection, "select 1 from loaded where ticket_id = ? limit 1", ticket_id):
        return (
            f"Ticket {ticket_id!r} is not in the last build: it was loaded since, or "
            f"received on or after the as-of date, {results.inputs['as_of']}. Do `fareindex run`."
        )
    return (
        f"There is no ticket {ticket_id!r}. Leading zeros count. If a row of it could not be read, "
        "`fareindex export rejected_rows` lists it."
    )


def _story(connection: DuckDBPyConnection, results: Results, ticket: Row) -> Iterator[str]:
    settings = vars_on(results.inputs["vars"], ticket.filed_under)
    yield f"Ticket {shown(ticket.ticket_id)}, issued {shown(ticket.issue_date)}"
    rows = fetch(connection, ROWS, ticket.ticket_id, ticket.issue_date)
    yield from _records(ticket, rows)

    yield "\nEligibility"
    if ticket.exclusion:
        yield f"  Excluded as {ticket.exclusion}: {EXCLUSIONS[ticket.exclusion].format(**settings)}."
        if ticket.exclusion in ("unknown_airport", "unknown_carrier"):
            yield f"  The code is {shown(ticket.unlisted_code)}."
        if ticket.exclusion == "outside_spot_window":
            yield f"  Its lead time is {ticket.lead_days} days."
        yield from _markets(results, ticket)
        return
    yield (
        f"  Eligible for {ticket.series} on flight date {ticket.flight_date}: {ticket.flights} flight(s), "
        f"{ticket.km:,.0f} km, lead time {ticket.lead_days} days."
    )
    yield from _markets(results, ticket)
    if ticket.verdict is None:
        yield f"  Not priced yet: it flies on or after the as-of date, {results.inputs['as_of']}."
        return

    is_untimed = any(row.is_untimed for row in rows if _record_of(row) == _record_of(ticket))
    yield from _prices(connection, ticket, is_untimed)
    yield "\nCross-reference (§5.1)"
    prices = [(ticket.offered_usd, ticket.transacted_usd, ticket.model_usd)]
    yield from table({"offered USD": ",.2f", "transacted USD": ",.2f", "model USD": ",.2f"}, prices)
    yield f"  Verdict {ticket.verdict}: {VERDICTS[ticket.verdict].format(**settings)}."
    yield from _weight(connection, ticket)


def _markets(results: Results, ticket: Row) -> Iterator[str]:
    if "market_tickets" not in results.tables:
        return
    with results.connect("market_tickets") as connection:
        query = "from market_tickets where ticket_id = ? and issue_date = ? order by series"
        markets = fetch(connection, query, ticket.ticket_id, ticket.issue_date)
    labels = overview.series(results) if markets else {}
    for market in (labels[row.series] for row in markets):
        word = "still" if ticket.exclusion else "also"
        yield f"  It {word} counts in the market {shown(market.series)}: {shown(market.series_name)}."


def _records(ticket: Row, flights: list[Row]) -> Iterator[str]:
    records: dict[tuple[object, ...], list[Row]] = {_record_of(ticket): []}
    for flight in flights:
        records.setdefault(_record_of(flight), []).append(flight)

    yield f"\nRecords (§3.0): the build ranked {ticket.records}"
    yield from table(
        {"": "", "transaction": "", "source": "", "contributor": "", "received": "", "price": ""},
        [
            ("" if place else "won", *key, _price_of(rows))
            for place, (key, rows) in enumerate(records.items())
        ],
    )
    if len(records) > 1:
        yield "  On time wins over late, then complete, sale, settlement over direct, and the later received."
    if winner := records[_record_of(ticket)]:
        yield "\nFlights"
        yield from table(
            dict.fromkeys(("flight", "from", "to", "departs", "carrier", "cabin", "class"), ""),
            dict.fromkeys(
                (
                    f.flight_seq,
                    f.origin,
                    f.destination,
                    f"{str(f.departure_local)[:10]}, no time" if f.is_untimed else f.departure_local,
                    f.carrier,
                    f.cabin,
                    f.booking_class,
                )
                for f in winner
            ),
        )


def _record_of(row: Row) -> tuple[object, ...]:
    return row.transaction, row.source, row.contributor, row.received_date


def _price_of(flights: list[Row]) -> str | None:
    return next((f"{f.price:,.2f} {shown(f.currency)}" for f in flights if f.price is not None), None)


def _prices(connection: DuckDBPyConnection, ticket: Row, is_untimed: bool) -> Iterator[str]:
    packages = fetch(
        connection,
        "from matched_packages where flight_date = ? and ticket_id = ? and issue_date = ? "
        "order by first_flight",
        ticket.flight_date,
        ticket.ticket_id,
        ticket.issue_date,
    )
    yield "\nMatching (§3.2)"
    if packages:
        yield from table(
            {"flights": "", "tier": "", "USD": ",.2f", "basis": ""},
            [
                (
                    p.first_flight
                    if p.first_flight == p.last_flight
                    else f"{p.first_flight}-{p.last_flight}",
                    p.tier,
                    p.package_usd,
                    TIERS[p.tier].format(p.observations),
                )
                for p in packages
            ],
        )
    elif is_untimed:
        yield "  Unmatched: a flight with no time of day matches no offer."
    else:
        yield f"  Unmatched: no cut of the itinerary had every package on offer on {ticket.issue_date}."

    yield "\nCurrency (§5.2)"
    if ticket.transacted_usd is None:
        yield "  No on-time sale has a price that converts to USD."
    else:
        yield f"  Paid {ticket.transacted_price:,.2f} {shown(ticket.transacted_currency)}."
    for rate in fetch(
        connection,
        "from fx_rates where date = ? and list_contains(?, currency) and currency <> 'USD' order by currency",
        ticket.issue_date,
        [ticket.transacted_currency, *(package.currency for package in packages)],
    ):
        source = RATE_SOURCES[rate.source]
        yield f"  1 {rate.currency} = {rate.usd_per_unit:.6g} USD, {source} rate of {rate.rate_date}."


def _weight(connection: DuckDBPyConnection, ticket: Row) -> Iterator[str]:
    yield "\nIn the index (§5.2)"
    if ticket.price_usd is None:
        yield "  No price of it entered. Its km still count toward the weight of its leg count."
        return
    if ticket.verdict in ("unmatched", "discarded"):
        yield f"  The day is thin (§4.6), so it entered at its transacted price, {ticket.price_usd:,.2f} USD."
    else:
        yield f"  It entered at its offered price, {ticket.price_usd:,.2f} USD."
    weights = fetch(
        connection,
        """
        select series, weight_per_km, divisor, daily
        from km_weights inner join index_values using (series, flight_date)
        where flight_date = ? and regional_series = ? and flights = ? order by series <> regional_series
        """,
        ticket.flight_date,
        ticket.series,
        ticket.flights,
    )
    yield from table(
        {"series": "", "weight": ".4%", "adds USD/km": ".4g", "of the daily": ".5f"},
        [
            (w.series, ticket.km * w.weight_per_km, ticket.price_usd * w.weight_per_km / w.divisor, w.daily)
            for w in weights
        ],
    )
