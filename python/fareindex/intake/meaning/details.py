"""What else in a row could change what its price means. Each is used or refused, and never ignored."""

import functools
import re
from collections.abc import Iterator

from fareindex.intake.meaning import places
from fareindex.intake.meaning.survey import OWN, PATH, Part, Survey, as_line, filled, share
from fareindex.intake.values import dates, fares, packed, routes, words
from fareindex.sql import literal
from fareindex.workspace.contract import TICKETS

RETURNS = ("return_date", "nights")
TRIP_TYPES = ("trip_type", "is_return", "is_one_way")
SAY_WHICH = (
    "Say which it is in a --mapping file, with `constants: {trip_type: return}` or "
    "`constants: {trip_type: one_way}`."
)
NOTHING = re.compile(r"(?i)0([.,]0+)?|false|no|n|f|one.?way|direct|non.?stop")
PARTIES = (
    r"(?i)(?:^|[^0-9])([1-9]) ?(?:adult|pax|passenger|travell?er)",
    r"(?i)adul?ts?(?:v2)?[=:] ?([1-9])",
)
STAY = r"(?i)(?:^|[-_| ])([1-9][0-9]?) ?(?:d|n|days|nights)(?:$|[-_| ])"
SHORT = 60  # characters of a value that may be a label, and not a sentence
CABIN = re.compile(r"(?i)(.+[\s(])?(business(.class)?|first.class|premium.?economy)\)?")
NO_SALE = re.compile(r"(?i)void(ed)?|refund(ed)?|rfnd|canx|cancell?ed|exchanged?|reissued?")


def take(survey: Survey) -> None:
    _party(survey)
    _stay(survey)
    if survey.match.is_by_trip:
        _directions(survey)
        _stops(survey)
    _cabin(survey)
    if survey.is_open(*RETURNS, *TRIP_TYPES) or (
        survey.is_open(*TRIP_TYPES) and not _goes_back(survey) and not survey.given.intersection(RETURNS)
    ):
        survey.faults += _ways_back(survey)
    warn(survey)


def times(survey: Survey, is_guessed: bool) -> None:
    """The times of day and the airline. Only a guessed reading seeks them, since they shape an offer's id."""
    for role, sense in (("departure", "depart"), ("return", "back")):
        day, name = survey.chosen.get(f"{role}_date"), f"{role}_time"
        if day is None or name in survey.given:
            continue
        others = {"arrive", "search", "updated", "not_fare", "via", "back" if sense == "depart" else ""}
        named = [
            each
            for each in (survey.named.get(name), survey.named.get(f"{role}_date"))
            if each and each is not day.field
        ]
        worded = [
            each for each in survey.unused if is_guessed and sense in each.senses and not each.senses & others
        ]
        clocks = [
            each
            for each in (*named, *worded)
            if share(packed.time_in, each.values) > 0.5
            and each.distinct
            and not any(part.field is each and not part.expression for part in survey.chosen.values())
        ]
        if (
            f"{role}_date" in survey.columns
            and not day.expression
            and share(packed.time_in, day.field.values) > 0.5
        ):
            survey.drop(name)
        elif (
            day.expression
            and day.field.level == OWN
            and day.field.senses & {sense}
            and share(packed.time_in, day.field.values) == 1
        ):
            survey.columns[name] = f"time_in({day.field.sql})"
        elif clocks and share(_is_clock, clocks[0].values) < 0.9:
            survey.columns[name] = f"time_in({clocks[0].sql})"
        elif clocks and (clocks[0] not in named or (is_guessed and clocks[0] is not survey.named.get(name))):
            survey.columns[name] = clocks[0].header
        elif (
            not clocks
            and name in survey.named
            and survey.named[name].distinct
            and share(_is_clock, survey.named[name].values) < 0.5
        ):
            survey.drop(name)
    if is_guessed and survey.is_open("carrier"):
        worded = [each for each in survey.unused if "carrier" in each.senses and "back" not in each.senses]
        read = {each: filled(each.read(functools.partial(_airline, survey), 0.5)) for each in worded}
        if any(read.values()):
            survey.columns["carrier"] = max(read, key=read.__getitem__).header


