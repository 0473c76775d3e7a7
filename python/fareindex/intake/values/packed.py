"""The parts of a packed value, such as `LHR_JFK_2026-08-17`, a title or a link.

Each function that `helpers` lists takes and gives text, and a mapping's SQL may call it.
"""

import datetime as dt
import functools
import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote_plus

from fareindex.intake.values import dates, fares, money, numbers, words
from fareindex.intake.values.gazetteer import Gazetteer

LONGEST = 600
_MONTH = rf"(?<![^\W\d_])(?P<name>{'|'.join(sorted(words.MONTHS, key=len, reverse=True))})(?![^\W\d_])\.?"
_DAY, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<year>20\d\d)"
_SEP = r"(?:,? de |[-/., _]{0,2})"
WITH_YEAR = (
    rf"{_YEAR}[-_./年] ?(?P<month>\d\d?)[-_./月] ?(?P<day>\d\d?)",
    rf"{_YEAR}(?P<month>\d\d)(?P<day>\d\d)(?:\d{{4}}(?:\d\d)?)?",
    r"(?P<first>\d\d?)[-_./](?P<second>\d\d?)[-_./](?P<year>20\d\d)",
    r"(?P<first>\d\d?)/(?P<second>\d\d?)/(?P<year>[12]\d)",
    rf"{_DAY}{_SEP}{_MONTH}{_SEP}{_YEAR}",
    rf"{_DAY}{_MONTH}(?P<year>[12]\d)",
    rf"{_MONTH}{_SEP}{_DAY}[-/, _]+{_YEAR}",
    rf"{_MONTH} +{_DAY} [\d:]{{5,8}} (?:[a-z]{{3,4}} )?{_YEAR}",
    r"(?<=/)(?P<year>[12]\d)(?P<month>\d\d)(?P<day>\d\d)(?=/)",
)
WITHOUT_YEAR = (
    rf"(?<!:){_DAY}{_SEP}{_MONTH}",
    rf"{_MONTH}{_SEP}{_DAY}(?!:)",
    r"(?P<month>\d\d?)[月월] ?(?P<day>\d\d?)",
    r"(?P<first>\d\d?)(?:/|-(?=\d\d$)|\.(?=\d\d?\.))(?P<second>\d\d?)",
)
TIME = re.compile(r"(?i)(?<![\d:+])\d\d?:\d\d(:\d\d)?(\s?[ap]\.?m\b)?")
CODES = re.compile(r"(?<![^\W\d_])([A-Z]{3}|[a-z]{3}|[A-Z]{6})(?![^\W\d_])")
JOINED = re.compile(r"(?i)[\W_]{0,5}(?:to|2)?[\W_]{0,3}|\)?\s*(?:to|\W{1,2})\s[^()]{1,30}\(|&\w+=")
CURRENCY = re.compile(r"(?i:\b(?:c|in)|cur[a-z_]*)[=: ]([A-Za-z]{3})\b|\(([A-Z]{3})\)")


class Dated(NamedTuple):
    label: str  # the words before it
    year: int | None
    first: int  # the month, or either if the order is open
    second: int
    is_open: bool

    def on(self, year: int, day_first: bool | None) -> dt.date:
        return dates.read_date(self.text(year), day_first)

    def text(self, year: int) -> str:
        """Where the day or the month may be first, that is left for the file's other dates to show."""
        parts = f"{self.first:02}", f"{self.second:02}"
        return "/".join((*parts, str(year))) if self.is_open else "-".join((str(year), *parts))


@functools.lru_cache(maxsize=2**12)
def dates_in(text: str, has_year: bool = True) -> list[Dated]:
    if has_year and (moment := dates.read_unix_time(text)):
        return [Dated("", moment.year, moment.month, moment.day, False)]
    text, found, end = words.plain(unquote_plus(text[:LONGEST])), [], 0
    patterns = WITH_YEAR if has_year else WITHOUT_YEAR
    matches = [each for pattern in patterns for each in re.finditer(rf"(?<!\d){pattern}(?!\d)", text)]
    for match in sorted(matches, key=re.Match.start):
        parts = match.groupdict()
        year = 2000 + int(parts["year"][-2:]) if has_year else None
        first = parts.get("first") or parts.get("month") or words.MONTHS[parts["name"]]
        label = re.split(r"[&?|/]", text[end : match.start()])[-1][-25:]
        dated = Dated(label, year, int(first), int(parts.get("second") or parts["day"]), "first" in parts)
        with suppress(ValueError):
            if match.start() >= end and dated.on(year or 2024, None if dated.second > 12 else True):
                found.append(dated)
                end = match.end()
    return found


