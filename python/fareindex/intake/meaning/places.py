"""Which columns say where a trip goes."""

import functools
import re
from collections.abc import Callable

from fareindex.intake.meaning.survey import (
    KNOWN,
    MARGIN,
    MOST,
    OWN,
    WORDED,
    Field,
    Part,
    Reading,
    Survey,
    filled,
    share,
    tally,
)
from fareindex.intake.table import header_key
from fareindex.intake.values import money, packed, routes
from fareindex.intake.values.gazetteer import Gazetteer

ENDS = ("origin", "destination")
NOT_AN_END = ("via", "back", "carrier", "currency", "no_place")
WEAK_NAMES = ("source", "src")  # as often the site that was searched
# In Travelpayouts' replies `origin` is always a city, and `origin_airport` an airport that serves it.
CITY_AND_AIRPORT = {"origin_airport", "destination_airport", "departure_at", "return_transfers"}
TRIED = 12  # columns for each end
Scored = tuple[float, Part]


def choose(survey: Survey) -> None:
    """A named route that can be read stands. Otherwise the two ends come from wherever they are clearest."""
    places, route, origin = survey.source.gazetteer, survey.named.get("route"), survey.named.get("origin")
    if origin and _is_weak(survey, origin):
        survey.drop("origin")
    if route and (read := route.read(functools.partial(ends_of, places, True))):
        inside = route_of(places, route) if "route" not in survey.given else None
        if not inside or not inside.expression or filled(inside.values) <= filled(read):
            survey.chosen |= _split(Part(route, read))
            return
    elif route and ("route" in survey.given or not route.distinct):
        return
    readings = _readings(survey, by_name=False) or _readings(survey, by_name=True)
    best = survey.settle(readings, lambda role, one, other: places.are_near(one, other))
    if not best:  # one end is enough for a refusal to name the other
        for role in ENDS:
            worded = [each for each in _ends(survey, role) if end_of(each[1].field) == role]
            best |= {role: max(worded, key=lambda each: each[0])[1]} if worded else {}
    elif route:
        survey.drop("route")
    if len(best) == 2 and (start := best["origin"]).field is best["destination"].field:
        survey.chosen |= best
        survey.columns["route"] = (
            start.field.header if start.says("route") else f"route_in({start.field.sql})"
        )
        return
    if survey.table.is_headless and len(best) == 2 and survey.given.isdisjoint(ENDS):
        survey.source.warn(
            f"it has no header, so {best['origin'].text} is taken as the origin by its place alone."
        )
    for role, part in best.items():
        survey.take(role, part)
        if survey.columns.get(role) == "":
            survey.columns.pop(role)


def end_of(field: Field) -> str | None:
    """The end of a flight that a header's words point to. In `outbound.to`, the last part decides."""
    last = Field(field.header.rpartition(".")[2], [])
    for each in (last, field):
        if each.says("destination", "arrive"):
            return "destination"
        if each.says("origin", "depart"):
            return "origin"
    return None


@functools.lru_cache(maxsize=2**12)
def ends_of(places: Gazetteer, by_name: bool, route: str) -> tuple[str, str] | None:
    """Where a route starts, and where it ends or turns back."""
    if not by_name and re.search(r"[^\W_]{4}|[^\x00-\u20ff\u2190-\u27ff]", route):
        return None
    outward = routes.plan(routes.Trip(route=route, return_dated="yes"), places).outward
    start, end = outward[0][0] or "", outward[-1][1] or ""
    return (start, end) if places.is_listed(start) and places.is_listed(end) else None


def route_of(places: Gazetteer, field: Field, by_name: bool = False) -> Part | None:
    """A column's routes, whole if that is all that its values hold."""
    inside = field.read(functools.partial(packed.route_in, places))
    whole = field.read(functools.partial(ends_of, places, by_name)) if inside or by_name else []
    ends = [ends_of(places, False, route) if route else None for route in inside]
    if whole and (not inside or whole == ends):
        return Part(field, whole)
    return Part(field, ends, f"route_in({field.sql})") if inside else None