def warn(survey: Survey) -> None:
    """What cannot be told for certain, and changes no price."""
    carrier = [survey.named["carrier"]] if "carrier" in survey.named else []
    for field in [*carrier, *survey.unused] if survey.is_open("cabin") else ():
        found = filter(None, (CABIN.fullmatch(text) for text in field.distinct if len(text) < SHORT))
        if value := next((each[0] for each in found if bool(each[1]) == ("carrier" in field.senses)), None):
            remedy = "Those rows are taken as economy, unless you add a cabin column." * (field in carrier)
            survey.source.warn(survey.suspect(field, "cabin", "a cabin above economy", value, remedy))
    for field in (
        survey.unused if survey.match.kind.name == TICKETS.name and survey.is_open("transaction") else ()
    ):
        if "status" in field.senses and (value := next(filter(NO_SALE.fullmatch, field.distinct), None)):
            survey.source.warn(survey.suspect(field, "transaction", "a ticket that is no sale", value))


def _party(survey: Survey) -> None:
    for role, sense, least in (("children", "young", 1), ("passengers", "party", 2)):
        named = survey.named.get(role)
        if role in survey.given or (
            named and any(re.search("[2-9]" if least > 1 else "[1-9]", text) for text in named.distinct)
        ):
            continue
        for field in survey.unused:
            is_count = not field.senses & {"price", "amount", "other_date"} or field.header.endswith(".count")
            counts = (
                field.read(float)
                if sense in field.senses and is_count and not (sense == "party" and "young" in field.senses)
                else []
            )
            found = [Part(field, counts)] + [
                Part(
                    field,
                    field.read(lambda text, like=like: (m := re.search(like, text)) and int(m[1]), 0),
                    f"regexp_extract({field.sql}, {literal(like)}, 1)",
                )
                for like in PARTIES
                if sense == "party"
            ]
            for part in (each for each in found if least <= max(filter(None, each.values), default=0) <= 20):
                survey.take(role, part)


def _stay(survey: Survey) -> None:
    for field in (
        survey.unused
        if not _goes_back(survey) and survey.is_open("nights") and "return_date" not in survey.given
        else ()
    ):
        if (
            "nights" in field.senses
            and not field.senses & {"price", "via", "other_date"}
            and any(field.read(lambda text: int(text.removesuffix(".0"))))
        ):
            if field.level == OWN or len(survey.chosen):
                return survey.take("nights", Part(field, field.values))
        elif (
            field.level > OWN
            and field.read(functools.partial(re.search, STAY))
            and survey.chosen.get("origin", Part(field, [])).field is field
        ):
            survey.faults.append(
                survey.suspect(
                    field,
                    "nights",
                    "a stay, and so a flight back",
                    remedy=f"In a --mapping file, use it with {as_line({'nights': f'regexp_extract({field.sql}, {literal(STAY)}, 1)'})}, or say that there is none with {as_line({'nights': ''})}.",
                )
            )


def _directions(survey: Survey) -> None:
    """Rows marked as the way back are one-way fares. If they still name the route out, they are turned round."""
    ends = [survey.chosen.get(role) for role in places.ENDS]
    for field in survey.free:
        ways = field.read(lambda text: packed.way_in(text) if len(text) < SHORT else None)
        if ends[0] is None or ends[1] is None or not {"out", "back"} <= set(ways):
            continue
        if survey.named.get("trip_type") is field:
            survey.drop("trip_type")
        if (
            any(
                way == "back" and day
                for way, day in zip(
                    ways, survey.chosen.get("return_date", Part(field, [])).values, strict=False
                )
            )
            and "return_date" not in survey.given
        ):
            remedy = (
                f"If each row is one way, say so in a --mapping file with {as_line({'return_date': ''})}."
            )
            survey.faults.append(
                survey.suspect(field, "", "that a row is half of a return trip", remedy=remedy)
            )
        pairs = list(zip(ways, ends[0].values, ends[1].values, strict=False))
        out, back = (
            {pair for way, *pair_ in pairs if way == wanted for pair in [tuple(pair_)]}
            for wanted in ("out", "back")
        )
        if (
            back & out
            and not back & {pair[::-1] for pair in out}
            and not any(
                role in survey.match.mapping.columns and "way_in" in survey.match.mapping.columns[role]
                for role in places.ENDS
            )
        ):
            for role, (start, end) in zip(places.ENDS, (ends, ends[::-1]), strict=True):
                assert start and end
                survey.columns[role] = f"if(way_in({field.sql}) = 'back', {end.sql}, {start.sql})"
            survey.columns["route"] = ""
        survey.chosen["way"] = Part(field, ways)
        return


