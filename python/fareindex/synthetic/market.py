"""The demo's synthetic market: invented tickets and offers, on real airports and in real currencies.

Fares swing by weekday and by season, and jump once in one series. The same arguments give the same rows.
"""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd

from fareindex.synthetic.records import Feed
from fareindex.synthetic.sales import draw_sales
from fareindex.synthetic.timetable import Timetable, make_timetable

SEED = 2021
FIRST_FLIGHT_DATE = date(2025, 3, 3)
DAYS = 120
TICKETS_PER_DAY = 600
# The day after the last flight date, and a London business day.
AS_OF = FIRST_FLIGHT_DATE + timedelta(days=DAYS)
# Shrinks the minimum counts of §4.6 to this market, whose series then reach them in about a week.
VOLUME_THRESHOLD_SCALE = 0.002

# Fares in this series are dearer by this share from this flight date on.
SHOCK_SERIES = "EUEUE"
SHOCK_DATE = date(2025, 5, 13)
SHOCK_SIZE = 0.25

TICKET_CONTRIBUTORS = ("Synthetic Settlement A", "Synthetic Settlement B", "Synthetic Agency C")
OFFER_CONTRIBUTORS = ("Synthetic Search D", "Synthetic Search E")
NEWCOMER = "Synthetic Newcomer"

WEEKDAY_FARES = np.array([1.01, 0.94, 0.94, 0.99, 1.07, 0.98, 1.07])
SEASONAL_SWING = 0.08
PEAK_DAY_OF_YEAR = 205
OFFERS_PER_TICKET = 3


def write_market(
    folder: Path,
    *,
    seed: int = SEED,
    first_flight_date: date = FIRST_FLIGHT_DATE,
    days: int = DAYS,
    tickets_per_day: int = TICKETS_PER_DAY,
) -> None:
    """Write tickets/market.parquet and offers/market.parquet, with whole spot windows from the first day."""
    timetable, sales, rng = draw_market(seed, first_flight_date, days, tickets_per_day)
    feed = Feed(timetable, first_flight_date, days, TICKET_CONTRIBUTORS, OFFER_CONTRIBUTORS, rng)
    feed.write(folder, "market", sales, 9_990_000_000_000, OFFERS_PER_TICKET)


def write_newcomer(
    folder: Path,
    *,
    fare_factor: float,
    share: float = 1,
    seed: int = SEED,
    first_flight_date: date = FIRST_FLIGHT_DATE,
    days: int = DAYS,
    tickets_per_day: int = TICKETS_PER_DAY,
) -> None:
    """Write tickets/newcomer.parquet and offers/newcomer.parquet: one more contributor to the same market.

    It sells `share` of the market's trips over again at `fare_factor` times their fares, on flights of its
    own that leave two minutes later, so that its offers price its own tickets only.
    """
    timetable, sales, rng = draw_market(seed, first_flight_date, days, tickets_per_day)
    sales = sales.head(max(1, round(share * len(sales))))
    sales = sales.assign(fare_level=sales.fare_level * fare_factor)
    timetable = replace(timetable, take_off=timetable.take_off + 2)
    # As many names as the market has, so that the random draws stay in step with it.
    names = [NEWCOMER] * len(TICKET_CONTRIBUTORS), [NEWCOMER] * len(OFFER_CONTRIBUTORS)
    feed = Feed(timetable, first_flight_date, days, *names, rng)
    feed.write(folder, "newcomer", sales, 9_980_000_000_000, OFFERS_PER_TICKET)


def draw_market(
    seed: int, first_flight_date: date, days: int, tickets_per_day: int
) -> tuple[Timetable, pd.DataFrame, np.random.Generator]:
    timetable = make_timetable(seed, itineraries=tickets_per_day // 3, airports_per_region=15)
    rng = np.random.default_rng([seed, first_flight_date.toordinal()])
    sales = draw_sales(timetable, days, tickets_per_day, unsearched=0.15, rng=rng)

    dates = pd.date_range(first_flight_date, periods=days)
    season = 1 + SEASONAL_SWING * np.cos(2 * np.pi * (dates.day_of_year.to_numpy() - PEAK_DAY_OF_YEAR) / 365)
    level = (WEEKDAY_FARES[dates.day_of_week] * season)[sales.day]
    is_shocked = (sales.series == SHOCK_SERIES) & (sales.day >= (SHOCK_DATE - first_flight_date).days)
    return timetable, sales.assign(fare_level=level * (1 + SHOCK_SIZE * is_shocked)), rng
