"""A whole build at a glance, as `run`'s summary and the report both give it."""

import itertools
from collections.abc import Iterator

from fareindex.explain.layout import NAMED_SERIES, Row, fetch
from fareindex.workspace.markets import ANYWHERE, MAX_LEAD_DAYS, Market
from fareindex.workspace.results import Results

# Outcomes of sound offers, which a market could count.
UNCLAIMED = ("not_economy", "mixed_region_pairs", "region_not_indexed", "outside_spot_window")
OFFER_OUTCOMES = {
    "counted": "can be matched with tickets, or is in a series",
    "withheld": "a data event keeps its contributor, carrier or country out",
    "incomplete": "a required field is blank, or its flights are not numbered 1 to n",
    "too_many_flights": "it has more flights than a ticket may",
    "not_air": "a leg is not flown",
    "unknown_airport": "a place is not in the lists of airports and cities",
    "not_economy": "it is not in economy, and no market takes its cabin",
    "no_rate": "its currency has no exchange rate",
    "no_price": "its price is zero, or too large to be a fare",
    "mixed_region_pairs": "it stops in three or more regions, and is in no market",
    "region_not_indexed": "no series or market covers its places",
    "outside_spot_window": "it was searched too long, or too shortly, before the flight",
}
PRICE_INDEX_OR_YIELD = (
    "The price index compares each trip only with itself, and allows for lead time, so it follows fares, "
    "whereas the price per km is a plain average that also moves when routes join or leave your data."
)
OFFERED_PRICES = (
    "These are plain averages of the fares for each flight date, and no index: they also move with the "
    "routes that were searched, and with how far ahead the flight was."
)
# A suggested market's side lists at most this many countries.
LISTED_COUNTRIES = 8


def has_only_fares(results: Results) -> bool:
    kinds = {delivery["kind"] for delivery in results.inputs["deliveries"]}
    return "offers" in kinds and "tickets" not in kinds


def rows(results: Results, query: str, *tables: str) -> list[Row]:
    """No rows if the results were stored by a release that lacked one of the tables."""
    if not results.tables.keys() >= set(tables):
        return []
    with results.connect(*tables) as connection:
        return fetch(connection, query)


def by_series(found: list[Row]) -> dict[str, list[Row]]:
    """The rows of each series must stand together."""
    return {code: list(own) for code, own in itertools.groupby(found, lambda row: row.series)}


def series(results: Results) -> dict[str, Row]:
    """Each series' name, kind and currency, by its code."""
    if "kind" in results.tables["series_labels"]["columns"]:
        labels = "series_labels"
    else:
        labels = (
            f"(select *, if(is_world, 'world', 'regional') as kind, 'USD' as currency from {NAMED_SERIES})"
        )
    query = f"select series, series_name, kind, currency from {labels} order by series"
    return {row.series: row for row in rows(results, query, "series_labels", "km_weights")}


def latest_values(results: Results) -> list[Row]:
    query = """
        select series, flight_date, daily, ma28, status from index_values
        qualify flight_date = max(flight_date) over (partition by series) order by series
    """
    return rows(results, query, "index_values")


def scale_note(results: Results) -> str | None:
    """What a reader of a status must know, if the thresholds behind it are not the rule book's."""
    scale = float(results.inputs["vars"]["volume_threshold_scale"])
    if scale == 1:
        return None
    return f"Statuses are judged against {scale:g} times the ticket counts of §4.6 (volume_threshold_scale)."


def leading_price_indices(results: Results) -> dict[str, list[Row]]:
    """Of each series' price indices, the first that shows a change. Markets lead, then the largest."""
    query = """
        with indices as (
            select series, dated_by, period from price_indices group by series, dated_by, period
            qualify 1 = row_number() over (
                partition by series order by count(change) = 0, period = 'day', dated_by, period desc
            )
        )
        select price_indices.* from price_indices
        inner join indices using (series, dated_by, period)
        inner join series_labels using (series)
        order by kind <> 'market', sum(fares) over (partition by series) desc, series, period_start
    """
    return by_series(rows(results, query, "price_indices", "series_labels"))