def _readings(survey: Survey, by_name: bool) -> list[Reading]:
    """Each route, and each pair of ends. One end may come from a route, and the other from a column."""
    ends = {role: _ends(survey, role) for role in ENDS}
    readings: list[Reading] = []
    for field in survey.free if "route" not in survey.given and not survey.table.of_flight else ():
        if field.says(*NOT_AN_END) or not (route := route_of(survey.source.gazetteer, field, by_name)):
            continue
        # The order in a route is evidence as good as a word. One that is packed among other things is less.
        points = WORDED + field.says("route") - route.level - route.gaps
        if survey.given.isdisjoint(ENDS):
            readings.append((2 * points, _split(route)))
        for role, part in _split(route).items():
            if role not in survey.given and not by_name:
                ends[role].append((points - 1, part))
    for first, start in ends["origin"]:
        for second, end in ends["destination"]:
            is_apart = min(first, second) >= KNOWN - 1 or share(str.__ne__, start.values, end.values) > 0.5
            if start.field is not end.field and is_apart:
                order = tally((MARGIN, _are_in_order(survey, start.field, end.field)))
                readings.append((first + second + order, {"origin": start, "destination": end}))
    return readings


def _are_in_order(survey: Survey, start: Field, end: Field) -> bool:
    """Headers that differ in one mark, as `dcity` and `acity` do, or neighbours in a file with no header."""
    if survey.table.is_headless:
        return start.position + 1 == end.position
    marks = [
        pair for pair in zip(start.header.lower(), end.header.lower(), strict=False) if pair[0] != pair[1]
    ]
    is_named = len(start.header) == len(end.header) and re.search("(?i)city|port|code|iata", start.header)
    return bool(is_named) and marks in ([("d", "a")], [("1", "2")])


def _split(route: Part) -> dict[str, Part]:
    """A route's two ends. Their senses mark a route that is a whole column."""
    senses = frozenset(() if route.expression else ("route",))
    starts, ends = ([each and each[index] for each in route.values] for index in (0, 1))
    return {
        "origin": Part(route.field, starts, f"place_in({route.field.sql}, 1)", senses),
        "destination": Part(route.field, ends, f"place_in({route.field.sql}, -1)", senses),
    }


def _ends(survey: Survey, role: str) -> list[Scored]:
    """The columns that could be one end, with their points."""
    places, found = survey.source.gazetteer, list[Scored]()
    for field in survey.open_to(role):
        is_weak = _is_weak(survey, field)
        is_known = survey.named.get(role) is field and not is_weak
        end = role if is_known else end_of(field)
        is_other_end = any(survey.named.get(each) is field for each in ENDS if each != role)
        if not is_known and (is_other_end or end not in (role, None) or field.says(*NOT_AN_END)):
            continue
        is_sure = end is not None and not (is_weak and any(map(str.islower, field.distinct)))
        part = Part(field, field.read(_coder(places, is_sure), 0.3 if end and not is_weak else MOST))
        if end and role not in survey.given and filled(part.values) < filled(field.values):
            inside = field.read(functools.partial(packed.place_in, places))
            if filled(inside) > filled(part.values):
                part = Part(field, inside, f"place_in({field.sql})")
        if is_known or (part.values and (end or not money.CODES.issuperset(field.distinct))):
            is_exact = end and header_key(field.header.rpartition(".")[2]) == role
            points = KNOWN if is_known else tally((WORDED, end), (1, is_exact), (-MOST * 2, is_weak))
            points -= tally((0.5, field.level > OWN), (1, field.level > OWN and not end)) + 2 * part.gaps
            found.append((points, part))
    found = sorted(found, key=lambda each: -each[0])[:TRIED]
    if role in survey.given:
        return found
    return [each for each in found if not any(_outdoes(survey, role, other, each[1]) for _, other in found)]


def _outdoes(survey: Survey, role: str, other: Part, part: Part) -> bool:
    """Another column for the same places names more of them, or names the airport of each city."""
    places = survey.source.gazetteer
    if other.field.level > part.field.level or end_of(other.field) != role or other.values == part.values:
        return False
    if filled(other.values) != filled(part.values):
        is_fuller = filled(other.values) > filled(part.values)
        return is_fuller and share(places.are_near, part.values, other.values) > MOST
    if any(places.is_city(code) for code in other.values if code):
        return False
    if CITY_AND_AIRPORT.issubset(survey.table.headers):
        return part.text == role and other.text in CITY_AND_AIRPORT
    return share(lambda city, own: city in (own, places.city_of([own])), part.values, other.values) == 1


def _is_weak(survey: Survey, field: Field) -> bool:
    return header_key(field.header) in WEAK_NAMES and "origin" not in survey.given


def _coder(places: Gazetteer, is_sure: bool) -> Callable[[str], str | None]:
    """Where no header says that it is a place, only a code in capitals is one."""

    def code(text: str) -> str | None:
        is_name = is_sure and len(text) < 99 and re.search(r"[^\W\d_]{2}", text)
        codes = places.places(text) if is_name else [text]
        return codes[0] if len(codes) == 1 and places.is_listed(codes[0]) else None

    return code
