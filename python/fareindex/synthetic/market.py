"""The demo's synthetic market: invented tickets and offers, on real airports and in real currencies.

It is delivered as a real feed is: the tickets sold and the offers searched on each day up to the as-of date,
for flights up to eleven months ahead, with voids and refunds on the day when they are received. Fares swing
by weekday and by season, and jump once in one series. The same arguments give the same rows.
"""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import pandas as pd

from fareindex.synthetic import reference
from fareindex.synthetic.records import Feed
from fareindex.synthetic.sales import (
    LONGEST_LEAD_DAYS,
    SPOT_SHARE,
    draw_sales,
    flown_on,
    shuffled,
    sold_on,
)
from fareindex.synthetic.schedule import Schedule
from fareindex.synthetic.timetable import SERIES_SHARES, Timetable, make_timetable

SEED = 2021
FIRST_FLIGHT_DATE = date(2025, 3, 3)
DAYS = 120
# Those bought in the spot window, for each flight date. Two thirds as many again are bought outside it.
TICKETS_PER_DAY = 600
# The day after the last day of sale and the last flight date with a value, and a London business day.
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
SEASONAL_SWING = 0.04
PEAK_DAY_OF_YEAR = 205
OFFERS_PER_TICKET = 3
UNSEARCHED = 0.15


def write_market(
    folder: Path,
    *,
    seed: int = SEED,
    first_flight_date: date = FIRST_FLIGHT_DATE,
    days: int = DAYS,
    tickets_per_day: int = TICKETS_PER_DAY,
    daily_files: int = 0,
) -> None:
    """Write tickets/market.parquet and offers/market.parquet, with whole spot windows from the first day.

    They hold what was received before the as-of date, `days` after `first_flight_date`. Each of the last
    `daily_files` days goes in files of its own instead, which are named after the day.
    """
    timetable, sales, rng = draw_market(seed, first_flight_date, days, tickets_per_day)
    schedule = _schedule(timetable, first_flight_date, days)
    feed = Feed(schedule, TICKET_CONTRIBUTORS, OFFER_CONTRIBUTORS, OFFERS_PER_TICKET, rng)
    sales = sales.sort_values("sold", kind="stable")
    first_daily = days - daily_files
    feed.deliver(
        folder, "market", sales[sales.sold < first_daily], first_flight_date + timedelta(first_daily)
    )
    for day in range(first_daily, days):
        sale_date = first_flight_date + timedelta(day)
        feed.deliver(folder, sale_date.isoformat(), sales[sales.sold == day], sale_date + timedelta(1))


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
    sales = sales.head(max(1, round(share * len(sales)))).sort_values("sold", kind="stable")
    sales = sales.assign(fare_level=sales.fare_level * fare_factor, id=sales.id - 10**10)
    schedule = _schedule(replace(timetable, take_off=timetable.take_off + 2), first_flight_date, days)
    # As many names as the market has, so that the random draws stay in step with it.
    names = [NEWCOMER] * len(TICKET_CONTRIBUTORS), [NEWCOMER] * len(OFFER_CONTRIBUTORS)
    feed = Feed(schedule, *names, OFFERS_PER_TICKET, rng)
    feed.deliver(folder, "newcomer", sales, first_flight_date + timedelta(days))


def draw_market(
    seed: int, first_flight_date: date, days: int, tickets_per_day: int
) -> tuple[Timetable, pd.DataFrame, np.random.Generator]:
    timetable = make_timetable(seed, itineraries=tickets_per_day // 3, airports_per_region=15)
    schedule = _schedule(timetable, first_flight_date, days)
    rng = np.random.default_rng([seed, first_flight_date.toordinal()])
    # A flight's local date can be a day either side of its flight date.
    window_days = 1 + max(reference.spot_window(series)[1] for series in SERIES_SHARES)

    spot = _spot_sales(schedule, days + window_days, tickets_per_day, rng)
    spot = spot[spot.sold.between(-window_days, days - 1)]
    # Sales outside the window bring every day of sale to the same total. None flies before day 0.
    spot_sold = np.bincount(spot.sold + window_days, minlength=days + window_days)
    counts = np.maximum(round(tickets_per_day / SPOT_SHARE) - spot_sold, 0)
    others = draw_sales(timetable, counts, UNSEARCHED, rng, spot_share=0)
    sold = others.lot.to_numpy() - window_days
    others["lead_days"] += window_days * (sold + others.lead_days < 0)
    sales = shuffled(pd.concat([spot, sold_on(others, sold, schedule)]), 9_990_000_000_000, rng)

    # Unlisted codes raise an alert for as long as they keep coming, so they stop halfway.
    sales.loc[sales.quirk.isin(["unknown_airport", "unknown_carrier"]) & (sales.day > days / 2), "quirk"] = (
        "none"
    )

    dates = pd.date_range(first_flight_date, periods=sales.day.max() + 1)
    season = 1 + SEASONAL_SWING * np.cos(2 * np.pi * (dates.day_of_year.to_numpy() - PEAK_DAY_OF_YEAR) / 365)
    level = (WEEKDAY_FARES[dates.day_of_week] * season)[sales.day]
    is_shocked = (sales.series == SHOCK_SERIES) & (sales.day >= (SHOCK_DATE - first_flight_date).days)
    return timetable, sales.assign(fare_level=level * (1 + SHOCK_SIZE * is_shocked.to_numpy())), rng


def _schedule(timetable: Timetable, first_flight_date: date, days: int) -> Schedule:
    return Schedule(timetable, first_flight_date, days + LONGEST_LEAD_DAYS)


def _spot_sales(schedule: Schedule, days: int, per_day: int, rng: np.random.Generator) -> pd.DataFrame:
    """Each flight date's tickets in the spot window.

    The same trips are bought every week, which keeps a small market as steady as a large one.
    """
    week = draw_sales(schedule.timetable, np.full(7, per_day), UNSEARCHED, rng)
    row = np.arange(days * per_day)
    return flown_on(week.iloc[row % len(week)], row // per_day, schedule)
