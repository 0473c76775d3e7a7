"""One row per row of price_index_sums: its price level, spliced onto the periods before it (ours).

It is least squares of ln(price) on item and period in each window, and a mean splice. It uses the standard
library alone, so the dbt package needs nothing beside dbt.
"""

import itertools
import json
import math
from collections.abc import Iterator, Mapping
from operator import itemgetter
from typing import Any, NamedTuple

INDEX = ("series", "dated_by", "period")
TYPES = {
    **dict.fromkeys(INDEX, "varchar"),
    "period_start": "date",
    "items": "bigint",
    "fares": "bigint",
    "ln_level": "double",
    "is_new_base": "boolean",
    "ln_change": "double",
    "standard_error": "double",
}


class Rise(NamedTuple):
    """The effect of a window's last period less that of an earlier one."""

    ln_ratio: float
    standard_error: float | None


def model(dbt: Any, session: Any) -> Any:
    sums = dbt.ref("fareindex", "price_index_sums")
    rows = [dict(zip(sums.columns, row, strict=True)) for row in sums.fetchall()]
    indices = itertools.groupby(sorted(rows, key=itemgetter(*INDEX, "period_number")), itemgetter(*INDEX))
    levels = [row for _, periods in indices for row in spliced(periods)]
    query = f"select unnest(from_json(?, '{json.dumps([TYPES])}'), recursive := true)"
    return session.sql(query, params=[json.dumps(levels, default=str)])


def spliced(periods: Iterator[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """One index's periods in order, each at the mean of the levels that its linked periods imply."""
    levels: dict[int, float] = {}
    for sums in periods:
        number, rises = sums["period_number"], fit(sums)
        implied = [levels[number - age] + rise.ln_ratio for age, rise in rises.items()]
        row: dict[str, Any] = {name: sums.get(name) for name in TYPES}
        row |= {"ln_level": math.fsum(implied) / (len(implied) or 1), "is_new_base": not rises}
        before = next(reversed(levels), number)
        if last := rises.get(number - before):
            row |= {"ln_change": row["ln_level"] - levels[before], "standard_error": last.standard_error}
        levels[number] = row["ln_level"]
        yield row


def fit(sums: Mapping[str, Any]) -> dict[int, Rise]:
    """For one row of `price_index_sums`: the rise since each linked period, by that period's age."""
    if not sums["repeat_cells"]:
        return {}
    deviations = sums["deviations"]
    ages = range(len(deviations))
    links = [[0.0 for _ in ages] for _ in ages]
    # Effects are known only within a chain of periods, so each chain's youngest is held at zero.
    youngest = list(ages)
    for (a, b), link in zip(itertools.combinations(ages, 2), sums["links"], strict=True):
        links[a][b] = links[b][a] = link
        if link > 0:
            joined = (youngest[a], youngest[b])
            youngest = [min(joined) if age in joined else age for age in youngest]

    free = [age for age in ages if youngest[age] != age]
    inverse = inverted([[math.fsum(links[a]) if a == b else -links[a][b] for b in free] for a in free])
    effects = [math.fsum(cell * deviations[b] for cell, b in zip(row, free, strict=True)) for row in inverse]
    explained = math.fsum(effect * deviations[age] for effect, age in zip(effects, free, strict=True))
    squared_error, freedom = max(sums["squares"] - explained, 0), sums["repeat_cells"] - len(free)
    return {
        age: Rise(-effects[i], math.sqrt(inverse[i][i] * squared_error / freedom) if freedom else None)
        for i, age in enumerate(free)
        if youngest[age] == 0
    }


def inverted(matrix: list[list[float]]) -> list[list[float]]:
    """The inverse of a positive definite matrix, by Gauss-Jordan elimination, which then needs no pivots."""
    size = len(matrix)
    rows = [[*row, *(float(i == j) for j in range(size))] for i, row in enumerate(matrix)]
    for i in range(size):
        pivot = [cell / rows[i][i] for cell in rows[i]]
        rows = [[cell - row[i] * part for cell, part in zip(row, pivot, strict=True)] for row in rows]
        rows[i] = pivot
    return [row[size:] for row in rows]
