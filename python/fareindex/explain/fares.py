"""What became of the price index's fares, and what they cost, as `run`'s summary gives them."""

from collections.abc import Mapping

from fareindex.explain import overview
from fareindex.explain.layout import Row
from fareindex.workspace.results import Results


def left_out(results: Results, dated_by: Mapping[str, str]) -> list[Row]:
    """The counts of fares that each series lacks, by the way of dating that is given for it, or by search.

    Those beyond reach are always among them, since they may be why there is no index by flight date.
    """
    query = """
        select *, sum(fares) over (partition by series, dated_by) as total from fare_counts
        qualify outcome <> 'counted' order by outcome, fares desc, series
    """
    return [
        row
        for row in overview.rows(results, query, "fare_counts")
        if row.outcome == "beyond_reach" or row.dated_by == dated_by.get(row.series, "search")
    ]


def implausible(results: Results, dated_by: Mapping[str, str]) -> list[Row]:
    """The prices behind `left_out`'s count of implausible fares. Markets lead, and then the latest search."""
    query = """
        select implausible_fares.*, currency from implausible_fares inner join series_labels using (series)
        order by kind <> 'market', series, search_date desc, departure_date_local, origin, destination, price
    """
    found = overview.rows(results, query, "implausible_fares", "series_labels")
    return [row for row in found if row.dated_by == dated_by.get(row.series, "search")]


def not_yet_searched(results: Results) -> Row | None:
    """The offers that wait for a later as-of date, and the first date that takes them all in."""
    query = f"""
        select sum(offers) as offers, max(search_date) + 1 as as_of from offer_counts
        where outcome = 'counted' and search_date >= date '{results.inputs["as_of"]}' having count(*) > 0
    """
    return next(iter(overview.rows(results, query, "offer_counts")), None)


def offered_prices(results: Results) -> dict[str, list[Row]]:
    """Each series' prices by flight date. Markets lead, then the largest."""
    query = """
        select offered_prices.*, kind, currency from offered_prices inner join series_labels using (series)
        order by kind <> 'market', sum(fares) over (partition by series) desc, series, departure_date_local
    """
    return overview.by_series(overview.rows(results, query, "offered_prices", "series_labels"))
