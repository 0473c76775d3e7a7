"""The end of `run`'s summary: what kept input out of the indices, and how to bring it in."""

from collections.abc import Iterator

from fareindex.cli.text.markets import add_command
from fareindex.explain import overview
from fareindex.explain.layout import Row, shown
from fareindex.workspace import MARKER, Workspace, markets
from fareindex.workspace.results import Results

LISTED_CODES = 10


def lines(results: Results) -> Iterator[str]:
    yield from _unlisted_codes(results)
    yield from _rates(results)
    yield from _set_aside(results)
    if set_aside := sum(delivery["rejected_rows"] for delivery in results.inputs["deliveries"]):
        yield f"{set_aside:,} rows are set aside as unreadable; see `fareindex export rejected_rows`."
    yield from _unclaimed_offers(results)


def _unlisted_codes(results: Results) -> Iterator[str]:
    for kind in ("tickets", "offers"):
        if codes := overview.unlisted_codes(results, kind):
            named = [f"{shown(code)} ({count:,})" for code, count in list(codes.items())[:LISTED_CODES]]
            if len(codes) > LISTED_CODES:
                named.append(
                    f"and {len(codes) - LISTED_CODES:,} more in `fareindex export {kind[:-1]}_counts`"
                )
            yield f"Codes in {kind} that the seeds do not list: {', '.join(named)}."


def _rates(results: Results) -> Iterator[str]:
    query = f"""
        select currency, rate_age_days is null as is_missing, sum(tickets) as tickets, sum(offers) as offers,
            min(price_date) as since, max(rate_age_days) as age
        from currencies_used
        where is_missing or rate_age_days > {float(results.inputs["vars"]["max_rate_age_days"])}
        group by all order by is_missing desc, currency
    """
    found = overview.rows(results, query, "currencies_used")
    missing = [row for row in found if row.is_missing]
    for row in missing:
        yield (
            f"No rate for {shown(row.currency)}: the prices of {row.tickets:,} ticket records and "
            f"{row.offers:,} offers count as missing."
        )
    if stale := found[len(missing) :]:
        yield (
            f"Rates up to {max(row.age for row in stale):,} days old were used for "
            f"{', '.join(shown(row.currency) for row in stale)}. `fareindex rates` fetches the ECB's latest."
        )
    if found:
        yield "If the central banks do not quote a currency, load your own rates in a file fx.csv like this:"
        yield "  date,source,currency,usd_per_unit"
        yield f"  {found[0].since},other,{shown(found[0].currency)},<US dollars for one unit>"


def _set_aside(results: Results) -> Iterator[str]:
    def alerts(monitor: str) -> list[Row]:
        query = f"from alerts where monitor = '{monitor}' order by alert_date, series, subject"
        return overview.rows(results, query, "alerts")

    for row in alerts("market_rate"):
        yield (
            f"The market {row.series} has no values, because {shown(row.subject)} has no rate. Load a file "
            "with the columns date, source (`other`), currency and usd_per_unit."
        )
    if strays := sorted({row.alert_date for row in alerts("stray_flights")}):
        query = f"""
            select distinct flight_date,
                coalesce('ticket ' || ticket_id, 'an offer of ' || offered_flights) as name
            from index_prices where flight_date in ({", ".join(f"date '{day}'" for day in strays)})
            order by all limit {LISTED_CODES}
        """
        found = overview.rows(results, query, "index_prices")
        named = ", ".join(f"{shown(row.name)} ({row.flight_date})" for row in found)
        yield f"{len(strays):,} flight date(s) lie far from all others, and are set aside. Check {named}."
    if ahead := alerts("future_prices")[:LISTED_CODES]:
        named = ", ".join(f"{row.observed:,.0f} of the {row.subject} ({row.alert_date})" for row in ahead)
        yield f"Some prices are dated far in the future, and count for nothing until then: {named}."


def _unclaimed_offers(results: Results) -> Iterator[str]:
    if not (suggested := list(overview.suggested_markets(results))):
        return
    workspace = Workspace(next(path for path in results.folder.parents if (path / MARKER).exists()))
    outcomes = overview.offer_outcomes(results)
    late = outcomes.get("outside_spot_window", 0)
    unplaced = sum(outcomes.get(outcome, 0) for outcome in overview.UNCLAIMED) - late
    reasons = {"fall in no series": unplaced, "lie outside every window of lead times": late}
    yield (
        " and ".join(f"{count:,} offers {reason}" for reason, count in reasons.items() if count)
        + ". To index them, define a market and run again:"
    )
    yield from (f"  {add_command(market, workspace.root)}" for market in suggested)
    built = {code for code, label in overview.series(results).items() if label.kind == "market"}
    if built - {market.market.upper() for market in markets.read(workspace)}:
        yield "This run's markets came from --seeds. First repeat it with --save, then leave --seeds out."
