"""Runs of flight dates, and weeks and months as people and spreadsheets write them."""

import calendar
import datetime as dt
import itertools
import re
from collections.abc import Iterable
from typing import NamedTuple

from fareindex.intake.values import dates, words
from fareindex.intake.values.limits import FIRST_YEAR, LAST_YEAR

DAY = dt.timedelta(days=1)
WEEK_WORD = "(?:w|wk|week|kw|cw|s|sem|semana|semaine)"
WEEKS = (
    re.compile(rf"(?P<year>\d{{4}})\W*{WEEK_WORD}\W*(?P<week>\d\d?)(?:-1)?"),
    re.compile(rf"{WEEK_WORD}\W*(?P<week>\d\d?)(?:\W+| of )(?P<year>\d{{4}})"),
)
# Only a header can tell these from months. As a number, 2025.1 may be 2025.10.
BARE_WEEKS = (
    re.compile(r"(?P<year>\d{4})(?:[-/ ]|\.?(?=\d\d))(?P<week>\d\d?)"),
    re.compile(r"(?P<week>\d\d?)[-/ ](?P<year>\d{4})"),
)
NAMED_MONTHS = (
    re.compile(r"(?P<name>[^\W\d]+)(?:\W*| de )(?P<year>\d{4}|\d\d)"),
    re.compile(r"(?P<year>\d{4})\W*(?P<name>[^\W\d]+)\.?"),
)
SPAN = re.compile(r"(.{6,}?)(?: +(?:to|-|\u2013) +|\u2013|\.\.|/(?=\d{4}-))(.{6,})")
LISTED_DAYS = 7


class Period(NamedTuple):
    """Flight dates, with both ends."""

    first: dt.date
    last: dt.date

    @property
    def days(self) -> list[dt.date]:
        return [self.first + DAY * number for number in range((self.last - self.first).days + 1)]

    def __str__(self) -> str:
        if self == month_of(self.first):
            return f"{self.first:%Y-%m}"
        return str(self.first) if self.first == self.last else f"{self.first} to {self.last}"


def month_of(day: dt.date) -> Period:
    return Period(day.replace(day=1), day.replace(day=calendar.monthrange(day.year, day.month)[1]))


def week_from(day: dt.date) -> Period:
    return Period(day, day + 6 * DAY)


def named_month(text: str) -> Period | None:
    """2025-05, 5/2025, May 2025 or May-25. None for anything else, such as a whole date."""
    text = " ".join(words.plain(text).split())
    found = next(filter(None, (pattern.fullmatch(text) for pattern in NAMED_MONTHS)), None)
    if found and (number := dates.MONTHS.get(found["name"]) or words.MONTHS.get(found["name"])):
        return month_of(dates.read_date(f"1/{number}/{found['year']}", day_first=True))
    if text == f"{text[:4]}.1":
        raise ValueError("could be January or, as a number, October")
    text = re.sub(r"^(\d{4})(?:\W*m|\W+|年) ?(\d\d?)月?$", r"\1-\2", text)
    return month_of(dates.read_date(whole, None)) if (whole := dates.with_day(text)) != text else None


def named_week(text: str, is_expected: bool) -> Period | None:
    """An ISO week such as 2025-W19, or two dates. Where a week `is_expected`, 2025-19 will do."""
    text = " ".join(words.plain(text).split())
    for pattern in WEEKS + BARE_WEEKS * is_expected:
        if (found := pattern.fullmatch(text)) and FIRST_YEAR <= int(found["year"]) <= LAST_YEAR:
            try:
                return week_from(dt.date.fromisocalendar(int(found["year"]), int(found["week"]), 1))
            except ValueError:
                raise ValueError(f"is no ISO week of {found['year']}") from None
    if found := SPAN.fullmatch(text):
        for day_first in (True, False):
            try:
                span = Period(*(dates.read_date(end, day_first) for end in found.groups()))
            except ValueError:
                continue
            if span == week_from(span.first):
                return span
    return None


def listed(days: Iterable[dt.date]) -> str:
    """Each of the days, except that a long run is given by its ends."""
    named = []
    for _, group in itertools.groupby(enumerate(days), lambda pair: pair[1].toordinal() - pair[0]):
        run = [str(day) for _, day in group]
        named += run if len(run) <= LISTED_DAYS else [f"{run[0]} to {run[-1]}"]
    return ", ".join(named)