def date_in(text: str, place: str = "1") -> str | None:
    """The first date in a text, or the one in another place."""
    return next((each.text(each.year or 0) for each in dates_in(text)[int(place) - 1 :]), None)


def date_after(text: str, start: str, place: str = "1", day_first: str = "") -> str | None:
    """A date that is written without its year, as the first such day from the eve of `start` on."""
    order, days = _order(day_first), []
    eve = dates.read_date(add_days(start, "-1", day_first), order)
    for dated in dates_in(text, False)[int(place) - 1 : int(place)]:
        for year in (eve.year, eve.year + 1):
            if {dated.first, dated.second} != {2, 29} or year % 4 == 0:
                days.append(dated.on(year, order))
    return next((str(day) for day in days if day >= eve), None)


def add_days(text: str, days: str, day_first: str = "") -> str:
    return str(dates.read_date(date_in(text) or text, _order(day_first)) + dt.timedelta(int(float(days))))


def time_in(text: str) -> str | None:
    return found[0] if (found := TIME.search(text[:LONGEST])) else None


def route_in(places: Gazetteer, text: str) -> str | None:
    """The first run of codes in a text. Airports of one city that stand together are the city."""
    for run in _runs(places, unquote_plus(text[:LONGEST])):
        # Many short words are also some airport's code, as RET and MAR are.
        while len(run) > 2 and (words_in := [end for end in (-1, 0) if _is_word(run[end])]):
            del run[words_in[0]]
        groups = [run[:1]]
        for code in run[1:]:
            if not places.are_near(groups[-1][0], code):
                groups.append([])
            groups[-1].append(code)
        if len(groups) > 1:
            return "-".join(_place_of(places, group) for group in groups)
    return None


def _runs(places: Gazetteer, text: str) -> list[list[str]]:
    """Codes that follow each other, in the same case. Small letters spell words, except in an id."""
    runs, last, is_id = list[list[str]](), None, not re.search(r"\s|://", text)
    for found in CODES.finditer(text):
        codes = re.findall("...", found[0].upper())
        if all(map(places.is_listed, codes)) and (is_id or found[0].isupper()):
            is_alike = last and last[0].isupper() == found[0].isupper()
            if not (last and is_alike and JOINED.fullmatch(text, last.end(), found.start())):
                runs.append([])
            runs[-1] += codes
            last = found
    return runs


def _place_of(places: Gazetteer, near: list[str]) -> str:
    cities = (places.city_of([code]) for code in near if len(set(near)) > 1)
    return next(filter(None, cities), near[0])


def _is_word(code: str) -> bool:
    return code.lower() in (*words.MONTHS, *words.listed("short_words", "codes")) or code in money.CODES - {
        "MAD"
    }


def place_in(places: Gazetteer, text: str, place: str = "") -> str | None:
    """The code at a place in a text's route, such as 1 or -1, or else the one code in the text."""
    if place:
        route = (route_in(places, text) or "").split("-")
        return route[int(place) - (int(place) > 0)] or None
    codes = [each for each in CODES.findall(text[:LONGEST]) if each.isupper() and places.is_listed(each)]
    return codes[0] if len(set(codes)) == 1 else places.city_of(codes)


def currency_in(text: str) -> str | None:
    found = ((one or other).upper() for one, other in CURRENCY.findall(unquote_plus(text[: 4 * LONGEST])))
    return next((code for code in found if code in money.CODES - {"ALL", "TOP"}), None)


def amount_in(text: str, decimal_mark: str = "") -> str:
    return repr(numbers.read_number(money.split(text).number, decimal_mark or None, "."))


def cabin_in(text: str) -> str:
    return next((cabin for cabin in fares.DEARER if words.mentions(text, cabin)), "economy")


def way_in(text: str) -> str | None:
    """`out` or `back`, if the text names one direction of a journey."""
    found = words.mentions(text, "depart", "back", "both_ways")
    return "out" if found == {"depart"} else "back" if found == {"back"} else None


def _order(day_first: str) -> bool | None:
    return {"true": True, "false": False}.get(day_first)


def helpers(places: Gazetteer) -> dict[str, Callable[..., str | None]]:
    plain = (date_in, date_after, add_days, time_in, currency_in, amount_in, cabin_in, way_in)
    return {each.__name__: each for each in plain} | {
        each.__name__: functools.partial(each, places) for each in (route_in, place_in)
    }
