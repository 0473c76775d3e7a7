"""`run`'s summary of offered fares: the price index, and what it leaves out or cannot yet tell."""

import itertools
import textwrap
from collections.abc import Iterator
from operator import attrgetter

from fareindex.explain import fares, overview
from fareindex.explain.layout import Row, shown, table
from fareindex.explain.wording import FARE_OUTCOMES
from fareindex.workspace.results import Results

# For a user with only fares, the first few series show their recent periods and those ahead.
DETAILED_SERIES = 2
PAST_PERIODS = 4
PERIODS_AHEAD = 6
LISTED_SERIES = 6
LISTED_FARES = 5
LISTED_DATES = 7
PERIODS = {"day": "{:%Y-%m-%d}", "week": "week of {:%Y-%m-%d}", "month": "{:%b %Y}"}

_wrapped = textwrap.TextWrapper(width=110, break_on_hyphens=False).wrap


def sections(results: Results, only_fares: bool) -> list[Iterator[str]]:
    indices = overview.leading_price_indices(results)
    return [
        _indices(results, indices, only_fares),
        _left_out(results, {code: periods[0].dated_by for code, periods in indices.items()}),
        *([_waiting(results), _offered(results, indices)] if only_fares else []),
    ]


def _indices(results: Results, indices: dict[str, list[Row]], only_fares: bool) -> Iterator[str]:
    as_of, settings, labels = results.inputs["as_of"], results.inputs["vars"], overview.series(results)
    if not indices:
        if only_fares:
            yield (
                f"No price index as of {as_of}: no series has {settings['price_min_fares']} fares in a week "
                "or month, searched before that day."
            )
        return

    cells = []
    for place, (code, periods) in enumerate(indices.items()):
        for before, row in zip([None, *periods], periods, strict=False):
            row.notes = _notes(row, before)
        past = [row for row in periods if not row.is_provisional]
        ahead = [row for row in periods if row.is_provisional]
        is_detailed = only_fares and place < DETAILED_SERIES
        cells += [
            (
                *(code, labels[code].currency, _period(row), row.value, row.change, row.standard_error),
                *(row.items, row.fares, row.notes),
            )
            for row in (
                past[-PAST_PERIODS:] + ahead[:PERIODS_AHEAD] if is_detailed else past[-1:] or ahead[:1]
            )
        ]
    yield f"Price index as of {as_of}, with each first whole period as {settings['price_base_value']}"
    columns = {"series": "", "in": "", "period": "", "index": ".1f", "change": "+z.1%", "std. error": ".1%"}
    yield from table(columns | {"items": ",", "fares": ",", "": ""}, cells)
    if only_fares:
        yield from _wrapped(
            f"{overview.PRICE_INDEX_OR_YIELD} A change under twice its standard error may be noise. A "
            "provisional period can still gain fares, and a partial one lacks some of its days, which may be "
            "all that a change to or from it shows. `fareindex export price_indices` has every period, and "
            "`lead_curves` the price by how far ahead one books.",
        )


def _period(row: Row) -> str:
    dated = "flights" if row.dated_by == "flight" else "searches"
    return f"{dated}, {PERIODS[row.period].format(row.period_start)}"


def _notes(row: Row, before: Row | None) -> str:
    notes = {
        "provisional": row.is_provisional,
        "partial": row.is_partial,
        "after a partial one": before and before.is_partial and not row.is_new_base,
        "new base": row.is_new_base,
    }
    return ", ".join(note for note, applies in notes.items() if applies)


def _left_out(results: Results, dated_by: dict[str, str]) -> Iterator[str]:
    for outcome, group in itertools.groupby(fares.left_out(results, dated_by), attrgetter("outcome")):
        counts = [f"{row.fares:,} of {row.total:,} in {shown(row.series)}" for row in group]
        if counts[LISTED_SERIES:]:
            counts[LISTED_SERIES:] = ["and more in `fareindex export fare_counts`"]
        meaning = FARE_OUTCOMES[outcome].format(**results.inputs["vars"])
        yield from _wrapped(f"Fares left out of the price index: {', '.join(counts)}. {meaning}")
        if outcome == "implausible":
            yield from _implausible(fares.implausible(results, dated_by))


def _implausible(found: list[Row]) -> Iterator[str]:
    columns = {"series": "", "searched": "", "trip": "", "flight date": "", "price": ",.2f", "usual": ",.2f"}
    cells = [
        (
            *(row.series, row.search_date, f"{row.origin}-{row.destination}", row.departure_date_local),
            *(row.price, row.usual_price, row.currency, row.fares),
        )
        for row in found[:LISTED_FARES]
    ]
    yield from table(columns | {"in": "", "fares": ","}, cells)
    if found[LISTED_FARES:]:
        yield "  `fareindex export implausible_fares` has them all."


def _waiting(results: Results) -> Iterator[str]:
    if waiting := fares.not_yet_searched(results):
        yield (
            f"{waiting.offers:,} offers were searched on or after the as-of date. To count them now, give "
            f"--as-of {waiting.as_of}."
        )


def _offered(results: Results, indices: dict[str, list[Row]]) -> Iterator[str]:
    """For the first market with no change to show by flight date. The largest series stands in for one."""
    offered = fares.offered_prices(results)
    for code in [code for code, days in offered.items() if days[0].kind == "market"] or list(offered)[:1]:
        if not any(row.dated_by == "flight" and row.change is not None for row in indices.get(code, [])):
            return _by_flight_date(offered[code])
    return iter(())


def _by_flight_date(days: list[Row]) -> Iterator[str]:
    by_price = sorted((row for row in days if row.price_per_km), key=attrgetter("price_per_km"))
    notes = {}
    if by_price and by_price[0].price_per_km < by_price[-1].price_per_km:
        notes = {by_price[0].departure_date_local: "cheapest", by_price[-1].departure_date_local: "dearest"}
    cells = [
        (day, row.mean_price, row.price_per_km, row.fares, notes.get(day, ""))
        for place, row in enumerate(days)
        if (day := row.departure_date_local) in notes or place < LISTED_DATES
    ]
    yield f"Offered prices in {shown(days[0].series)}, in {days[0].currency}"
    yield from table({"flight date": "", "mean fare": ",.2f", "per km": ".5f", "fares": ",", "": ""}, cells)
    yield from _wrapped(
        f"{overview.OFFERED_PRICES} `fareindex export offered_prices` has all {len(days):,} date(s)."
    )
