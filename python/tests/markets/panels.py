"""Invented fares, a market for each origin. Each market tries one rule of the price index."""

import datetime as dt
import itertools
import random
from collections.abc import Iterator
from typing import NamedTuple

from support import cli

DAY = dt.timedelta(days=1)
FIRST, AS_OF = dt.date(2023, 1, 2), dt.date(2023, 6, 15)
SUNDAY = dt.date(2023, 5, 7)
WORKSPACE = "Ann's fares"
PLACES = ("BOS", "DEN", "LAX", "MIA", "ORD", "SEA", "SFO", "ATL")
HEADER = "offer_id,search_date,flight_seq,origin,destination,departure_local,cabin,price,currency"


class Fare(NamedTuple):
    search_date: dt.date
    place: str
    lead_days: int
    price: float
    # Of the day, on the clock at the origin.
    minute: int = 600

    @property
    def flight_date(self):
        return self.search_date + self.lead_days * DAY


def noisy(seed: int) -> Iterator[Fare]:
    """Routes come and go, each seed has three weeks with no search, and a few prices are slips."""
    chance = random.Random(seed)
    gap, density = chance.randint(30, 80), chance.choice([0.15, 0.5, 0.9])
    for n in range((AS_OF - FIRST).days):
        for size, place in enumerate(PLACES * 2, 2):
            if not gap <= n < gap + 21 and (n // 20 + size) % 4 and chance.random() < density:
                lead = chance.randint(3, 30)
                price = 50 * size * (1 + n / 200) * (1 + 2 / lead) * chance.lognormvariate(0, 0.2)
                slip = 100 if chance.random() < 0.01 else 1
                yield Fare(FIRST + n * DAY, place, lead, round(price * slip, 2), 600 + size)


def on_paper() -> Iterator[Fare]:
    """Each dict is a Monday's searches. A route has 15 fares, all at the price given."""
    weeks = [
        {"BOS": 100, "DEN": 100},
        {"BOS": 110, "DEN": 90},
        {"BOS": 121, "LAX": 500},
        {"BOS": 121},
        {"MIA": 70, "ORD": 80},
    ]
    for week, prices in enumerate(weeks):
        for place, price in prices.items():
            yield from (Fare(FIRST + 7 * week * DAY, place, 7, price, 600 + n) for n in range(15))


def daily(first: dt.date, days: int, leads=(7,), minutes=range(600, 605)) -> Iterator[Fare]:
    """Every place, searched on each day, at 100."""
    for n, place, lead, minute in itertools.product(range(days), PLACES, leads, minutes):
        yield Fare(first + n * DAY, place, lead, 100, minute)


# Fares fall by 0.5% with each flight date, and do not depend on the lead time.
FALLING = [
    f._replace(price=round(9000 * 0.995 ** (f.flight_date - SUNDAY).days, 2))
    for f in daily(SUNDAY - 3 * DAY, 7, range(3, 91), [600])
]
SLIP = Fare(SUNDAY + 8 * DAY, "BOS", 7, 1, 700)
# By code: the origin, the fares, and further options of `market add`.
MARKETS = {
    "PAPER": ("YYZ", list(on_paper()), ""),
    "NOISY": ("YUL", list(noisy(1)), ""),
    "SHUFFLED": ("YOW", random.Random(2).sample(list(noisy(1)), len(list(noisy(1)))), ""),
    "WEIGHTED": ("YHZ", list(noisy(1)), ""),
    "FALLING": ("YWG", FALLING, "--max-lead-days 90"),
    "ONE-DAY": (
        "YXE",
        [f._replace(price=200 - f.lead_days) for f in daily(SUNDAY, 1, range(3, 31), [600])],
        "",
    ),
    "TODAY": ("YQR", list(daily(AS_OF, 1)), ""),
    "SLIP": ("YQB", [*daily(SUNDAY + DAY, 21), SLIP], ""),
    "SUNDAYS": (
        "YYC",
        [f._replace(price=130) if f.flight_date.isoweekday() == 7 else f for f in daily(SUNDAY, 8)],
        "",
    ),
    # Flights leave Seoul on one Monday, at 07:30, which is Sunday in UTC, and more cheaply at 19:30.
    "SEOUL": (
        "ICN",
        [
            Fare(SUNDAY + DAY - lead * DAY, place, lead, price, minute)
            for lead, place in itertools.product((7, 8), PLACES)
            for minute, price in ((450, 250), (1170, 200))
        ],
        "",
    ),
    # Before the first year of bank holidays.
    "OLD": (
        "JNB",
        [f._replace(price=110) if f.search_date.day > 10 else f for f in daily(dt.date(2017, 12, 4), 14)],
        "",
    ),
}
WEIGHTS = {"BOS": 9e8, "DEN": 2e7, "LAX": 3e8, "MIA": 1e6, "ORD": 5e8, "SEA": 7e7}
# In no series: a pair of regions with no index, an unlisted airport, and a currency with no rate.
STRAYS = [
    *(f"s{n},2023-05-0{n % 5 + 1},1,GRU,GIG,2023-07-10 10:{n:02},economy,{500 + n},BRL" for n in range(40)),
    "t,2023-05-01,1,GRU,QQQ,2023-05-10 10:00,economy,100,USD",
    "u,2023-05-01,1,JFK,LAX,2023-05-10 10:00,economy,100,KWD",
]


def write_offers(path):
    rows = [
        f"{origin}{n},{f.search_date},1,{origin},{f.place},{f.flight_date} "
        f"{f.minute // 60:02}:{f.minute % 60:02},economy,{f.price},USD"
        for origin, fares, _ in MARKETS.values()
        for n, f in enumerate(fares)
    ]
    path.write_text("\n".join([HEADER, *rows, *STRAYS]))
    return path


def write_weights(path):
    rows = [f"WEIGHTED,{place},{MARKETS['WEIGHTED'][0]},{weight}" for place, weight in WEIGHTS.items()]
    path.write_text("\n".join(["market,origin,destination,weight", *rows]))


def build(folder):
    """A workspace of these markets, and what `run` printed. OUT and BACK take one direction of PAPER."""
    workspace = ("--workspace", folder / WORKSPACE)
    markets = {code: f"--side-a {origin} --side-b US {more}" for code, (origin, _, more) in MARKETS.items()}
    markets["OUT"] = "--side-a YYZ --side-b US --one-direction"
    markets["BACK"] = "--side-a US --side-b YYZ --one-direction"
    for code, options in markets.items():
        cli("market", "add", code, *options.split(), *workspace)
    write_weights(folder / WORKSPACE / "seeds/market_weights.csv")
    result = cli("run", write_offers(folder / "offers.csv"), *workspace, "--as-of", AS_OF)
    (folder / "output.txt").write_text(result.output)
