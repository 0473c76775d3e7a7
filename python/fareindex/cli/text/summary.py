"""The short account of a build that `fareindex run` prints."""

import textwrap
from collections.abc import Iterator

from fareindex.cli.text import remedies
from fareindex.explain import overview
from fareindex.explain.layout import Row, shown, table
from fareindex.publishing import doubts
from fareindex.workspace.results import Results

# For a user with only fares, the first few series show their recent periods and those ahead.
DETAILED_SERIES = 2
PAST_PERIODS = 4
PERIODS_AHEAD = 6
LISTED_DOUBTS = 5
WIDTH = 110


def lines(results: Results) -> Iterator[str]:
    only_fares = overview.has_only_fares(results)
    funnel = overview.ticket_funnel(results)
    sections = [_price_indices(results, only_fares), _per_km(results, funnel)]
    for section in [
        *(sections if only_fares else reversed(sections)),
        _doubts(results),
        _counts(results, funnel, only_fares),
        remedies.lines(results),
    ]:
        if text := list(section):
            yield from ["", *text]


def _price_indices(results: Results, only_fares: bool) -> Iterator[str]:
    indices, labels = overview.leading_price_indices(results), overview.series(results)
    as_of, settings = results.inputs["as_of"], results.inputs["vars"]
    if not indices:
        if only_fares:
            yield (
                f"No price index as of {as_of}: no series has {settings['price_min_fares']} fares in a week "
                "or month, searched before that day."
            )
        return

    cells = []
    for place, (code, periods) in enumerate(indices.items()):
        past = [row for row in periods if not row.is_provisional]
        ahead = [row for row in periods if row.is_provisional]
        is_detailed = only_fares and place < DETAILED_SERIES
        for row in past[-PAST_PERIODS:] + ahead[:PERIODS_AHEAD] if is_detailed else past[-1:] or ahead[:1]:
            notes = {"provisional": row.is_provisional, "new base": row.is_new_base}
            cells.append(
                (
                    *(code, labels[code].currency, _period(row), row.value, row.change, row.standard_error),
                    *(row.items, row.fares, ", ".join(note for note, applies in notes.items() if applies)),
                )
            )
    yield f"Price index as of {as_of}, where each series starts at {settings['price_base_value']}"
    columns = {"series": "", "in": "", "period": "", "index": ".1f", "change": "+z.1%", "std. error": ".1%"}
    yield from table(columns | {"items": ",", "fares": ",", "": ""}, cells)
    if only_fares:
        yield from textwrap.wrap(
            f"{overview.PRICE_INDEX_OR_YIELD} A change under twice its standard error may be noise, and a "
            "provisional period can still gain fares. `fareindex export price_indices` has every period.",
            WIDTH,
        )


def _period(row: Row) -> str:
    dated = "flights" if row.dated_by == "flight" else "searches"
    return (
        f"{dated}, week of {row.period_start}"
        if row.period == "week"
        else f"{dated}, {row.period_start:%b %Y}"
    )


def _per_km(results: Results, funnel: Row) -> Iterator[str]:
    labels = overview.series(results)
    latest = {row.series: row for row in overview.latest_values(results)}
    markets = [label for label in labels.values() if label.kind == "market"]
    built_in = [row for code, row in latest.items() if labels[code].kind != "market"]

    if built_in or not latest:
        yield f"Airfare indices as of {results.inputs['as_of']}, in USD per passenger-km"
    if built_in:
        yield "  series  flight date    daily   28-day  status"
    for row in built_in:
        average = shown(row.ma28, ".5f")
        yield f"  {row.series:<6}  {row.flight_date}   {row.daily:7.5f}  {average:>7}  {row.status}"
    if not latest:
        yield f"  No values: {_why_empty(results, funnel)}"

    if markets:
        empty = Row(flight_date=None, daily=None, ma28=None, status="no priced flight yet")
        cells = [
            (
                label.series,
                row.flight_date,
                row.daily,
                row.ma28,
                label.currency,
                row.status,
                label.series_name,
            )
            for label in markets
            for row in [latest.get(label.series, empty)]
        ]
        columns = {"market": "", "flight date": "", "daily": ".5f", "28-day": ".5f"}
        yield f"Your markets as of {results.inputs['as_of']}, per passenger-km"
        yield from table(columns | {"in": "", "status": "", "name": ""}, cells)
    if latest and (note := overview.scale_note(results)):
        yield note


def _why_empty(results: Results, funnel: Row) -> str:
    as_of = results.inputs["as_of"]
    kinds = {delivery["kind"] for delivery in results.inputs["deliveries"]}
    if funnel.flown:
        return "no eligible ticket matched an offer of its issue date, or has a price that converts to USD."
    if funnel.eligible:
        return f"every eligible ticket flies on or after {as_of}; give a later --as-of."
    if funnel.tickets:
        return "every ticket is excluded, for the reasons below."
    if "tickets" in kinds:
        return f"no ticket was received before {as_of}; give a later --as-of."
    if "offers" not in kinds:
        return "no tickets or offers are loaded."
    outcomes = overview.offer_outcomes(results)
    if outcomes and "counted" not in outcomes:
        return "no offer is in a series, for the reasons below."
    return f"a price per km needs a fare for a flight before {as_of}; give a later --as-of."


def _doubts(results: Results) -> Iterator[str]:
    if not (found := doubts.read(results)):
        return
    days = {(doubt.series, doubt.flight_date) for doubt in found}
    yield f"{len(days):,} daily value(s) are in doubt, and `publish` holds them back. The latest reasons:"
    for doubt in found[::-1][:LISTED_DOUBTS]:
        yield f"  {doubt.series} {doubt.flight_date}: {doubts.in_words(doubt)}."
    if len(found) > LISTED_DOUBTS:
        yield "  `fareindex export doubts` has them all."


def _counts(results: Results, funnel: Row, only_fares: bool) -> Iterator[str]:
    counts = []
    if not only_fares:
        counts += [("Tickets in", funnel.tickets), ("  excluded", sum(funnel.exclusions.values()))]
        counts += [(f"    {reason}", n) for reason, n in funnel.exclusions.items()]
        counts += [("  eligible", funnel.eligible), ("    not yet flown", funnel.eligible - funnel.flown)]
        counts += [("    matched", funnel.matched), ("    retained", funnel.retained)]
    if outcomes := overview.offer_outcomes(results):
        counted = outcomes.pop("counted", 0)
        counts += [("Offers in", counted + sum(outcomes.values())), ("  left out", sum(outcomes.values()))]
        counts += [*((f"    {reason}", n) for reason, n in outcomes.items()), ("  counted", counted)]
    if funnel.stand_ins and not only_fares:
        counts.append(("Offers standing in", funnel.stand_ins))
    yield from (f"{label:<26}{count:>13,}" for label, count in counts)
