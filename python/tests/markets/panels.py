"""Invented fares, a market for each origin. Each market tries one property of the price index."""

import datetime as dt
import random
from typing import NamedTuple

DAY = dt.timedelta(days=1)
FIRST, AS_OF = dt.date(2023, 1, 2), dt.date(2023, 6, 15)
# A Monday and the first of a month.
STEP = dt.date(2023, 5, 1)
PLACES = ("BOS", "DEN", "LAX", "MIA", "ORD", "SEA", "SFO", "ATL")
HEADER = "offer_id,search_date,flight_seq,origin,destination,departure_local,cabin,price,currency"


class Fare(NamedTuple):
    search_date: dt.date
    place: str
    lead_days: int
    price: float
    minute: int = 0

    @property
    def flight_date(self):
        return self.search_date + self.lead_days * DAY


def noisy():
    """Routes come and go, and three weeks of March have no search."""
    chance = random.Random(1)
    for n in range((AS_OF - FIRST).days):
        for size, place in enumerate(PLACES, 2):
            if not 60 <= n < 81 and (n // 20 + size) % 5 and chance.random() < 0.85:
                price = round(50 * size * (1 + n / 200) * chance.lognormvariate(0, 0.2), 2)
                yield Fare(FIRST + n * DAY, place, chance.randint(3, 30), price)


def doubled(date):
    return [f._replace(price=2 * f.price) if getattr(f, date) >= STEP else f for f in noisy()]


def steady():
    """No fare changes, but on STEP two cheap routes leave and two dear ones join."""
    for n in range((AS_OF - FIRST).days):
        day = FIRST + n * DAY
        for place in PLACES[2:] if day >= STEP else PLACES[:-2]:
            yield Fare(day, place, 7, 40 * (1 + PLACES.index(place)) ** 2)


def on_paper():
    """Each list is a week of searches. A route has 15 fares, all at the price given."""
    weeks = [
        {"BOS": 100, "DEN": 100},
        {"BOS": 110, "DEN": 90},
        {"BOS": 121, "LAX": 500},
        {"BOS": 999},
        {"MIA": 70, "ORD": 80},
    ]
    for week, prices in enumerate(weeks):
        for place, price in prices.items():
            yield from (Fare(FIRST + 7 * week * DAY, place, 7, price, minute) for minute in range(15))


MARKETS = {
    "PAPER": ("YYZ", list(on_paper())),
    "NOISY": ("YUL", list(noisy())),
    "SHUFFLED": ("YOW", random.Random(2).sample(list(noisy()), len(list(noisy())))),
    "TWICE-SEARCH": ("YHZ", doubled("search_date")),
    "TWICE-FLIGHT": ("YWG", doubled("flight_date")),
    "STEADY": ("YQB", list(steady())),
}
# In no series: a pair of regions with no index, an unlisted airport, and a currency with no rate.
STRAYS = [
    *(f"s{n},2023-05-0{n % 5 + 1},1,GRU,GIG,2023-07-10 10:{n:02},economy,{500 + n},BRL" for n in range(40)),
    "t,2023-05-01,1,GRU,QQQ,2023-05-10 10:00,economy,100,USD",
    "u,2023-05-01,1,JFK,LAX,2023-05-10 10:00,economy,100,KWD",
]


def write_offers(path):
    rows = [
        f"{origin}{n},{f.search_date},1,{origin},{f.place},{f.flight_date} 10:{f.minute:02},"
        f"economy,{f.price},USD"
        for origin, fares in MARKETS.values()
        for n, f in enumerate(fares)
    ]
    path.write_text("\n".join([HEADER, *rows, *STRAYS]))
    return path
