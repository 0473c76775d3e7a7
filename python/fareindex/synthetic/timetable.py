"""A synthetic timetable, the same every day, and the itineraries that can be bought on it."""

from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from fareindex.synthetic import reference

DAY = 24 * 60
MOST_FLIGHTS = 7

SERIES_SHARES = {"ASASE": 0.2, "ASEUE": 0.13, "ASNAE": 0.13, "EUEUE": 0.2, "EUNAE": 0.13, "NANAE": 0.21}
# Shares by (flights out, flights back). They average 1.8 flights.
SHAPES = {(1, 0): 0.5, (2, 0): 0.15, (1, 1): 0.18, (3, 0): 0.02, (2, 1): 0.05, (2, 2): 0.08}
SHAPES |= {(3, 2): 0.01, (3, 3): 0.01}
ONE_WAY_SHAPES = {(1, 0): 0.45, (2, 0): 0.37, (3, 0): 0.13, (4, 0): 0.03, (5, 0): 0.01, (6, 0): 0.01}


@dataclass(frozen=True)
class Kind:
    """A sort of trip, and its share of tickets."""

    series: str
    regions: tuple[str, ...]
    flights_out: int
    flights_back: int
    share: float


@dataclass(frozen=True)
class Timetable:
    """Arrays with a row per itinerary. Those with a column per flight are padded past its last."""

    airports: pd.DataFrame
    carrier_codes: list[str]
    series: np.ndarray
    share: np.ndarray
    flights: np.ndarray
    flights_out: np.ndarray
    stops: np.ndarray  # rows of `airports`, from the first to the last
    take_off: np.ndarray  # minutes from midnight UTC on the flight date
    carrier: np.ndarray
    fare_usd: np.ndarray  # each flight's part of the usual fare
    is_offered: np.ndarray


def kinds_of_trip(one_way: bool) -> list[Kind]:
    kinds = [
        Kind(series, (series[:2], series[2:4]), *shape, series_share * share)
        for series, series_share in SERIES_SHARES.items()
        for shape, share in (ONE_WAY_SHAPES if one_way else SHAPES).items()
    ]
    # Trips that no index takes: a pair that is not indexed, seven flights, and three regions.
    kinds += [Kind("EUEUE", ("EU", "ME"), 1, 0, 0.002), Kind("NANAE", ("NA", "LA"), 1, 0, 0.002)]
    if not one_way:
        kinds += [Kind("EUEUE", ("EU", "EU"), 4, 3, 0.001), Kind("ASEUE", ("EU", "AS", "NA"), 1, 1, 0.002)]
    return kinds


