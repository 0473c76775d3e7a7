"""Whether a trip comes back, and where it stops. A sign of either is used or refused, and never ignored."""

import functools
import re

from fareindex.intake.meaning import places
from fareindex.intake.meaning.details import SHORT
from fareindex.intake.meaning.survey import (
    NEARLY_ALL,
    OWN,
    PATH,
    Field,
    Part,
    Survey,
    as_line,
    share,
    use_or_deny,
)
from fareindex.intake.values import packed, routes, words
from fareindex.sql import literal

RETURNS = ("return_date", "nights")
TRIP_TYPES = ("trip_type", "is_return", "is_one_way")
SAY_WHICH = (
    "Say which it is in a --mapping file, with `constants: {trip_type: return}` or "
    "`constants: {trip_type: one_way}`."
)
NOTHING = re.compile(r"(?i)0([.,]0+)?|false|no|n|f|one.?way|direct|non.?stop")
STAY = r"(?i)(?:^|[-_| ])([1-9][0-9]?) ?(?:d|n|days|nights)(?:$|[-_| ])"


def take(survey: Survey) -> None:
    if not _goes_back(survey) and survey.is_open("nights") and "return_date" not in survey.given:
        _stay(survey)
    if survey.match.is_by_trip and survey.chosen.keys() >= set(places.ENDS):
        _directions(survey)
    if survey.match.is_by_trip:
        _stops(survey)
    is_settled = _goes_back(survey) or survey.given.intersection(RETURNS) or not survey.is_open(*TRIP_TYPES)
    if not (is_settled or survey.table.has_numbered_flights or "way" in survey.chosen):
        _refuse_signs_of_return(survey)


def _goes_back(survey: Survey) -> bool:
    """Whether some row has a day for its flight back."""
    named = (survey.named[role] for role in RETURNS if survey.has(role) and role in survey.named)
    return not survey.chosen.keys().isdisjoint(RETURNS) or any(each.distinct for each in named)


def _stay(survey: Survey) -> None:
    route = survey.chosen["origin"].field if "origin" in survey.chosen else None
    for field in survey.unused:
        is_count = field.says("nights") and not field.says("price", "via", "other_date")
        if is_count and any(field.read(lambda text: int(text.removesuffix(".0")))):
            survey.take("nights", Part(field, field.values))
            return
        if field is route and field.read(functools.partial(re.search, STAY)):
            nights = f"regexp_extract({field.sql}, {literal(STAY)}, 1)"
            survey.refuse(field, "a stay, and so a flight back", use_or_deny("nights", nights))


def _directions(survey: Survey) -> None:
    """Rows marked as the way back are one-way fares. If they name the route out, they are turned round."""
    marks = ((each, each.read(lambda text: packed.way_in(text[:SHORT]))) for each in survey.free)
    field, ways = next((pair for pair in marks if {"out", "back"} <= set(pair[1])), (None, []))
    if field is None:
        return
    survey.chosen["way"] = Part(field, ways)
    if survey.named.get("trip_type") is field:
        survey.drop("trip_type")
    price = survey.chosen.get("price")
    has_return = any(
        way == "back" and day for way, day in zip(ways, survey.values("return_date"), strict=False)
    )
    if has_return and "return_date" not in survey.given:
        remedy = f"If each row is one way, say so in a --mapping file with {as_line({'return_date': ''})}."
        survey.refuse(field, "that a row is half of a return trip", remedy)
    elif price and price.says("both_ways") and "price" not in survey.given:
        remedy = f"If it is for one way, say so in a --mapping file with {as_line({'price': price.text})}."
        survey.refuse(field, f"that {price.text!r} is the price of two rows together", remedy)
    start, end = (survey.chosen[role] for role in places.ENDS)
    rows = list(zip(ways, start.values, end.values, strict=False))
    out, back = ({(a, b) for way, a, b in rows if way == wanted} for wanted in ("out", "back"))
    is_turned = any("way_in" in survey.match.mapping.columns.get(role, "") for role in places.ENDS)
    if back & out and back.isdisjoint((b, a) for a, b in out) and not is_turned:
        is_back = f"way_in({field.sql}) = 'back'"
        survey.columns["origin"] = f"if({is_back}, {end.sql}, {start.sql})"
        survey.columns["destination"] = f"if({is_back}, {start.sql}, {end.sql})"
        survey.columns["route"] = ""


