"""Fingerprints of each stage of a calculation, by date, to show where a recomputation departs (§4.3).

Keys and counts are hashed. Amounts are summed with weights drawn from that hash, and compared with a
tolerance, because two engines may differ in the last digits.
"""

import math
from typing import Any, NamedTuple

from fareindex.workspace.results import Results

RELATIVE_TOLERANCE = 1e-9

# By date, then by stage: a hash, followed by the weighted sums.
Fingerprints = dict[str, dict[str, list[Any]]]


class Stage(NamedTuple):
    table: str
    date: str
    exact: tuple[str, ...]
    amounts: tuple[str, ...] = ()


# In the order of the calculation. Recorded fingerprints depend on their columns, so never edit a stage.
STAGES = {
    "currency": Stage("fx_rates", "date", ("currency", "rate_date"), ("usd_per_unit",)),
    "eligibility": Stage("ticket_counts", "filed_under", ("series", "contributor", "exclusion", "tickets")),
    "matching": Stage(
        "series_days",
        "flight_date",
        ("series", "matched", "matched_exactly", "matched_by_cheapest", "stand_ins"),
    ),
    "cross-reference": Stage("series_days", "flight_date", ("series", "retained")),
    "RRPK by leg count": Stage(
        "rrpk_by_leg_count", "flight_date", ("series", "flights"), ("total_km", "priced_usd", "priced_km")
    ),
    "daily index": Stage("index_values", "flight_date", ("series", "status"), ("daily", "divisor")),
    "28-day average": Stage("index_values", "flight_date", ("series",), ("ma28",)),
}


def fingerprints(results: Results) -> Fingerprints:
    found: Fingerprints = {}
    with results.connect(*{stage.table for stage in STAGES.values()}) as connection:
        for name, stage in STAGES.items():
            cells = ", ".join(f"coalesce({column}::varchar, '')" for column in stage.exact)
            sums = "".join(
                f", coalesce(sum({amount} * (1 + key % 1000 / 1000) order by text), 0)"
                for amount in stage.amounts
            )
            rows = connection.sql(
                f"""
                select {stage.date}::varchar, left(md5(string_agg(text, chr(10) order by text)), 16) {sums}
                from (
                    select *, concat_ws(chr(9), {cells}) as text, ('0x' || left(md5(text), 6))::integer as key
                    from {stage.table}
                )
                group by 1
                """
            ).fetchall()
            for date, *fingerprint in rows:
                found.setdefault(date, {})[name] = fingerprint
    return dict(sorted(found.items()))


def first_difference(recorded: Fingerprints, recomputed: Fingerprints) -> tuple[str, list[str]] | None:
    """The earliest stage that differs, and the dates on which it does."""
    for name in STAGES:
        if any(name in stages for stages in recorded.values()):
            dates = [
                date
                for date in sorted(recorded.keys() | recomputed.keys())
                if not _agree(recorded.get(date, {}).get(name), recomputed.get(date, {}).get(name))
            ]
            if dates:
                return name, dates
    return None


def is_same_amount(one: float | None, other: float | None) -> bool:
    if one is None or other is None:
        return one is other
    return math.isclose(one, other, rel_tol=RELATIVE_TOLERANCE)


def _agree(one: list[Any] | None, other: list[Any] | None) -> bool:
    if one is None or other is None:
        return one is other
    return one[0] == other[0] and all(map(is_same_amount, one[1:], other[1:]))