class Network:
    """Airports and the daily flights between them. Busier routes have more flights."""

    def __init__(self, per_region: int, unoffered_routes: float, rng: np.random.Generator) -> None:
        self.rng = rng
        self.airports = reference.choose_airports(per_region, rng)
        self.km = reference.distances_km(self.airports)
        traffic = self.airports.traffic.to_numpy()
        self.frequency = np.ceil(8 * np.sqrt(np.outer(traffic, traffic)) / traffic.max()).astype(int)
        self.interval = 5 * (180 // self.frequency)
        east = reference.utc_offsets(self.airports.time_zone, date(2025, 1, 15), 1)[:, :1].astype(int)
        self.first_take_off = 6 * 60 - east + 5 * rng.integers(self.interval // 5)
        self.fare_level = rng.lognormal(0, 0.12, self.km.shape)
        is_unoffered = np.triu(rng.random(self.km.shape) < unoffered_routes)
        self.is_offered = ~(is_unoffered | is_unoffered.T)

        self.carrier_codes = " ".join(reference.CARRIERS.values()).split()
        home = pd.Index(reference.CARRIERS).get_indexer(self.airports.region)
        per_home = len(self.carrier_codes) // len(reference.CARRIERS)
        self.carrier = per_home * home[:, None] + rng.integers(per_home, size=self.km.shape)

    def nearest(self, allowed: pd.Series, neighbours: list[np.ndarray], tries: int) -> np.ndarray:
        """For each trip, the nearest to its neighbours of a few airports drawn by traffic."""
        weights = (self.airports.traffic * allowed).to_numpy()
        drawn = self.rng.choice(len(weights), (len(neighbours[0]), tries), p=weights / weights.sum())
        km = np.array([self.km[drawn, stop[:, None]] for stop in neighbours])
        chosen = drawn[np.arange(len(drawn)), km.sum(axis=0).argmin(axis=1)] if tries > 1 else drawn[:, 0]
        is_too_near = np.any([self.km[chosen, stop] < 200 for stop in neighbours], axis=0)
        if is_too_near.any():
            chosen[is_too_near] = self.nearest(allowed, [stop[is_too_near] for stop in neighbours], 1)
        return chosen

    def stops(self, kind: Kind, count: int) -> np.ndarray:
        """The airports of `count` trips, half of them in each direction. Connections are at hubs."""
        region = self.airports.region
        weights = (self.airports.traffic * (region == kind.regions[0])).to_numpy()
        start = self.rng.choice(len(weights), count, p=weights / weights.sum())
        turn = self.nearest(region == kind.regions[1], [start], tries=2)
        if len(kind.regions) == 3:
            end = self.nearest(region == kind.regions[2], [turn], tries=1)
        else:
            start, turn = np.where(self.rng.random(count) < 0.5, [start, turn], [turn, start])
            end = start
        hubs = self.airports.is_hub & region.isin(kind.regions)
        stops = [start]
        for flights, goal in ((kind.flights_out, turn), (kind.flights_back, end)):
            for left in range(flights, 0, -1):
                stops.append(goal if left == 1 else self.nearest(hubs, [stops[-1], goal], tries=5))
        return np.column_stack(stops)

    def take_offs(self, stops: np.ndarray, flights_out: int) -> np.ndarray:
        """Any flight to begin with, then the next that connects, with two to nine days before a return."""
        count = len(stops)
        ready = np.zeros(count, dtype=int)
        columns = []
        for flight in range(stops.shape[1] - 1):
            route = stops[:, flight], stops[:, flight + 1]
            first, interval, frequency = (
                self.first_take_off[route],
                self.interval[route],
                self.frequency[route],
            )
            if flight == 0:
                take_off = (first + interval * self.rng.integers(frequency)) % DAY
            else:
                if flight == flights_out:
                    ready = ready + self.rng.integers(2 * DAY, 9 * DAY, count)
                days, minutes = np.divmod(ready - first, DAY)
                slot = -(-minutes // interval)
                take_off = first + DAY * days + np.where(slot < frequency, slot * interval, DAY)
            columns.append(take_off)
            ready = take_off + 90 + (self.km[route] * 60 / 800).astype(int)
        return np.column_stack(columns)

    def fares_usd(self, stops: np.ndarray, flights_out: int) -> np.ndarray:
        """Each direction's fare grows more slowly than its length, and is shared among its flights."""
        route = stops[:, :-1], stops[:, 1:]
        fares = []
        for km in np.split(self.km[route], [flights_out], axis=1):
            total_km = km.sum(axis=1, keepdims=True)
            fares.append((15 + 0.42 * total_km**0.8) * km / total_km)
        return np.hstack(fares) * self.fare_level[route]

    def itineraries(self, kind: Kind, count: int, same_day: bool) -> dict[str, np.ndarray]:
        stops = self.stops(kind, count)
        take_off = self.take_offs(stops, kind.flights_out)
        if same_day:
            fits = take_off[:, -1] < DAY
            stops, take_off = stops[fits], take_off[fits]
        route = stops[:, :-1], stops[:, 1:]
        count, flights = take_off.shape
        popularity = self.rng.lognormal(0, 0.8, count)
        padding = (0, 0), (0, MOST_FLIGHTS - flights)
        return {
            "series": np.full(count, list(SERIES_SHARES).index(kind.series)),
            "share": kind.share * popularity / popularity.sum(),
            "flights": np.full(count, flights),
            "flights_out": np.full(count, kind.flights_out),
            "stops": np.pad(stops, padding),
            "take_off": np.pad(take_off, padding),
            "carrier": np.pad(self.carrier[route], padding),
            "fare_usd": np.pad(self.fares_usd(stops, kind.flights_out), padding),
            "is_offered": self.is_offered[route].all(axis=1),
        }


def make_timetable(
    seed: int,
    *,
    itineraries: int,
    airports_per_region: int,
    unoffered_routes: float = 0,
    one_way: bool = False,
) -> Timetable:
    """With `one_way`, no trip has a return, and all of a trip's flights take off on its flight date."""
    network = Network(airports_per_region, unoffered_routes, np.random.default_rng(seed))
    parts = [
        network.itineraries(kind, max(1, round(kind.share * itineraries)), same_day=one_way)
        for kind in kinds_of_trip(one_way)
    ]
    arrays = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    arrays["share"] /= arrays["share"].sum()
    return Timetable(network.airports, network.carrier_codes, **arrays)
