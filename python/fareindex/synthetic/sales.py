"""Who buys which itinerary, when, and at what level of fares: one row per synthetic ticket."""

import numpy as np
import pandas as pd

from fareindex.synthetic import reference
from fareindex.synthetic.timetable import SERIES_SHARES, Timetable

# The booking classes on public sale, cheapest first, with their fares against the usual one.
CLASS_FARES = {"O": 0.8, "T": 0.86, "Q": 0.92, "V": 0.98, "L": 1.04, "K": 1.1, "M": 1.18, "Y": 1.3}
# What is wrong with a ticket, or special about its records, and how often. The first ten exclude it.
QUIRKS = {
    **dict.fromkeys(["no_cabin", "voided", "exchange", "charter", "rail"], 0.003),
    **dict.fromkeys(["unknown_airport", "unknown_carrier", "late", "business", "award"], 0.003),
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


def draw_sales(
    timetable: Timetable, days: int, per_day: int, unsearched: float, rng: np.random.Generator
) -> pd.DataFrame:
    """Tickets are spread evenly over the itineraries' shares, so the route mix holds from day to day.

    Every third ticket travels with the one before it, bought on the same day. `day` is 0 on the first
    flight date.
    """
    count = days * per_day
    day, place = np.divmod(np.arange(count), per_day)
    leader = np.arange(count) - (place % 3 == 2)
    quantile = ((place + rng.random(count)) / per_day)[leader]
    itinerary = np.searchsorted(timetable.share.cumsum()[:-1], quantile)

    series = timetable.series[itinerary]
    shortest, longest = np.array([reference.spot_window(name) for name in SERIES_SHARES])[series].T
    lead_days = rng.integers(shortest, longest + 1)[leader]
    # Cheap classes sell out as the flight nears.
    usual_class = rng.normal(5.5 - lead_days / 8, 1)[leader]
    class_out, class_back = np.clip(
        np.rint(usual_class + rng.normal(0, 0.5, (2, count))).astype(np.int8), 0, len(CLASS_FARES) - 1
    )
    quirk = rng.choice(len(QUIRKS) + 1, count, p=[*QUIRKS.values(), 1 - sum(QUIRKS.values())])
    sales = pd.DataFrame(
        {
            "day": day,
            "series": pd.Categorical.from_codes(series, list(SERIES_SHARES)),
            "itinerary": itinerary,
            "lead_days": lead_days,
            "class_out": class_out,
            "class_back": class_back,
            "fare_level": 1.0,
            "quirk": pd.Categorical.from_codes(quirk, [*QUIRKS, "none"]),
            "is_searched": (rng.random(count) >= unsearched)[leader] & timetable.is_offered[itinerary],
            "is_outlier": (rng.random(count) < OUTLIER_SHARE)[leader],
        }
    )
    sales.loc[sales.quirk == "booked_early", "lead_days"] += 40
    # Feeds do not arrive sorted by route.
    return sales.iloc[rng.permutation(count)].reset_index(drop=True)
