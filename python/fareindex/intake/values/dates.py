"""Dates and times as people and spreadsheets write them. Nothing missing is filled in from today's date."""

import datetime as dt
import re

from fareindex.intake.values.limits import FIRST_YEAR, LAST_YEAR

MONTH_NAMES = "january february march april may june july august september october november december"
MONTHS = {name[:size]: n for n, name in enumerate(MONTH_NAMES.split(), 1) for size in (3, 4, 9)}
WEEKDAY = re.compile(r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? *")
YEAR = r"(?P<year>\d{4}|\d\d)"
DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
MONTH_NAME = r"(?P<name>[a-z]{3,9})"
TIME = r"(?:(?:t|_|,? +(?:at )?)(?P<time>.+))?"
NUMERIC = re.compile(rf"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?{YEAR}\.?{TIME}")
DATES = [
    re.compile(pattern + TIME)
    for pattern in (
        r"(?P<year>\d{4})[-/.年] ?(?P<month>\d\d?)[-/.月] ?(?P<day>\d\d?)[.日]?",
        r"(?P<year>\d{4})(?P<month>\d\d)(?P<day>\d\d)",
        rf"(?P<year>\d{{4}})[-/ ]{MONTH_NAME}[-/ ]{DAY}",
        rf"{DAY}[-/. ]*{MONTH_NAME}[-/., ]*{YEAR}",
        rf"{MONTH_NAME}[-/. ]+{DAY}[-/, ]+{YEAR}",
    )
]
CLOCK = re.compile(
    r"(?P<hour>\d\d?)(?:[:.h]?(?P<minute>\d\d)(?::?(?P<second>\d\d)(?:[.,](?P<fraction>\d+))?)?)?"
    r" ?(?:(?P<half>[ap])\.?m?\.?)? ?(?P<utc>z|utc|gmt)?"
    r"(?:(?P<sign>[+-])(?P<hours>0?\d|1[0-4])(?::?(?P<minutes>[0-5]\d))?)?"
)
SERIAL = re.compile(r"[2-7]\d{4}([.,]\d+)?")
UNIX_TIME = re.compile(r"(1\d{9})(\d{3})?(\.\d+)?")  # in seconds or milliseconds, from 2001 to 2033
SERIAL_EPOCH = dt.datetime(1899, 12, 30)


class AmbiguousError(ValueError):
    """The value has two readings."""


def shows_day_first(text: str) -> bool | None:
    """Whether a date such as 25/03/2021 proves that days come first, or last."""
    if found := NUMERIC.fullmatch(_tidy(text)):
        first, second = int(found["first"]), int(found["second"])
        if min(first, second) <= 12 < max(first, second) <= 31:
            return first > 12
    return None


def read_date(text: str, day_first: bool | None) -> dt.date:
    """The day as written, whatever time follows it."""
    if SERIAL.fullmatch(text):
        return _serial(text).date()
    day, time = _split(text, day_first)
    if time:
        _clock(time)
    return day


def with_day(text: str) -> str:
    """A month alone, such as 2020-05, 202005, 5/2020 or May 2020, as its first day."""
    if found := re.fullmatch(r"(\d{4})(?:[-/.m]|(?=\d\d$))(\d\d?)", text, re.IGNORECASE):
        return f"{found[1]}-{found[2]}-01"
    found = re.fullmatch(r"(\d\d?|[a-z]{3,9})[-/. ](\d{4})", text, re.IGNORECASE)
    return f"{found[2]}-{found[1]}-01" if found else text


def read_time(text: str, day_first: bool | None) -> tuple[dt.datetime, int | None]:
    """The clock time as written, and its minutes east of UTC if it says."""
    if SERIAL.fullmatch(text) and not text.isdigit():
        return _serial(text), None
    day, time = _split(text, day_first)
    if not time:
        raise ValueError("has no time of day")
    since_midnight, offset = _clock(time)
    return dt.datetime.combine(day, dt.time()) + since_midnight, offset


def has_time(text: str, day_first: bool | None) -> bool:
    return bool(not text.isdigit() if SERIAL.fullmatch(text) else _split(text, day_first)[1])


def is_time_of_day(text: str) -> bool:
    try:
        _clock(_tidy(text))
    except ValueError:
        return False
    return True


def read_unix_time(text: str) -> dt.datetime | None:
    found = UNIX_TIME.fullmatch(text)
    return dt.datetime(1970, 1, 1) + dt.timedelta(seconds=int(found[1])) if found else None


def _tidy(text: str) -> str:
    return WEEKDAY.sub("", " ".join(text.lower().split()))


def _split(text: str, day_first: bool | None) -> tuple[dt.date, str | None]:
    text = re.sub(r"^(\d{8})(\d{4}(\d\d)?)$", r"\1t\2", _tidy(text))
    serial, _, time = text.partition(" ")
    if SERIAL.fullmatch(serial) and serial.isdigit():
        return _serial(serial).date(), time
    if found := NUMERIC.fullmatch(text):
        day, month = int(found["first"]), int(found["second"])
        if day_first is None and day != month and max(day, month) <= 12 and found["mark"] != ".":
            raise AmbiguousError  # with dots it is not: nobody writes the month first that way
        if day_first is False or (day_first is None and month > 12):
            day, month = month, day
    elif found := next(filter(None, (pattern.fullmatch(text) for pattern in DATES)), None):
        parts = found.groupdict()
        day, month = int(parts["day"]), int(parts.get("month") or MONTHS.get(parts.get("name", ""), 0))
    else:
        raise ValueError("is not a date")
    year = int(found["year"])
    if len(found["year"]) == 2:
        year += 1900 if year >= FIRST_YEAR % 100 else 2000
    try:
        date = dt.date(year, month, day)
    except ValueError:
        raise ValueError("is not a date") from None
    return _in_range(date), found["time"]


def _in_range(date: dt.date) -> dt.date:
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise ValueError(f"is not between {FIRST_YEAR} and {LAST_YEAR}")
    return date


def _serial(text: str) -> dt.datetime:
    """A spreadsheet's count of days."""
    moment = SERIAL_EPOCH + dt.timedelta(seconds=round(float(text.replace(",", ".")) * 86400))
    _in_range(moment)
    return moment


def _clock(text: str) -> tuple[dt.timedelta, int | None]:
    if re.fullmatch(r"0[.,]\d{3,}", text):  # a spreadsheet's fraction of a day
        return dt.timedelta(seconds=round(float(text.replace(",", ".")) * 86400)), None
    found = CLOCK.fullmatch(text)
    if not found or not (found["minute"] or found["half"]):
        raise ValueError("has a time that cannot be read")
    hour, minute, second = (int(found[part] or 0) for part in ("hour", "minute", "second"))
    if (hour, minute, second) > ((12, 59, 59) if found["half"] else (24, 0, 0)) or max(minute, second) > 59:
        raise ValueError("has a time that does not exist")
    if found["half"]:
        hour = hour % 12 + (12 if found["half"] == "p" else 0)
    offset = 0 if found["utc"] else None
    if found["sign"]:
        offset = (int(found["hours"]) * 60 + int(found["minutes"] or 0)) * (-1 if found["sign"] == "-" else 1)
    micro = int((found["fraction"] or "").ljust(6, "0")[:6])
    return dt.timedelta(hours=hour, minutes=minute, seconds=second, microseconds=micro), offset
