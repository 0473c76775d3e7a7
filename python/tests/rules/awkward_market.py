"""A seeded synthetic market in which most tickets and offers sit on the edge of some rule."""

import csv
import datetime as dt
import random
from collections import Counter
from dataclasses import dataclass
from itertools import count, pairwise

from rules.reference_screening import AIRPORTS, km, take_off, to_usd, zone

# The period has the spring clock changes of both America and Europe, and runs past the as-of date.
FIRST_DAY, DAYS, AS_OF = dt.date(2021, 3, 4), 38, dt.date(2021, 4, 9)
DAY = dt.timedelta(days=1)
# For each series: the airports at either end, the trips a day, and the share of days with no ticket.
MARKETS = [
    ("LHR LGW KIV", "MAD IST KIV", 5, 0.05),
    ("JFK YYZ", "LAX HNL", 2, 0.2),
    ("SYD DEL", "BKK SIN", 1, 0.3),
    ("LHR MAD", "BKK SYD", 2, 0.1),
    ("JFK LAX", "LHR IST", 1, 0.3),
    ("HNL LAX", "SYD DEL", 1, 0.6),
]
HUBS = ["DXB", "IST", "LHR", "JFK", "SIN", "GRU"]
# No bank quotes these, so only the supplied rates apply. XAF gets none.
CURRENCIES = ["USD", "USD", "USD", "AAA", "AAA", "BBB", "BBB", "XAF"]
FLIGHT_FAULTS = [
    *(
        {name: None}
        for name in ("flight_seq", "origin", "destination", "departure_local", "cabin", "carrier")
    ),
    {"flight_seq": 9},
    {"cabin": "premium_economy"},
    {"cabin": "business"},
    {"mode": "rail"},
    {"destination": "QQQ"},
    {"origin": "SXF"},  # closed in 2020
    {"carrier": "0Q"},
    {"carrier": "9W"},  # ceased in 2019
]
TICKET_FAULTS = [*FLIGHT_FAULTS, {"service": "charter"}, {"service": "private"}, {"is_award": True}]
TRANSACTIONS = ["sale", "sale", "sale", "booking", "void", "refund", "exchange", "fee"]


@dataclass
class Market:
    tickets: list
    offers: list
    fx: list

    def write(self, folder, files=1):
        for name, rows in vars(self).items():
            (folder / name).mkdir(parents=True)
            for number in range(files):
                with (folder / name / f"{number}.csv").open("w", newline="") as file:
                    writer = csv.DictWriter(file, rows[0])
                    writer.writeheader()
                    writer.writerows(rows[number::files])
        return folder


