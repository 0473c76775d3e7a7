"""Who buys which itinerary, when, and at what level of fares: one row per synthetic ticket.

A sale has a day of sale, `sold`, and a flight date, `day`. Both count from the first date of a `Schedule`.
"""

import numpy as np
import pandas as pd

from fareindex.synthetic import reference
from fareindex.synthetic.schedule import Schedule
from fareindex.synthetic.timetable import SERIES_SHARES, Timetable

# The booking classes on public sale, cheapest first, with their fares against the usual one.
CLASS_FARES = {"O": 0.8, "T": 0.86, "Q": 0.92, "V": 0.98, "L": 1.04, "K": 1.1, "M": 1.18, "Y": 1.3}
# What is wrong with a ticket, or special about its records, and how often. The first ten exclude it.
QUIRKS = {
    **dict.fromkeys(["no_cabin", "voided", "exchange", "charter", "rail"], 0.003),
    **dict.fromkeys(["unknown_airport", "unknown_carrier", "late", "business", "award"], 0.003),
    "refunded": 0.01,
    "booked_early": 0.005,
    "repeated_rows": 0.02,
    "reported_twice": 0.02,
    "no_price": 0.03,
    "negotiated_price": 0.04,
    "no_class": 0.05,
    "private_class": 0.08,
}
OUTLIER_SHARE = 0.01
OUTLIER_FACTOR = 6

# Of a day's sales, this share is in the spot window. Of the rest, some are for the next few days, and the
# others lie beyond the window by MEAN_DAYS_BEYOND on average.
SPOT_SHARE = 0.6
LAST_MINUTE_SHARE = 0.15
MEAN_DAYS_BEYOND = 45
LONGEST_LEAD_DAYS = 330
EARLY_DAYS = 40


def draw_sales(
    timetable: Timetable,
    counts: np.ndarray,
    unsearched: float,
    rng: np.random.Generator,
    spot_share: float = 1,
) -> pd.DataFrame:
    """`counts[n]` sales in lot n, not yet dated. A lot is one flight date's tickets, or one day's sales.

    Each lot is spread evenly over the itineraries' shares, so the route mix holds from lot to lot. Every
    third ticket travels with the one before it, and the two are drawn over both of their places.
    """
    lot = np.repeat(np.arange(len(counts)), counts)
    count = len(lot)
    place = np.arange(count) - (counts.cumsum() - counts)[lot]
    leader = np.arange(count) - (place % 3 == 2)
    party = np.bincount(leader, minlength=count)
    quantile = ((place + party * rng.random(count)) / counts[lot])[leader]
    itinerary = np.searchsorted(timetable.share.cumsum()[:-1], quantile)

    series = timetable.series[itinerary]
    lead_days = draw_lead_days(series, spot_share, rng)[leader]
    # Cheap classes sell out as the flight nears.
    usual_class = rng.normal(np.maximum(5.5 - lead_days / 8, 1), 1)[leader]
    class_out, class_back = np.clip(
        np.rint(usual_class + rng.normal(0, 0.5, (2, count))).astype(np.int8), 0, len(CLASS_FARES) - 1
    )
    quirk = pd.Categorical.from_codes(
        rng.choice(len(QUIRKS) + 1, count, p=[*QUIRKS.values(), 1 - sum(QUIRKS.values())]), [*QUIRKS, "none"]
    )
    lead_days = np.minimum(lead_days + EARLY_DAYS * (quirk == "booked_early"), LONGEST_LEAD_DAYS)
    return pd.DataFrame(
        {
            "lot": lot,
            "series": pd.Categorical.from_codes(series, list(SERIES_SHARES)),
            "itinerary": itinerary,
            "lead_days": lead_days,
            "class_out": class_out,
            "class_back": class_back,
            "fare_level": 1.0,
            "quirk": quirk,
            # A void follows its sale within days. A refund may come at any time, even after the flight.
            "undone_after_days": rng.integers(np.where(quirk == "refunded", lead_days + 7, 4)),
            "is_searched": (rng.random(count) >= unsearched)[leader] & timetable.is_offered[itinerary],
            # Picks the other trips that its buyer looked at.
            "whim": rng.integers(2**31, size=count),
            "is_outlier": (rng.random(count) < OUTLIER_SHARE)[leader],
        }
    )


def draw_lead_days(series: np.ndarray, spot_share: float, rng: np.random.Generator) -> np.ndarray:
    shortest, longest = np.array([reference.spot_window(name) for name in SERIES_SHARES])[series].T
    in_window, last_minute = rng.random((2, len(series))) < [[spot_share], [LAST_MINUTE_SHARE]]
    return np.select(
        [in_window, last_minute],
        [rng.integers(shortest, longest + 1), rng.integers(shortest)],
        longest + rng.geometric(1 / MEAN_DAYS_BEYOND, len(series)),
    )


def flown_on(sales: pd.DataFrame, day: np.ndarray, schedule: Schedule) -> pd.DataFrame:
    """The sales with these flight dates, and the days of sale that their lead times give."""
    return sales.assign(day=day, sold=schedule.local_days(sales.itinerary.to_numpy(), day) - sales.lead_days)


def sold_on(sales: pd.DataFrame, sold: np.ndarray, schedule: Schedule) -> pd.DataFrame:
    """The sales with these days of sale, and the flight dates that their lead times give."""
    local_day = sold + sales.lead_days.to_numpy()
    ahead_of_utc = schedule.local_days(sales.itinerary.to_numpy(), local_day) - local_day
    return sales.assign(sold=sold, day=np.maximum(local_day - ahead_of_utc, 0))


def shuffled(sales: pd.DataFrame, first_id: int, rng: np.random.Generator) -> pd.DataFrame:
    """The sales in no order of route, as in a real feed, with ascending ids."""
    return sales.iloc[rng.permutation(len(sales))].assign(id=first_id + np.arange(len(sales)))
