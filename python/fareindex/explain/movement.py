"""Why a series moved, in words: fares, currency, mix and divisor, and the routes and carriers behind them."""

import datetime as dt
from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from fareindex.explain import changes
from fareindex.explain.layout import Row, fetch, table
from fareindex.explain.series import Series, find
from fareindex.workspace.results import Results

PARTS = ("fares", "currency", "mix")


def explain_change(results: Results, code: str, comparison: changes.Comparison) -> str:
    series = find(results, code)
    with attribute(results, [series], comparison) as connection:
        (change,) = fetch(connection, "from attribution")
        ends = [
            ("from", _dates(change.base_first_flight_date, change.base_flight_date), change.base_daily),
            ("to", _dates(change.first_flight_date, change.flight_date), change.daily),
        ]
        return "\n".join(
            [
                series.title,
                f"\nDaily value, in {series.currency} per passenger-km",
                *table({"": "", " ": "", "  ": ".5f"}, ends),
                "\nThe change",
                *lines(connection, results, series, change),
            ]
        )


def attribute(results: Results, series: list[Series], comparison: changes.Comparison) -> DuckDBPyConnection:
    """As `changes.connect`, but it refuses a series that lacks either side."""
    for each in series:
        each.require(*comparison.later)
        each.require(*comparison.base)
    return changes.connect(results, [comparison], [each.code for each in series])


def lines(connection: DuckDBPyConnection, results: Results, series: Series, change: Row) -> Iterator[str]:
    """A row of the connection's `attribution`, and its `attribution_drivers`."""
    drivers = fetch(
        connection,
        "from attribution_drivers where series = ? and flight_date = ? and period = ? "
        "order by breakdown desc, place",
        change.series,
        change.flight_date,
        change.period,
    )
    parts = [change.change, *(getattr(change, part) for part in PARTS), change.divisor]
    rows: list[list[str | None]] = [[f"{series.currency} per km", *(format(part, "+z.5f") for part in parts)]]
    rows.append(["all", *_shares(parts, change)])
    for driver in drivers:
        parts = [driver.change, *(getattr(driver, part) for part in PARTS)]
        rows.append([f"  {driver.breakdown} {driver.name}", *_shares(parts, change), ""])
    yield from table({"": ""} | dict.fromkeys(("change", *PARTS, "divisor"), "s"), rows)
    yield from _basis(connection, results, change)


def _basis(connection: DuckDBPyConnection, results: Results, change: Row) -> Iterator[str]:
    """How much was compared like for like. A side on which nothing was priced has no such share."""
    is_priced = True
    for end in ("base_", ""):
        last = getattr(change, f"{end}flight_date")
        first = getattr(change, f"{end}first_flight_date", last)
        query = "select status from index_values where series = ? and flight_date between ? and ?"
        statuses = [row.status for row in fetch(connection, query, change.series, first, last)]
        if carried := statuses.count("carried_forward"):
            days = first if first == last else f"{carried} of the days from {first} to {last}"
            yield f"  Nothing was priced on {days}, so an earlier value is repeated."
            is_priced &= carried < len(statuses)
    is_unsure = change.like_for_like_share < float(results.inputs["vars"]["min_like_for_like_share"])
    if is_priced or is_unsure:
        doubt = ", too little to tell fares from mix" if is_unsure else ""
        yield f"  {change.like_for_like_share:.0%} of the weight was priced both before and after{doubt}."


def _shares(parts: list[float], change: Row) -> list[str | None]:
    return [format(part / change.base_daily, "+z.2%") if change.base_daily else None for part in parts]


def _dates(first: dt.date, last: dt.date) -> str:
    if first == last:
        return f"flight date {first}"
    return f"the mean of the {(last - first).days + 1} flight dates {first} to {last}"