class Generator(random.Random):
    def market(self):
        self.ids = (f"{number:07}" for number in count())
        self.sold = Counter()
        self.made = Market([], [], list(self.rates()))
        for day in (FIRST_DAY + number * DAY for number in range(DAYS)):
            for starts, ends, trips, quiet_share in MARKETS:
                is_quiet, offered_share = self.chance(quiet_share), self.choice([0, 0.4, 0.9, 0.9, 0.9])
                is_busy = trips == 5 and self.chance(0.4)
                for _ in range(trips):
                    route = self.route(starts, ends, day)
                    for lead in self.sample([2, 3, 4, 5, 12, 17, 21, 30, 31, 32, 33], 3 if is_busy else 2):
                        issued = day - lead * DAY
                        self.offers(route, issued, 1 if is_busy else offered_share)
                        for _ in range(0 if is_quiet else 12 if is_busy else self.randint(1, 3)):
                            self.ticket(route, issued)
        return self.made

    def chance(self, probability):
        return self.random() < probability

    def rates(self):
        for number in range(-25, DAYS):
            for currency in ("AAA", "BBB"):
                for source in ("ecb", "boe"):
                    if self.chance(0.4):
                        quote = {"currency": currency, "usd_per_unit": round(self.uniform(1.1, 1.2), 4)}
                        yield {"date": FIRST_DAY + number * DAY, "source": source, **quote}

    def route(self, starts, ends, day):
        a, b = self.sample([self.choice(starts.split()), self.choice(ends.split())], 2)
        hub, other = self.choice(HUBS), self.choice(starts.split())
        shapes = [
            [a, b],
            [a, b],
            [a, b, a],
            [a, b, other],
            [a, hub, b],
            [a, hub, b, hub, a],
            [a, b] * 3 + [a],
        ]
        stops = self.choice([[a, b] * 4, [a, a]] if self.chance(0.05) else shapes)
        clock = dt.datetime.combine(day, dt.time(self.choice([0, 1, 2, 8, 13, 19, 20, 23]), 30))
        route = []
        for origin, destination in pairwise(stops):
            origin = self.choice(HUBS) if route and self.chance(0.04) else origin
            if route:
                start, stop, left = route[-1]
                stay = self.choice([2, 2, 2, 23.5, 23.98, 24.02, 24.5, 100])
                leaves = take_off(start, left) + dt.timedelta(hours=0.5 + km(start, stop) / 800 + stay)
                clock = leaves.astimezone(zone(origin)).replace(tzinfo=None, second=0, microsecond=0)
            route.append((origin, destination, clock))
        return route

    def fare(self, route):
        fare = sum(40 + 0.06 * km(origin, destination) for origin, destination, _ in route)
        return round(fare * (self.choice([0.3, 1.4, 3]) if self.chance(0.1) else self.uniform(0.93, 1.07)), 2)

    def flights(self, route, classes):
        shared = {"cabin": "economy", "carrier": self.choice(["BA", "AA"]), "mode": None}
        return [
            {"flight_seq": seq, "origin": origin, "destination": destination, "departure_local": clock}
            | {"booking_class": self.choice(classes), **shared}
            for seq, (origin, destination, clock) in enumerate(route, start=1)
        ]

    def delivered(self, rows, faults):
        """The rows with, now and then, a fault, a time with an offset, a repeat or a contradiction."""
        rows = [dict(row) for row in rows]
        while self.chance(0.12):
            self.choice(rows).update(self.choice(faults))
        for row in rows:
            if self.chance(0.1) and row["origin"] in AIRPORTS and row["departure_local"]:
                offset = dt.timezone(dt.timedelta(minutes=self.choice([0, 330, -480])))
                row["departure_local"] = take_off(row["origin"], row["departure_local"]).astimezone(offset)
        if self.chance(0.1):
            rows.append(self.choice(rows) | ({"booking_class": "Z"} if self.chance(0.2) else {}))
        return rows

    def offers(self, route, searched, share):
        spans = [(0, len(route))] * 3 + [
            (n, n + size) for size in (1, 2) for n in range(len(route) - size + 1)
        ]
        offer_id = next(self.ids)
        for first, last in spans:
            if not self.chance(share * 0.8):
                continue
            offer_id = offer_id if self.chance(0.15) else next(self.ids)
            offer = {
                "offer_id": offer_id,
                "search_date": searched,
                "contributor": self.choice([None, "A"]),
                "price": 0 if self.chance(0.03) else self.fare(route[first:last]),
                "currency": self.choice(CURRENCIES),
            }
            rows = self.flights(route[first:last], ["Y", "Y", "Y", "M", None])
            packages = [self.choice([None, "p", "q"]) for _ in rows]
            prices = {None: None, "q": self.choice([None, 0, 150])}
            prices["p"] = self.fare([f for f, p in zip(route[first:last], packages, strict=True) if p == "p"])
            rows = [
                offer | row | {"package_id": package, "package_price": prices[package]}
                for row, package in zip(rows, packages, strict=True)
            ]
            self.made.offers += self.delivered(rows, [*FLIGHT_FAULTS, {"price": None}, {"currency": None}])

    def ticket(self, route, issued):
        # Each issue date numbers its tickets afresh, so an id alone identifies nothing.
        self.sold[issued] += 1
        key = {"ticket_id": f"{self.sold[issued]:05}", "issue_date": issued}
        flights = self.flights(route, ["Y", "Y", "Y", "M", "K", None])
        flight_date = take_off(route[0][0], route[0][2]).date()
        records = {(None, self.choice([None, "A"]), None, None)} if self.chance(0.9) else set()
        while not records or self.chance(0.25):
            received = self.choice([issued + DAY, flight_date - DAY, flight_date, flight_date + DAY])
            source, contributor = self.choice(["settlement", "direct"]), self.choice([None, "A", "B"])
            records.add((source, contributor, received, self.choice(TRANSACTIONS)))
        for source, contributor, received, transaction in sorted(records, key=str):
            record = {"source": source, "contributor": contributor, "received_date": received}
            record |= {"transaction": transaction, "service": None, "is_award": None}
            price = self.price(route, issued)
            later_price = self.choice([price, dict.fromkeys(price)])
            rows = [key | record | f | (price if f["flight_seq"] == 1 else later_price) for f in flights]
            self.made.tickets += self.delivered(rows, TICKET_FAULTS)

    def price(self, route, issued):
        """No price is from half the air-miles floor up to the floor, so doubling takes none across it."""
        if self.chance(0.1):
            return {
                "price": self.choice([None, None, 0, 2 * len(route), 6 * len(route), 2e9]),
                "currency": "USD",
            }
        currency = self.choice(CURRENCIES)
        rate = to_usd(1, currency, issued, self.made.fx) or 1
        return {"price": round(self.fare(route) * 1.08 / rate, 2), "currency": currency}
