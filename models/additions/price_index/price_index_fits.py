"""One row per series, way of dating, step and term (ours): each new day's level, and each lead term's effect.

It solves each window's equations from `price_index_sums`, and splices its new days onto the days before.
It uses the standard library alone, so the dbt package needs nothing beside dbt.
"""

import json
import math
from collections.abc import Iterable, Iterator, Mapping
from operator import mul
from statistics import fmean
from typing import Any, NamedTuple

# The term that is fitted. Those above it are days, and those below it are the slope and the bands.
PRICE = 0
TYPES = {"series": "varchar", "dated_by": "varchar", "step": "integer", "term": "integer"}
TYPES |= {"chain": "integer", "effect": "double"}
# A window's sums, by pair of terms with the lower first. Two days have one only if they share an item.
Sums = Mapping[tuple[int, int], float]


class Effect(NamedTuple):
    step: int
    term: int
    chain: int
    effect: float


def model(dbt: Any, session: Any) -> Any:
    sums = dbt.ref("fareindex", "price_index_sums")
    rows = [
        {"series": series, "dated_by": dated_by, **effect._asdict()}
        for series, dated_by in sums.project("series, dated_by")
        .distinct()
        .order("series, dated_by")
        .fetchall()
        for effect in spliced(windows_of(sums, series, dated_by))
    ]
    query = f"select unnest(from_json(?, '{json.dumps([TYPES])}'), recursive := true)"
    return session.sql(query, params=[json.dumps(rows)])


def windows_of(sums: Any, *index: str) -> Iterator[tuple[int, Sums]]:
    """One index's steps in order. Those of all the indices together might not fit in memory."""
    series, dated_by = (text.replace("'", "''") for text in index)
    own = sums.filter(f"series = '{series}' and dated_by = '{dated_by}'")
    packed = own.aggregate("step, list(term_a), list(term_b), list(product)", "step").order("step")
    for step, a, b, products in packed.fetchall():
        yield step, dict(zip(zip(a, b, strict=True), products, strict=True))


def spliced(windows: Iterable[tuple[int, Sums]]) -> Iterator[Effect]:
    """For one index's steps in order: the levels of the days that each adds, and its lead terms' effects."""
    chain, last_day = 0, PRICE
    levels: dict[int, float] = {}
    for step, sums in windows:
        groups = linked_days(sums)
        effects = fit(sums, groups)
        new = [[day for day in group if day > last_day] for group in groups]
        found: dict[int, float] = {}
        for group, days in zip(groups, new, strict=True):
            if gaps := [levels[day] - effects[day] for day in group if day in levels]:
                found |= {day: effects[day] + fmean(gaps) for day in days}
        if not found:
            days = min(filter(None, new), key=lambda days: (-len(days), days[0]))
            chain, levels, found = chain + 1, {}, {day: effects[day] - effects[days[0]] for day in days}
        levels |= found
        last_day = max(effects)
        found |= {term: effect for term, effect in effects.items() if term < PRICE}
        yield from (Effect(step, term, chain, found[term]) for term in sorted(found))


def linked_days(sums: Sums) -> list[list[int]]:
    """The groups of days that shared items link, each in order."""
    groups = {a: [a] for a, b in sums if a == b and a > PRICE}
    for a, b in sums:
        if a > PRICE and groups[a] is not groups[b]:
            joined = groups[a] + groups[b]
            groups |= dict.fromkeys(joined, joined)
    return [sorted(group) for day, group in sorted(groups.items()) if day == min(group)]


def fit(sums: Sums, groups: list[list[int]]) -> dict[int, float]:
    """Each term's effect. Days can be compared only within a group, so each group's first is held at zero."""
    held = {group[0] for group in groups}
    free = sorted(a for a, b in sums if a == b and a != PRICE and a not in held)
    lower = [[sums.get((b, a), 0.0) for b in free[: i + 1]] for i, a in enumerate(free)]
    right = [sums[min(a, PRICE), max(a, PRICE)] for a in free]
    return dict.fromkeys(held, 0.0) | dict(zip(free, solved(lower, right), strict=True))


def solved(lower: list[list[float]], right: list[float]) -> list[float]:
    """The solution of positive definite equations, given by their lower triangle, by Cholesky's method."""
    factor: list[list[float]] = []

    def forward(values: list[float]) -> list[float]:
        known: list[float] = []
        for row, value in zip(factor, values, strict=False):
            known.append((value - math.fsum(map(mul, row, known))) / row[-1])
        return known

    for row in lower:
        part = forward(row)
        factor.append([*part, math.sqrt(row[-1] - math.fsum(map(mul, part, part)))])
    solution = forward(right)
    for i in reversed(range(len(factor))):
        solution[i] /= factor[i][i]
        for j in range(i):
            solution[j] -= factor[i][j] * solution[i]
    return solution
