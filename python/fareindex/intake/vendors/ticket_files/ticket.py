"""What the readers of ticket files yield, and the values that their formats share."""

import datetime as dt
import functools
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from fareindex.intake.values.limits import FIRST_YEAR

MONTHS = ("JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC")
CLOCK = re.compile(r"(\d\d?)(\d\d)|(\d\d?)(\d\d)?([APNM])", re.ASCII)
LONGEST_WAIT_YEARS = 9  # for a 29 February


class FileFaultError(Exception):
    """The whole file is unsound. The message never quotes it."""


class DamageError(FileFaultError):
    def __init__(self, fault: str) -> None:
        super().__init__(f"{fault}. The file is cut short, edited or damaged: get it again.")


class BadFieldError(Exception):
    """One ticket cannot be read. The message names the field, and never quotes it."""


class Coupon(NamedTuple):
    """One flight of a ticket. An open one has no date."""

    origin: str | None = None
    destination: str | None = None
    carrier: str | None = None  # the marketing carrier, whose booking letter it is
    booking_class: str | None = None
    date: dt.date | None = None
    time: str | None = None
    cabin: str | None = None  # if the file states it
    mode: str = "air"
    operating_carrier: str | None = None


class DayOfYear(NamedTuple):
    month: int
    day: int

    def first_from(self, earliest: dt.date) -> dt.date:
        return next(date for date in self._in_years(earliest.year, 1) if date >= earliest)

    def last_until(self, latest: dt.date) -> dt.date:
        return next(date for date in self._in_years(latest.year, -1) if date <= latest)

    def _in_years(self, first: int, step: int) -> list[dt.date]:
        dates = []
        for year in range(first, first + step * LONGEST_WAIT_YEARS, step):
            with suppress(ValueError):
                dates.append(dt.date(year, self.month, self.day))
        return dates


class Ticket(NamedTuple):
    line: int
    source: str
    transaction: str | None = None
    ticket_id: str | None = None
    issue_date: dt.date | None = None
    received_date: dt.date | None = None
    coupons: Sequence[Coupon] = ()
    price: str | None = None
    currency: str | None = None
    problem: str | None = None  # why it is set aside
    void_day: DayOfYear | None = None  # of a void that states no year
    is_repeat: bool = False  # an invoice or a retransmission, whose ticket may have come already


@functools.lru_cache(maxsize=2**15)
def shaped(text: str, pattern: str, field: str) -> str | None:
    """A field's value, or None if it is blank."""
    text = text.strip()
    if text and not re.fullmatch(pattern, text, re.ASCII):
        raise BadFieldError(f"its {field} cannot be read")
    return text or None


def place(text: str) -> str | None:
    return shaped(text, "[A-Z]{3}", "origin or destination")


def carrier(text: str) -> str | None:
    return shaped(text, "[A-Z0-9]{2,3}", "carrier")


def booking_class(text: str) -> str | None:
    """A second letter marks a variant of the class, such as a night fare."""
    return (shaped(text, "[A-Z]{1,2}", "booking class") or "")[:1] or None


@functools.lru_cache(maxsize=2**13)
def clock(text: str) -> str | None:
    """HH:MM:SS from 1715, 515P, 12N (noon) or 12M (midnight, at the start of the day)."""
    if not text.strip():
        return None
    if found := CLOCK.fullmatch(text.strip()):
        hour, minute, half = int(found[1] or found[3]), int(found[2] or found[4] or 0), found[5]
        is_sound = hour < 24 if not half else hour <= 12 if half in "AP" else hour == 12
        if is_sound and minute < 60:
            return f"{hour % 12 + 12 * (half in 'PN') if half else hour:02}:{minute:02}:00"
    raise BadFieldError("its departure time cannot be read")


@functools.lru_cache(maxsize=2**13)
def date(text: str, field: str) -> dt.date | None:
    """A date written YYMMDD or DDMMMYY, or None for blanks or zeros."""
    if not text.strip(" 0"):
        return None
    with suppress(ValueError):
        if found := re.fullmatch(r"(\d\d)(\d\d)(\d\d)", text.strip(), re.ASCII):
            return dt.date(_year(found[1]), int(found[2]), int(found[3]))
        if found := re.fullmatch(r"(\d\d[A-Z]{3})(\d\d)", text.strip(), re.ASCII):
            return dt.date(_year(found[2]), *day_of_year(found[1], field))
    raise BadFieldError(f"its {field} cannot be read")


def stated_date(text: str, field: str) -> dt.date:
    if found := date(text, field):
        return found
    raise BadFieldError(f"it has no {field}")


@functools.lru_cache(maxsize=2**10)
def day_of_year(text: str, field: str) -> DayOfYear:
    """A date written DDMMM."""
    with suppress(ValueError):
        if re.fullmatch(r"\d\d[A-Z]{3}", text, re.ASCII):
            leap_year = dt.date(2000, MONTHS.index(text[2:]) + 1, int(text[:2]))
            return DayOfYear(leap_year.month, leap_year.day)
    raise BadFieldError(f"its {field} cannot be read")


def _year(digits: str) -> int:
    return FIRST_YEAR + (int(digits) - FIRST_YEAR) % 100
