"""The price index the slow way, with a column for every item, day and band."""

import bisect
import datetime as dt
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from statistics import fmean, median
from typing import NamedTuple

import numpy as np

from markets.panels import DAY, Fare

BANDS = [0, 3, 7, 14, 21, 31, 61, 121]


class Cell(NamedTuple):
    item: str
    day: dt.date
    band: int
    ln_price: float
    ln_lead: float
    weight: float


def week(day: dt.date) -> int:
    return (day.toordinal() - 1) // 7


def cells_of(fares: Iterable[Fare], dated_by: str, weights: Mapping[str, float] | None) -> list[Cell]:
    fares = [fare for fare in fares if not weights or fare.place in weights]
    if dated_by == "flight":
        reach = 4 * (max(f.search_date for f in fares) - min(f.search_date for f in fares))
        last = min(f.flight_date for f in fares) + reach
        fares = [fare for fare in fares if fare.flight_date <= last]
    dated = [(getattr(fare, f"{dated_by}_date"), fare) for fare in fares]
    prices, cells, days = defaultdict(list), defaultdict(list), defaultdict(list)
    for day, fare in dated:
        prices[fare.place, week(day)].append(fare.price)
    for day, fare in dated:
        if 0.1 <= fare.price / median(prices[fare.place, week(day)]) <= 10:
            cells[fare.place, day, bisect.bisect(BANDS, fare.lead_days)].append(fare)
    for place, day, _ in cells:
        days[day].append((weights or {}).get(place, 1))
    return [
        Cell(
            *(place, day, band),
            fmean(math.log(fare.price) for fare in own),
            fmean(math.log(1 + fare.lead_days) for fare in own),
            (weights or {}).get(place, 1) / fmean(days[day]),
        )
        for (place, day, band), own in cells.items()
    ]


def fit(cells: list[Cell]) -> dict[object, float]:
    """By item, day, band and "slope", its effect."""
    penalised = [*{cell.band for cell in cells}, "slope"]
    terms = [*penalised, *{cell.item for cell in cells}, *{cell.day for cell in cells}]
    column = {term: n for n, term in enumerate(terms)}
    x = np.zeros((len(cells), len(terms)))
    for row, cell in zip(x, cells, strict=True):
        row[[column[term] for term in (*cell[:3], "slope")]] = 1, 1, 1, cell.ln_lead
    roots = np.sqrt([cell.weight for cell in cells])
    x = np.vstack([x * roots[:, None], np.eye(len(penalised), len(terms))])
    y = np.append([cell.ln_price for cell in cells] * roots, np.zeros(len(penalised)))
    return dict(zip(terms, np.linalg.lstsq(x, y)[0], strict=True))


def groups_of(cells: list[Cell]) -> list[list[dt.date]]:
    groups: list[set[dt.date]] = []
    for item in {cell.item for cell in cells}:
        days = {cell.day for cell in cells if cell.item == item}
        groups = [*(g for g in groups if not g & days), days.union(*(g for g in groups if g & days))]
    return [sorted(group) for group in groups]


def levels(cells: list[Cell]) -> dict[dt.date, tuple[int, float]]:
    """Each day's chain and level."""
    found, chain = {}, 0
    for this in sorted({week(cell.day) for cell in cells}):
        window = [cell for cell in cells if this - 12 <= week(cell.day) <= this]
        effects, groups, new = fit(window), groups_of(window), {}
        for group in groups:
            if gaps := [found[day][1] - effects[day] for day in group if found.get(day, [-1])[0] == chain]:
                new |= {day: effects[day] + fmean(gaps) for day in group if week(day) == this}
        if not new:
            own = [[day for day in group if week(day) == this] for group in groups]
            days = min(own, key=lambda days: (-len(days), days))
            chain, new = chain + 1, {day: effects[day] - effects[days[0]] for day in days}
        found |= {day: (chain, level) for day, level in new.items()}
    return dict(sorted(found.items()))


def lead_curve(cells: list[Cell], leads: list[int]) -> list[float]:
    last = max(cell.day for cell in cells)
    effects = fit([cell for cell in cells if week(cell.day) >= week(last - 84 * DAY)])
    fitted = [effects[bisect.bisect(BANDS, lead)] + effects["slope"] * math.log(1 + lead) for lead in leads]
    return [100 * math.exp(each - fitted[-1]) for each in fitted]
