"""The short account of a build that `fareindex run` prints."""

from collections.abc import Iterator

from fareindex.cli.text import price_index, remedies, sales
from fareindex.explain import overview
from fareindex.explain.layout import Row, shown, table
from fareindex.explain.sales import are_alone
from fareindex.publishing import doubts
from fareindex.workspace.results import Results

LISTED_DOUBTS = 5


def lines(results: Results) -> Iterator[str]:
    sections = [] if are_alone(results) else _tickets_and_offers(results)
    for section in [*sections, *sales.sections(results), remedies.lines(results)]:
        if text := list(section):
            yield from ["", *text]


def _tickets_and_offers(results: Results) -> list[Iterator[str]]:
    only_fares = overview.has_only_fares(results)
    funnel = overview.ticket_funnel(results)
    fares, per_km = price_index.sections(results, only_fares), _per_km(results, funnel)
    return [
        *([*fares, per_km] if only_fares else [per_km, *fares]),
        _doubts(results),
        _counts(results, funnel, only_fares),
    ]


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
    yield f"  {doubts.next_step(doubts.foremost(found))} If it is right, give `publish --force`."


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
