"""The flights of a trip that is given as one row."""

import itertools
import re
from typing import NamedTuple

from fareindex.intake.values.gazetteer import Gazetteer

MOST_AIRPORTS = 32
JOINS = r"\s*(?:[-=]*>+|[\u2190-\u21ff\u2794-\u27be\u27f5-\u27ff\u2708]\ufe0f?|\s(?:to|[-\u2013\u2014])\s)\s*"
DASHES = r"\s*[-\u2013\u2014_]\s*"
LISTS = r"\s*(?:[/,;|]+)\s*"
BOTH_WAYS = re.compile("<[-=]*>|[\u2194\u21c4\u21c6\u21d4\u27f7]")
# What a list of via airports may hold besides: a number of stops, or the length of one.
NO_PLACE = re.compile(
    r"(?i)\b(\d+([.:]\d+)?\+? ?(stops?|hours?|hrs?|h|minutes?|mins?|m)?|via|in|true|false)\b"
)
Hop = tuple[str | None, str | None]


class Trip(NamedTuple):
    """What a row says about where it goes."""

    origin: str | None = None
    destination: str | None = None
    route: str | None = None
    via: str | None = None
    return_origin: str | None = None
    return_destination: str | None = None
    return_route: str | None = None
    return_via: str | None = None
    trip_type: str | None = None
    return_dated: str | None = None  # anything, if it has a return date


class Plan(NamedTuple):
    outward: list[Hop]
    back: list[Hop]
    is_mirrored: bool = False


def plan(trip: Trip, places: Gazetteer) -> Plan:
    """A trip's flights each way. A ValueError says why the row is bad."""
    outward = _one_way(trip.origin, trip.destination, trip.route, trip.via, places)
    names_way_back = trip.return_origin or trip.return_destination or trip.return_route or trip.return_via
    if trip.trip_type == "one_way" and trip.return_dated:
        raise ValueError("is marked as one way, but has a return date")
    if trip.trip_type == "multi_city" and not (trip.route or names_way_back):
        raise ValueError("is a trip to several cities, but has no route")
    is_return = trip.return_dated or trip.trip_type == "return" or BOTH_WAYS.search(trip.route or "")
    if not is_return and (not names_way_back or trip.trip_type == "one_way"):
        return Plan(outward, [])
    if turn := _turn(outward, trip.destination, places):
        return Plan(outward[:turn], outward[turn:])
    if not names_way_back:
        return Plan(outward, [(end, start) for start, end in reversed(outward)], is_mirrored=True)
    start, end = trip.return_origin, trip.return_destination
    if not trip.return_route:
        start, end = start or outward[-1][1], end or outward[0][0]
    return Plan(outward, _one_way(start, end, trip.return_route, trip.return_via, places))


def listed_airports(text: str, places: Gazetteer) -> list[str]:
    """The airports that a route or a list of them names by their codes."""
    return [code for code in re.findall(r"\b[A-Z]{3}\b", text) if places.is_listed(code)]


def _one_way(
    origin: str | None, destination: str | None, route: str | None, via: str | None, places: Gazetteer
) -> list[Hop]:
    stops = _stops(via, places) if via else []
    if not route:
        points = [origin, *(stop for stop in stops if stop not in (origin, destination)), destination]
        if origin and points == [origin, origin]:
            raise ValueError(f"goes from {origin} to {origin}")
        return list(itertools.pairwise(points))
    hops = _hops(route, places)
    if stops and len(hops) == 1:
        hops = _one_way(*hops[0], None, via, places)
    visited = [code for hop in hops for code in hop if code]
    for name, code, among in (("origin", origin, visited[:1]), ("destination", destination, visited[1:])):
        if code and places.is_listed(code) and not any(places.are_near(code, each) for each in among):
            raise ValueError(f"route {route[:60]!r} does not fit its {name} {code}")
    if missed := [stop for stop in stops if stop not in visited]:
        raise ValueError(f"route {route[:60]!r} does not go via {missed[0]}")
    return hops


def _hops(route: str, places: Gazetteer) -> list[Hop]:
    """In `LHR/FCO//MXP/LHR` and `LHR-FCO, MXP-LHR`, nobody flies from FCO to MXP."""
    text = re.sub(r"""[\[\]"']""", "", BOTH_WAYS.sub(">", route)).strip()
    if re.fullmatch("([A-Z]{3}){2,}", text):
        text = " ".join(re.findall("...", text))
    is_codes = not re.search(r"[^\W_]{4}", text)
    joins = f"{JOINS}|{DASHES}" if is_codes or not re.search(JOINS, text) else JOINS
    sections = re.split("//|/-", text)
    if len(sections) == 1 and all(re.search(joins, part) for part in re.split(LISTS, text)):
        sections = re.split(LISTS, text)
    marks = f"{joins}|{LISTS}" + (r"|\s+" if is_codes else "")
    named = [[name for name in re.split(marks, section.strip()) if name] for section in sections]
    if sum(map(len, named)) > MOST_AIRPORTS:
        raise ValueError(f"route {route[:60]!r} has over {MOST_AIRPORTS} airports")
    hops: list[Hop] = []
    for section in named:
        codes = [_code(name, f"route {route[:60]!r}", places) for name in section]
        hops += [(start, end) for start, end in itertools.pairwise(codes) if start != end]
    if not hops:
        raise ValueError(f"route {route[:60]!r} names fewer than two airports")
    return hops


def _stops(via: str, places: Gazetteer) -> list[str]:
    text = re.sub(r"""[\[\]"']""", "", NO_PLACE.sub(" ", via))
    marks = f"{JOINS}|{LISTS}" + ("" if re.search(r"[^\W_]{4}", text) else rf"|{DASHES}|\s+")
    named = [name.strip(" ():") for name in re.split(marks, text) if re.search(r"\w", name)]
    if len(named) > MOST_AIRPORTS:
        raise ValueError(f"via {via[:60]!r} has over {MOST_AIRPORTS} airports")
    return [
        _code(name if ")" in name or "(" not in name else f"{name})", f"via {via[:60]!r}", places)
        for name in named
    ]


def _code(name: str, where: str, places: Gazetteer) -> str:
    codes = places.places(name)
    if len(codes) != 1:
        cause = f"may be {' or '.join(codes[:6])}" if codes else "is no known place"
        raise ValueError(f"{where} has {name[:40]!r}, which {cause}")
    return codes[0]


def _turn(hops: list[Hop], destination: str | None, places: Gazetteer) -> int | None:
    """If the route itself comes back, as a day return does in the rules, how many of its flights go out."""
    start, end = hops[0][0], hops[-1][1]
    if len(hops) < 2 or start is None or end is None:
        return None
    stops = [stop or "" for _, stop in hops[:-1]]
    away = [places.km(start, stop) or 0 for stop in stops]
    gap = places.km(start, end)
    if start != end and (gap is None or 2 * gap >= max(away)):
        return None
    if destination in stops:
        return stops.index(destination) + 1
    # A destination at the route's end, as in a trip to Milan by way of Istanbul, is where it turns round.
    if destination == end and not places.are_near(start, end):
        return None
    is_symmetric = hops == [(b, a) for a, b in reversed(hops)]
    return len(hops) // 2 if is_symmetric else away.index(max(away)) + 1
