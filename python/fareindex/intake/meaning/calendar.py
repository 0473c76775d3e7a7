"""Every date in a table's sample: whole columns, dates packed among other things, and counts of days."""

import datetime as dt
import functools
import re
from dataclasses import dataclass, replace

from fareindex.intake.meaning.survey import MOST, Field, Part, Survey, share
from fareindex.intake.values import dates, packed, words

SEARCH, OUT, BACK = ROLES = "search_date", "departure_date", "return_date"
OF_A_TRIP = ("depart", "back", "arrive", "flight", "start", "end")
OF_A_DATE = (*OF_A_TRIP, "search", "updated", "other_date", "date")
# Clocks stamp seconds, and timetables do not.
STAMP = re.compile(r"\d:\d\d:(?!00)\d\d|:\d\d\.\d*[1-9]|^1\d{7}(?!00\b|00000\b)\d\d(\d{3})?(\.\d+)?$")
DIGITS = r"20\d\d\W?\d\d\W?\d\d"
COMPACT_STAMP = re.compile(rf"{DIGITS}([-_T ]?(?!{DIGITS})\d\d[-_]?\d\d(?:[-_]?\d\d)?(?![\d:]))?")
MOST_PACKED = 4  # dates in one value


@dataclass(eq=False)
class Day(Part):
    is_stamp: bool = False
    before: "Day | None" = None  # the date before it in the same packed value
    is_alone: bool = True  # in its value
    yearless: int = 0  # its place in its value, if it has no year
    is_count: bool = False  # of the days from the search

    @property
    def is_relative(self) -> bool:
        return bool(self.yearless or self.is_count)


class Calendar:
    def __init__(self, survey: Survey) -> None:
        self.named = [survey.named[role] for role in ROLES if role in survey.named]
        self.days_early = dt.timedelta(survey.source.days_early)
        fields = list(dict.fromkeys([*survey.free, *self.named]))
        given = survey.source.settings.day_first
        self.day_first = given if given is not None else _shown_order(fields)
        self.days = [day for field in fields for day in self._days(field)]

    def after(self, day: Day, start: Day | None) -> Day | None:
        """A date with no year, or a count of days, as a date from another one on."""
        if not day.is_relative or start is None:
            return None if day.is_relative else day
        order = "" if self.day_first is None else f", {str(self.day_first).lower()}"
        if day.is_count:
            read, sql = _days_on, f"add_days({start.sql}, {day.field.sql}{order})"
        else:
            read = functools.partial(_next_such_day, day.yearless, self.day_first is not False)
            sql = f"date_after({day.field.sql}, {start.sql}, {day.yearless}{order})"
        rows = zip(day.field.values, start.values, strict=False)
        return replace(
            day, values=[text and first and read(text, first) for text, first in rows], expression=sql
        )

    def is_unordered(self, day: Day) -> bool:
        """Whether it has no year, and nothing tells its day from its month."""
        found = (each for text in day.field.distinct for each in packed.dates_in(text, False))
        is_open = any(each.is_open and each.first != each.second for each in found)
        return bool(day.yearless) and self.day_first is None and is_open

    def _days(self, field: Field) -> list[Day]:
        is_worded = field.says(*OF_A_DATE) or field in self.named
        counts = field.read(lambda text: int(float(text))) if field.says("lead") else []
        if counts and all(abs(count or 0) < 1000 for count in counts):
            return [Day(field, counts, "", frozenset({"flight"}), is_count=True)]
        is_number = field.says("price", "not_fare") and all(map(str.isdigit, field.distinct))
        if (is_number and not is_worded) or not any(map(re.compile(r"\d").search, field.distinct)):
            return []
        whole = field.read(functools.partial(self._whole, is_worded), 0.5 if is_worded else MOST)
        if whole:
            span = {"start"} if field.says("origin") else {"end"} if field.says("destination") else set()
            return [
                Day(field, whole, "", field.senses | span, _is_stamp(field, 1))
            ]  # as `date_from` is a start
        return self._packed(field, has_year=True) or (
            self._packed(field, has_year=False) if is_worded else []
        )

    def _packed(self, field: Field, has_year: bool) -> list[Day]:
        found = field.read(lambda text: packed.dates_in(text, has_year) or None, 0.5 if has_year else MOST)
        days, count = list[Day](), max(map(len, filter(None, found)), default=0)
        for place in range(1, min(count, MOST_PACKED) + 1):
            dated = [each[place - 1] if each and len(each) >= place else None for each in found]
            label = words.senses(next(filter(None, dated)).label).intersection(OF_A_DATE) - {"flight"}
            day = Day(
                field,
                [each and _on(each, self.day_first) for each in dated] if has_year else dated,
                f"date_in({field.sql}, {place})" if place > 1 else f"date_in({field.sql})",
                label or (field.senses - {"flight"} if has_year else field.senses),
                is_stamp=_is_stamp(field, place, is_alone=count == 1),
                before=days[-1] if days else None,
                is_alone=count == 1,
                yearless=0 if has_year else place,
            )
            days.append(day)
        return days

    def _whole(self, is_worded: bool, text: str) -> dt.date | None:
        if moment := dates.read_unix_time(text):
            return moment.date()
        if dates.SERIAL.fullmatch(text):
            return dates.read_date(text, None) + self.days_early if is_worded else None
        return dates.read_date(text, self.day_first is not False) if len(text) < 50 else None


def _shown_order(fields: list[Field]) -> bool | None:
    """Whether days come first, by the dates that can be read only one way."""
    shown = set()
    for field in fields:
        for text in (text for text in field.distinct if len(text) < 50):
            shown.add(dates.shows_day_first(text))
            inside = packed.dates_in(text) or packed.dates_in(text, False) if field.says(*OF_A_DATE) else ()
            shown |= {day.first > 12 for day in inside if day.is_open and max(day.first, day.second) > 12}
    shown.discard(None)
    return shown.pop() if len(shown) == 1 else None


def _is_stamp(field: Field, place: int, is_alone: bool = True) -> bool:
    """Whether a clock wrote this one of a value's dates, as in `09:12:41` or `20260301-0912`."""

    def is_stamped(text: str) -> bool:
        clocks = COMPACT_STAMP.findall(text)[place - 1 : place]
        return bool(any(clocks) or (is_alone and STAMP.search(text)))

    return share(is_stamped, field.values) > 0.5


def _days_on(count: str, start: dt.date) -> dt.date | None:
    return start + dt.timedelta(int(float(count))) if re.fullmatch(r"-?\d{1,3}(\.\d*)?", count) else None


def _next_such_day(place: int, day_first: bool, text: str, start: dt.date) -> dt.date | None:
    try:
        return dt.date.fromisoformat(
            packed.date_after(text, str(start), str(place), str(day_first).lower()) or ""
        )
    except ValueError:
        return None


def _on(dated: packed.Dated, order: bool | None) -> dt.date | None:
    for day_first in (order is not False, None):
        try:
            return dated.on(dated.year or 0, day_first)
        except ValueError:
            continue
    return None
