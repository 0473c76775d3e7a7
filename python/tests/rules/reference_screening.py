"""Currency, records and eligibility in plain Python. It shares only the seeds with the models."""

import csv
import datetime as dt
import math
from collections import defaultdict
from itertools import pairwise
from zoneinfo import ZoneInfo

from fareindex.build.project import Project


def seed(name):
    with (Project.built_in().root / "seeds" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def grouped(rows, key):
    groups = defaultdict(list)
    for row in rows:
        groups[key(row)].append(row)
    return groups


AIRPORTS = grouped(seed("airports"), lambda row: row["airport_code"])
CARRIERS = grouped(seed("carriers"), lambda row: row["carrier_code"])
REGIONS = {row["country_code"]: row["region"] for row in seed("country_regions")}
SERIES = {frozenset((s["region_a"], s["region_b"])): s["series"] for s in seed("series") if s["region_a"]}
WINDOWS = {(row["series"], int(row["weekday"])): row for row in seed("spot_windows")}
REQUIRED = ("flight_seq", "origin", "destination", "departure_local", "cabin")


def listed(codes, code, clock):
    return clock and any(
        row["valid_from"] <= str(clock.date()) <= (row["valid_to"] or "9999") for row in codes.get(code, [])
    )


def zone(code):
    return ZoneInfo(AIRPORTS[code][0]["time_zone"])


def km(a, b):
    def point(code):
        latitude, longitude = (math.radians(float(AIRPORTS[code][0][c])) for c in ("latitude", "longitude"))
        ring = math.cos(latitude)
        return ring * math.cos(longitude), ring * math.sin(longitude), math.sin(latitude)

    return 2 * 6371.0088 * math.asin(math.dist(point(a), point(b)) / 2)


def take_off(origin, clock):
    return max(clock.replace(tzinfo=zone(origin), fold=fold).astimezone(dt.UTC) for fold in (0, 1))


def to_usd(price, currency, day, fx):
    quotes = [row for row in fx if row["currency"] == currency and row["date"] <= day]
    if price is None or not (quotes or currency == "USD"):
        return None
    best = max(quotes, key=lambda row: (row["date"], row["source"] == "ecb"), default={"usd_per_unit": 1})
    usd = price * best["usd_per_unit"]
    return usd if usd < 1e9 else None


def flights_of(rows):
    """The distinct rows in flight order, each on the clock at its origin."""
    distinct = []
    for row in rows:
        clock = row["departure_local"]
        if clock and clock.tzinfo and row["origin"] in AIRPORTS:
            row = row | {"departure_local": clock.astimezone(zone(row["origin"])).replace(tzinfo=None)}
        if row not in distinct:
            distinct.append(row)
    return sorted(distinct, key=lambda row: row["flight_seq"] or 0)


def is_complete(flights, required=REQUIRED):
    in_order = [flight["flight_seq"] for flight in flights] == list(range(1, len(flights) + 1))
    return in_order and all(flight[name] for flight in flights for name in required)


def route_of(flights):
    return tuple((flight["origin"], flight["destination"], flight["departure_local"]) for flight in flights)


def has_known_airports(route):
    return all(listed(AIRPORTS, code, route[0][2]) for *codes, _ in route for code in codes)


def trip_points(route):
    home, end = route[0][0], route[-1][1]
    breaks = []
    for (origin, stop, clock), (next_origin, _, next_clock) in pairwise(route):
        landing = take_off(origin, clock) + dt.timedelta(hours=0.5 + km(origin, stop) / 800)
        if stop != next_origin or take_off(next_origin, next_clock) - landing > dt.timedelta(hours=24):
            breaks += [stop, next_origin]
    farthest = max((stop for _, stop, _ in route), key=lambda stop: km(home, stop))
    is_day_return = not breaks and km(home, end) < km(home, farthest) / 2
    return [home, end, *breaks, *([farthest] if is_day_return else [])]


def place(route, issue_date):
    """The last three exclusions, or else the facts of an eligible itinerary."""
    regions = frozenset(REGIONS[AIRPORTS[code][0]["country_code"]] for code in trip_points(route))
    if regions not in SERIES:
        return {"exclusion": "mixed_region_pairs" if len(regions) > 2 else "region_not_indexed"}
    origin, _, clock = route[0]
    flight_date, lead_days = take_off(origin, clock).date(), (clock.date() - issue_date).days
    window = WINDOWS[SERIES[regions], flight_date.isoweekday()]
    if not int(window["min_lead_days"]) <= lead_days <= int(window["max_lead_days"]):
        return {"exclusion": "outside_spot_window"}
    return {
        "exclusion": None,
        "series": SERIES[regions],
        "flight_date": flight_date,
        "lead_days": lead_days,
        "flights": len(route),
        "km": sum(km(a, b) for a, b, _ in route),
        "route": route,
    }


class Record:
    def __init__(self, rows):
        self.flights = flights_of(rows)
        self.head = next((row for row in self.flights if row["price"] is not None), self.flights[0])
        self.transaction, self.received = self.head["transaction"], self.head["received_date"]
        self.is_complete = is_complete(self.flights, (*REQUIRED, "carrier"))
        self.flight_date = None
        for flight in self.flights:
            if flight["flight_seq"] == 1 and listed(AIRPORTS, flight["origin"], flight["departure_local"]):
                self.flight_date = take_off(flight["origin"], flight["departure_local"]).date()
        self.is_late = bool(self.flight_date and self.received >= self.flight_date)

    def rank(self):
        source, contributor = self.head["source"], self.head["contributor"]
        quality = (self.is_late, not self.is_complete, self.transaction != "sale", source != "settlement")
        return *quality, -self.received.toordinal(), not contributor, contributor or "", self.transaction


def screen(records, issue_date, fx):
    records = sorted(records, key=Record.rank)
    top, flights = records[0], records[0].flights
    sales = [record.head for record in records if record.transaction == "sale" and not record.is_late]
    prices = (to_usd(sale["price"], sale["currency"], issue_date, fx) for sale in sales)
    usd = next((price for price in prices if price is not None), None)
    cancelled = any(
        record.transaction in ("void", "refund") and record.received < (top.flight_date or dt.date.max)
        for record in records
    )
    faults = {
        "incomplete": not top.is_complete,
        "not_issued": top.transaction in ("booking", "void", "refund") or cancelled,
        "modification": top.transaction in ("exchange", "fee"),
        "not_scheduled": any(flight["service"] for flight in flights),
        "too_many_flights": len(flights) > 6,
        "not_air": any(flight["mode"] for flight in flights),
        "unknown_airport": not has_known_airports(route_of(flights)),
        "unknown_carrier": not all(
            listed(CARRIERS, f["carrier"], flights[0]["departure_local"]) for f in flights
        ),
        "late": top.is_late,
        "not_economy": any(flight["cabin"] != "economy" for flight in flights),
        "air_miles": any(f["is_award"] for f in flights) or (usd is not None and usd < 6 * len(flights)),
    }
    if any(faults.values()):
        return {"exclusion": next(name for name, applies in faults.items() if applies)}
    placed = place(route_of(flights), issue_date)
    if placed["exclusion"]:
        return placed
    return placed | {"transacted_usd": usd, "classes": tuple(flight["booking_class"] for flight in flights)}


def screen_tickets(rows, fx, as_of):
    """One outcome per ticket. A blank service is scheduled, and a blank mode is air."""
    defaults = {"source": "settlement", "transaction": "sale"}
    rows = [
        row
        | {
            name: row[name] or value
            for name, value in (defaults | {"received_date": row["issue_date"]}).items()
        }
        for row in rows
    ]
    received = [row for row in rows if row["received_date"] < as_of]
    outcomes = []
    for (ticket_id, issued), own in grouped(received, lambda r: (r["ticket_id"], r["issue_date"])).items():
        records = grouped(
            own, lambda r: (r["source"], r["contributor"], r["received_date"], r["transaction"])
        )
        outcome = screen(map(Record, records.values()), issued, fx)
        outcomes.append({"ticket_id": ticket_id, "issue_date": issued, **outcome})
    return outcomes
