"""Sales at a glance, as `run`'s summary and the report both give them."""

import itertools
from typing import Any

from fareindex.explain import overview
from fareindex.explain.layout import Row
from fareindex.workspace.results import Results

OUTCOMES = {
    "counted": "a market takes the sale",
    "no_price": "its price, currency or passengers are missing or too large",
    "not_yet_sold": "its month starts on or after the as-of date",
    "unknown_airport": "a code is in no list of airports, and the sale is not marked as domestic",
    "in_no_market": "no market has its places and its carrier",
    "no_rate": "a market that takes it has no exchange rate for that month",
}
INDEX_OR_AVERAGE = (
    "The index compares each carrier and route only with itself, whereas the average fare and the yield also "
    "move when passengers choose other routes. None of them allows for inflation."
)


def files(results: Results) -> list[dict[str, Any]]:
    return [delivery for delivery in results.inputs["deliveries"] if delivery["kind"] == "sales"]


def are_alone(results: Results) -> bool:
    kinds = {delivery["kind"] for delivery in results.inputs["deliveries"]}
    return "sales" in kinds and not kinds & {"tickets", "offers"}


def months(results: Results) -> dict[str, list[Row]]:
    """Each market's months in order, with the index's change on the row before."""
    query = """
        select *, if(is_new_base, null, value / lag(value) over months - 1) as change
        from sales_indices window months as (partition by series order by month) order by series, month
    """
    return overview.by_series(overview.rows(results, query, "sales_indices"))


def outcomes(results: Results) -> dict[str, int]:
    """How many rows had each outcome."""
    query = (
        "select outcome, sum(sale_rows) as total from sale_counts group by all order by total desc, outcome"
    )
    return {row.outcome: row.total for row in overview.rows(results, query, "sale_counts")}


def unlisted_codes(results: Results) -> dict[str, int]:
    query = """
        select unlisted_code, sum(sale_rows) as total from sale_counts
        where unlisted_code is not null group by all order by total desc, unlisted_code
    """
    return {row.unlisted_code: row.total for row in overview.rows(results, query, "sale_counts")}


def oldest_rate_days(results: Results) -> int:
    query = "select coalesce(max(rate_age_days), 0) as age from sale_counts"
    return sum(row.age for row in overview.rows(results, query, "sale_counts"))


def overlapping_files(results: Results) -> tuple[str, str] | None:
    """Two files that share a month. Their rows add up, which is wrong if one is a revision of the other."""
    dated = sorted(
        (each for each in files(results) if each["first_date"]), key=lambda each: each["first_date"]
    )
    pairs = itertools.pairwise(dated)
    return next(((a["path"], b["path"]) for a, b in pairs if b["first_date"][:7] <= a["last_date"][:7]), None)
