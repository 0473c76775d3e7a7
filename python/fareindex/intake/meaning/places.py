"""Which columns say where a trip goes."""

import functools
import re

from fareindex.intake.meaning.survey import (
    KNOWN,
    MOST,
    OWN,
    WORDED,
    Field,
    Part,
    Reading,
    Survey,
    filled,
    share,
)
from fareindex.intake.table import header_key
from fareindex.intake.values import money, packed, routes
from fareindex.intake.values.gazetteer import Gazetteer

ENDS = ("origin", "destination")
NOT_AN_END = {"via", "back", "carrier", "currency", "no_place"}
WEAK_NAMES = ("source", "src")  # as often the site that was searched


def choose(survey: Survey) -> None:
    """A route that is named and can be read stands. Otherwise the two ends come from wherever they are clearest."""
    places, route = survey.source.gazetteer, survey.named.get("route")
    origin = survey.named.get("origin")
    if (
        origin
        and _is_weak(survey, origin)
        and not origin.read(places.places if route else _coder(places), 0.5)
    ):
        survey.drop("origin")
    if route and (read := route.read(functools.partial(ends_of, places, True))):
        survey.chosen |= dict(zip(ENDS, _split(Part(route, read), ""), strict=True))
    if route and (read or "route" in survey.given or not route.distinct):
        return
    readings = _readings(survey, by_name=False) or _readings(survey, by_name=True)
    best = survey.settle(readings, lambda role, one, other: places.are_near(one, other))
    if best and route:
        survey.drop("route")
    if best and best["origin"].field is best["destination"].field:
        survey.chosen |= best
        survey.columns["route"] = (
            best["origin"].senses and best["origin"].field.header
        ) or f"route_in({best['origin'].field.sql})"
        best = {}
    for role, part in best.items():
        survey.take(role, part)
    for role in (role for role in ENDS if not readings):
        for _, part in sorted(_ends(survey, role), key=lambda pair: -pair[0])[:1]:
            survey.take(role, part) if end_of(part.field) == role else None


def end_of(field: Field) -> str | None:
    """The end of a flight that a header's words point to."""
    if field.senses & {"destination", "arrive"}:
        return "destination"
    return "origin" if field.senses & {"origin", "depart"} else None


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
    ends = [route and ends_of(places, False, route) for route in inside]
    if whole and (not inside or whole == ends):
        return Part(field, whole)
    return Part(field, ends, f"route_in({field.sql})") if inside else None


def _readings(survey: Survey, by_name: bool) -> list[Reading]:
    origins, destinations = (_ends(survey, role) for role in ENDS)
    readings: list[Reading] = []
    for field in survey.free if "route" not in survey.given and not survey.table.of_flight else ():
        if field.senses & NOT_AN_END or not (route := route_of(survey.source.gazetteer, field, by_name)):
            continue
        start, end = _split(route, field.sql)
        # The order in a route is evidence as good as a word. One that is packed among other things is less.
        points = (
            WORDED + ("route" in field.senses) - route.level + filled(route.values) / len(route.values) - 1
        )
        if not survey.given.intersection(ENDS):
            readings.append((2 * points, {"origin": start, "destination": end}))
        origins += [(points - 1, start)] * ("origin" not in survey.given and not by_name)
        destinations += [(points - 1, end)] * ("destination" not in survey.given and not by_name)
    return readings + [
        (first + second, {"origin": start, "destination": end})
        for first, start in origins
        for second, end in destinations
        if start.field is not end.field
        and (min(first, second) >= KNOWN - 1 or share(str.__ne__, start.values, end.values) > 0.5)
    ]


def _split(route: Part, sql: str) -> list[Part]:
    """A route's two ends. Their senses mark a route that is a whole column."""
    senses = frozenset(() if route.expression else ("route",))
    return [
        Part(
            route.field, [ends and ends[index] for ends in route.values], f"place_in({sql}, {place})", senses
        )
        for index, place in enumerate((1, -1))
    ]


def _ends(survey: Survey, role: str) -> list[tuple[float, Part]]:
    places, found = survey.source.gazetteer, list[tuple[float, Part]]()
    for field in survey.open_to(role):
        is_known = survey.named.get(role) is field and not _is_weak(survey, field)
        end = role if is_known else end_of(field)
        is_other = field in (survey.named.get(each) for each in ENDS if each != role)
        if not is_known and (is_other or end not in (role, None) or field.senses & NOT_AN_END):
            continue
        part = Part(field, field.read(_coder(places, is_sure=end is not None), 0.3 if end else MOST))
        if end and role not in survey.given and filled(part.values) < filled(field.values):
            inside = Part(
                field, field.read(functools.partial(packed.place_in, places)), f"place_in({field.sql})"
            )
            part = inside if filled(inside.values) > filled(part.values) else part
        if is_known or (part.values and (end or not money.CODES.issuperset(field.distinct))):
            read = filled(part.values) / len(field.values) if field.values else 1
            points = KNOWN if is_known else WORDED * bool(end) - (field.level > OWN and not end)
            found.append((points - (field.level > OWN) / 2 + 2 * (read - 1), part))
    return [(points, part) for points, part in found if not _is_outdone(survey, role, part, found)]


def _is_outdone(survey: Survey, role: str, part: Part, others: list[tuple[float, Part]]) -> bool:
    """Another column for the same places names more of them, or names the airport of each city."""
    places = survey.source.gazetteer
    for _, other in others if role not in survey.given else ():
        if other.field.level > part.field.level or end_of(other.field) != role:
            continue
        is_fuller = filled(other.values) > filled(part.values)
        if is_fuller and share(places.are_near, part.values, other.values) > MOST:
            return True
        is_within = share(lambda a, b: a == b or places.city_of([b]) == a, part.values, other.values) == 1
        if is_within and filled(other.values) == filled(part.values) and other.values != part.values:
            return not any(places.is_city(code) for code in other.values if code)
    return False


def _is_weak(survey: Survey, field: Field) -> bool:
    return header_key(field.header) in WEAK_NAMES and "origin" not in survey.given


def _coder(places: Gazetteer, is_sure: bool = True) -> "functools.partial[str | None]":
    return functools.partial(_code, places, is_sure)


def _code(places: Gazetteer, is_sure: bool, text: str) -> str | None:
    """Where no header says that it is a place, only a code in capitals is one."""
    codes = places.places(text) if is_sure and re.search(r"[^\W\d_]{2}", text) and len(text) < 99 else [text]
    return codes[0] if len(codes) == 1 and places.is_listed(codes[0]) else None