def ticket_funnel(results: Results) -> Row:
    """How many tickets reach each stage of the seven built-in series, and why the others do not."""
    query = "select exclusion, sum(tickets) as n from ticket_counts group by 1 order by 2 desc, 1"
    exclusions = {row.exclusion: row.n for row in rows(results, query, "ticket_counts")}
    query = """
        select series, sum(eligible) as flown, sum(columns('^(matched|retained|stand_ins)$'))
        from series_days group by series
    """
    labels = series(results)
    pooled = [row for row in rows(results, query, "series_days") if labels[row.series].kind == "world"]
    funnel = pooled[0] if pooled else Row(flown=0, matched=0, retained=0, stand_ins=0)
    funnel.tickets = sum(exclusions.values())
    funnel.eligible = exclusions.pop(None, 0)
    funnel.exclusions = exclusions
    return funnel


def offer_outcomes(results: Results) -> dict[str, int]:
    query = "select outcome, sum(offers) as n from offer_counts group by 1 order by 2 desc, 1"
    return {row.outcome: row.n for row in rows(results, query, "offer_counts")}


def unlisted_codes(results: Results, kind: str) -> dict[str, int]:
    """The codes that kept `tickets` or `offers` out, the most frequent first."""
    table = {"tickets": "ticket_counts", "offers": "offer_counts"}[kind]
    query = f"""
        select unlisted_code, sum({kind}) as n from {table}
        where unlisted_code is not null group by 1 order by 2 desc, 1
    """
    return {row.unlisted_code: row.n for row in rows(results, query, table)}


def suggested_markets(results: Results) -> Iterator[Market]:
    """Markets for the sound offers in no series: one for their main cabin, and for any other with enough."""
    enough = float(results.inputs["vars"]["price_min_fares"])
    query = f"""
        select cabin, bool_or(outcome = 'mixed_region_pairs') as has_stops,
            list(distinct origin_country) as origins, list(distinct destination_country) as destinations,
            min(min_lead_days) as shortest, max(max_lead_days) as longest
        from offer_counts
        where outcome in {UNCLAIMED} and cabin is not null
            and max_lead_days >= 0 and min_lead_days <= {MAX_LEAD_DAYS}
        group by cabin
        qualify sum(offers) >= least({enough}, max(sum(offers)) over ())
        order by sum(offers) desc, cabin
    """
    taken = set(series(results))
    for row in rows(results, query, "offer_counts"):
        side_a, side_b = _side(row.origins), ANYWHERE if row.has_stops else _side(row.destinations)
        places = dict.fromkeys(f"{side_a} {side_b}".split())
        stem = "-".join(places) if len(places) <= 2 and ANYWHERE not in places else "FARES"
        stem += "" if row.cabin == Market.cabin else "-" + row.cabin.split("_")[0].upper()
        code = next(c for n in itertools.count(1) if (c := stem if n == 1 else f"{stem}{n}") not in taken)
        taken.add(code)
        yield Market(
            code,
            side_a=side_a,
            side_b=side_b,
            cabin=row.cabin,
            min_lead_days=str(max(row.shortest, 0)),
            max_lead_days=str(min(row.longest, MAX_LEAD_DAYS)),
            currency=_usual_currency(results),
        )


def _side(countries: list[str | None]) -> str:
    is_listable = None not in countries and len(countries) <= LISTED_COUNTRIES
    return " ".join(sorted(filter(None, countries))) if is_listable else ANYWHERE


def _usual_currency(results: Results) -> str:
    """That of most offers, so that the index does not move with the dollar."""
    query = """
        select currency from currencies_used group by currency
        having count(rate_age_days) > 0 order by sum(offers) desc, currency limit 1
    """
    return next((row.currency for row in rows(results, query, "currencies_used")), Market.currency)