def _stops(survey: Survey) -> None:
    gazetteer = survey.source.gazetteer
    for field in survey.unused:
        is_back = field.says("back")
        via, route = ("return_via", "return_route") if is_back else ("via", "route")
        is_open = survey.is_open(via) and (survey.is_open(route) or route in survey.columns)
        if not is_open or field.level == PATH or (is_back and not _goes_back(survey)):
            continue
        most = max(len(routes.listed_airports(text[:200], gazetteer)) for text in field.distinct)
        if most and field.says("via") and not field.says("carrier", "currency"):
            if field.read(functools.partial(routes.stops, places=gazetteer), NEARLY_ALL):
                survey.take(via, Part(field, field.values))
            else:
                survey.refuse(field, "airports on the way", use_or_deny(via, field.header))
        elif most > (1 if is_back else 2) and field.level == OWN:
            _take_route(survey, field, route, has_stops=most > 2)
    named = survey.match.cells.get("via")
    for header in named.origin.split(" + ")[1:2] if named else ():
        if survey.has(*RETURNS, *TRIP_TYPES) and survey.is_open("return_via"):
            survey.faults.append(
                f"its column {header!r} may have more stops on the way out, or those of the way back. In a "
                f"--mapping file, say the first with {as_line({'return_via': ''})}, or the second with "
                f"{as_line({'return_via': header})}."
            )


def _take_route(survey: Survey, field: Field, role: str, has_stops: bool) -> None:
    """A whole route beside the two ends must agree with them."""
    gazetteer = survey.source.gazetteer
    found = field.read(functools.partial(places.ends_of, gazetteer, False), NEARLY_ALL)
    ends = [survey.values(each) for each in (places.ENDS if role == "route" else reversed(places.ENDS))]
    if not found or not all(ends):
        return
    fits = (share(gazetteer.are_near, [each and each[n] for each in found], ends[n]) for n in (0, 1))
    if min(fits) > NEARLY_ALL and (has_stops or survey.columns):
        survey.take(role, Part(field, field.values))
    elif has_stops:
        survey.refuse(field, "a route", use_or_deny(role, field.header))


def _refuse_signs_of_return(survey: Survey) -> None:
    """In a table that gives no day for a flight back."""
    price, is_looped = survey.chosen.get("price"), survey.has("route") and "route" not in survey.columns
    if price and price.says("both_ways", "back") and not is_looped:
        survey.faults.append(
            f"its {price.text!r} may be for both ways, but it gives no flight back. {SAY_WHICH}"
        )
    for field in survey.unused:
        values = [text for text in field.distinct if not NOTHING.fullmatch(text)]
        is_other = field.says("status", "other_date", "not_fare", "price") or re.search(
            "(?i)code|url", field.header
        )
        labels = [text for text in values if len(text) < SHORT and words.mentions(text, "both_ways")]
        is_circle = "||" in field.distinct[0] and places.end_of(field) == "destination"
        if values and field.says("back", "both_ways") and not is_other:
            survey.refuse(field, "a flight back", use_or_deny("return_date", field.header), values[0])
        elif labels:
            remedy = SAY_WHICH if field.level > OWN else use_or_deny("trip_type", field.header)
            survey.refuse(field, "a flight back", remedy, labels[0])
        elif (
            is_circle
            and survey.values("origin")
            and share(str.endswith, field.values, survey.values("origin")) > 0.5
        ):
            survey.refuse(field, "a flight back", SAY_WHICH)
