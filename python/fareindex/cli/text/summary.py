"""The short account of a build that `fareindex run` prints."""

from collections.abc import Iterator

from duckdb import DuckDBPyConnection

from fareindex.workspace.results import Results


def lines(results: Results) -> Iterator[str]:
    connection = results.connect("index_values", "series_days", "ticket_counts", "currencies_used")
    as_of = results.inputs["as_of"]
    latest = connection.sql(
        """
        select series, flight_date, daily, ma28, status from index_values
        qualify flight_date = max(flight_date) over (partition by series) order by series
        """
    ).fetchall()

    yield f"\nAirfare indices as of {as_of}, in USD per passenger-km"
    if latest:
        yield "  series  flight date    daily   28-day  status"
    for series, day, daily, ma28, status in latest:
        yield f"  {series:<6}  {day}   {daily:7.5f}  {'-' if ma28 is None else f'{ma28:.5f}':>7}  {status}"

    outcomes = dict(connection.sql("select exclusion, sum(tickets) from ticket_counts group by 1").fetchall())
    eligible = outcomes.pop(None, 0)
    # World repeats the six, so its counts are the largest.
    due, matched, retained, stand_ins = connection.sql(
        """
        select coalesce(max(columns(*)), 0) from (
            select sum(eligible), sum(matched), sum(retained), sum(stand_ins) from series_days group by series
        )
        """
    ).fetchall()[0]
    if not latest:
        yield f"  No values: {_why_empty(results, eligible + sum(outcomes.values()), eligible, due)}"

    counts = [("Tickets in", eligible + sum(outcomes.values())), ("  excluded", sum(outcomes.values()))]
    counts += [
        (f"    {reason}", n) for reason, n in sorted(outcomes.items(), key=lambda item: (-item[1], item))
    ]
    counts += [("  eligible", eligible), ("    not yet flown", eligible - due)]
    counts += [("    matched", matched), ("    retained", retained)]
    if stand_ins:
        counts.append(("Offers standing in", stand_ins))
    yield ""
    yield from (f"{label:<26}{count:>13,}" for label, count in counts)
    yield from _warnings(results, connection)


def _why_empty(results: Results, tickets: int, eligible: int, due: int) -> str:
    as_of = results.inputs["as_of"]
    kinds = {delivery["kind"] for delivery in results.inputs["deliveries"]}
    if due:
        return "no eligible ticket matched an offer of its issue date, or has a price that converts to USD."
    if eligible:
        why = f"every eligible ticket flies on or after {as_of}; give a later --as-of."
    elif tickets:
        why = "every ticket is excluded, for the reasons below."
    elif "tickets" in kinds:
        why = f"no ticket was received before {as_of}; give a later --as-of."
    else:
        why = "no tickets are loaded."
    if "offers" in kinds:
        why += (
            " No offer can stand in: that takes an economy fare in an indexed region pair, in a currency"
            f" with a rate, searched within its spot window, for a flight before {as_of}."
        )
    return why


def _warnings(results: Results, connection: DuckDBPyConnection) -> Iterator[str]:
    unconverted = connection.sql(
        """
        select currency, sum(tickets), sum(offers) from currencies_used
        where rate_age_days is null group by currency order by currency
        """
    ).fetchall()
    for currency, tickets, offers in unconverted:
        yield (
            f"No rate for {currency}: the prices of {tickets:,} ticket records and {offers:,} offers "
            "count as missing."
        )
    if set_aside := sum(delivery["rejected_rows"] for delivery in results.inputs["deliveries"]):
        yield f"{set_aside:,} rows are set aside as unreadable; see `fareindex export rejected_rows`."