def _stops(survey: Survey) -> None:
    gazetteer, ends = survey.source.gazetteer, [survey.chosen.get(role) for role in places.ENDS]
    for field in survey.unused:
        is_back = "back" in field.senses
        via, route = ("return_via", "return_route") if is_back else ("via", "route")
        most = max(len(routes.listed_airports(text[:200], gazetteer)) for text in field.distinct)
        if (
            (not survey.is_open(via, route) and not (survey.is_open(via) and route in survey.columns))
            or field.level == PATH
            or (is_back and not _goes_back(survey))
        ):
            continue
        if most and "via" in field.senses and not field.senses & {"carrier", "currency"}:
            if field.read(functools.partial(routes.stops, places=gazetteer), 0.95):
                survey.take(via, Part(field, field.values))
            else:
                survey.faults.append(survey.suspect(field, via, "airports on the way"))
        elif (
            most > 2 - is_back
            and field.level == OWN
            and ends[0]
            and ends[1]
            and (found := field.read(functools.partial(places.ends_of, gazetteer, False), 0.95))
        ):
            fits = (
                share(
                    gazetteer.are_near,
                    [each and each[n] for each in found],
                    (ends[n - is_back] or ends[0]).values,
                )
                for n in (0, 1)
            )
            if min(fits) > 0.95 and (most > 2 or survey.columns):
                survey.take(route, Part(field, field.values))
            elif most > 2:
                survey.faults.append(survey.suspect(field, route, "a route"))
    named = survey.match.cells.get("via")
    headers = named.origin.split(" + ") if named else []
    if headers[1:] and survey.has(*RETURNS, *TRIP_TYPES) and survey.is_open("return_via"):
        survey.faults.append(
            f"its column {headers[1]!r} may have more stops on the way out, or those of the way back. In a --mapping "
            f"file, say the first with {as_line({'return_via': ''})}, or the second with {as_line({'return_via': headers[1]})}."
        )


def _cabin(survey: Survey) -> None:
    """The name of a file, a sheet or a list may give the cabin."""
    for field in survey.unused if survey.is_open("cabin") else ():
        cabins = [
            words.senses(text) & {"economy", *fares.DEARER} for text in field.distinct if len(text) < SHORT
        ]
        is_label = field.level > OWN and field.header.strip("_0123456789") in (
            "sheet",
            "list",
            "key",
            "file_name",
            "folder",
        )
        if any(each - {"economy"} for each in cabins) and (
            is_label or ("cabin" in field.senses and all(cabins))
        ):
            if all(len(each - {"economy"} if "premium_economy" in each else each) <= 1 for each in cabins):
                return survey.take("cabin", Part(field, field.values, f"cabin_in({field.sql})"))


def _ways_back(survey: Survey) -> Iterator[str]:
    """Signs of a return trip, in a table that gives no day for it."""
    price, origin = survey.chosen.get("price"), survey.chosen.get("origin")
    is_looped = survey.has("route") and "route" not in survey.columns
    if survey.table.has_numbered_flights or "way" in survey.chosen:
        return
    if price and price.senses & {"both_ways", "back"} and not is_looped:
        yield f"its {price.text!r} may be for both ways, but it gives no flight back. {SAY_WHICH}"
    for field in survey.unused:
        values = [text for text in field.distinct if not NOTHING.fullmatch(text)]
        is_own_word = field.senses & {"back", "both_ways"} and not field.senses & {
            "status",
            "other_date",
            "not_fare",
            "price",
        }
        if values and is_own_word and not re.search("(?i)code|url", field.header):
            yield survey.suspect(field, "return_date", "a flight back", values[0])
        elif value := next(
            (text for text in values if len(text) < SHORT and "both_ways" in words.senses(text)), None
        ):
            yield survey.suspect(field, "trip_type", "a flight back", value, SAY_WHICH * (field.level > OWN))
        elif (
            origin
            and places.end_of(field) == "destination"
            and "||" in field.distinct[0]
            and share(str.endswith, field.values, origin.values) > 0.5
        ):
            yield survey.suspect(field, "trip_type", "a flight back", remedy=SAY_WHICH)


def _goes_back(survey: Survey) -> bool:
    """Whether some row has a day for its flight back."""
    return (
        "return_date" in survey.chosen
        or "nights" in survey.chosen
        or any(
            survey.has(role) and role in survey.named and bool(survey.named[role].distinct)
            for role in RETURNS
        )
    )


def _is_clock(text: str) -> bool:
    return dates.is_time_of_day(re.sub(r"^\d+[-/.]\d+[-/.]\d+[ T]", "", text))


def _airline(survey: Survey, text: str) -> str | None:
    return text if re.fullmatch(r"[A-Z][A-Z0-9]|\d[A-Z]", text) else survey.source.gazetteer.airline(text)
