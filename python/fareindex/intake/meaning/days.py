"""Which columns say when a trip was searched for, when it leaves, and when it comes back."""

import datetime as dt
import functools
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from statistics import median_low

from fareindex.intake.meaning import shapes
from fareindex.intake.meaning.survey import (
    KNOWN,
    MOST,
    OWN,
    PATH,
    WORDED,
    Field,
    Part,
    Reading,
    Survey,
    filled,
    share,
)
from fareindex.intake.table import header_key
from fareindex.intake.values import dates, packed, words

SEARCH, OUT, BACK = "search_date", "departure_date", "return_date"
OF_A_TRIP = {"depart", "back", "arrive", "flight", "start", "end"}
OF_A_DATE = OF_A_TRIP | {"search", "updated", "other_date", "date"}
# Clocks stamp seconds, and timetables do not.
STAMP = re.compile(r"\d:\d\d:(?!00)\d\d|:\d\d\.\d*[1-9]|^1\d{9}(\d{3})?(\.\d+)?$|\d{8}[-_T ]?\d{4}")
LONGEST_LEAD, LONGEST_JOURNEY = 400, 3  # days
TRIED = 6  # columns for each role


@dataclass(eq=False)
class Day(Part):
    is_stamp: bool = False
    before: "Day | None" = None  # the date before it in the same packed value
    is_alone: bool = True  # in its value
    place: int = 0  # in its value, if it has no year
    is_count: bool = False  # of the days from the search


def choose(survey: Survey) -> None:
    calendar = Calendar(survey)
    readings = list(calendar.readings())
    top = max((points for points, _ in readings), default=0)
    whole = [each for each in readings if SEARCH in each[1]]
    # A reading with no search date is no rival, but it is what to show if no whole one is as good.
    readings = (
        whole
        if any(points == top for points, _ in whole)
        else [max(readings, key=lambda r: r[0])]
        if readings
        else []
    )
    best = survey.settle(readings, lambda role, one, other: abs((one - other).days) <= (role == SEARCH))
    for role, part in best.items():
        survey.take(role, part) if part is not calendar.option and (
            role != SEARCH or calendar.is_fares
        ) else None
    if OUT in best:
        calendar.review(best)
    if survey.named.get(OUT) in (best.get(SEARCH, Part(Field("", []), [])).field,) and OUT not in best:
        survey.drop(OUT)


def gaps(earlier: Part, later: Part) -> list[int]:
    return [(b - a).days for a, b in zip(earlier.values, later.values, strict=False) if a and b]


def within(earlier: Part, later: Part, least: int, most: int) -> float:
    return share(lambda gap: least <= gap <= most, gaps(earlier, later))


class Calendar:
    """Every date in a table's sample, weighed for each role."""

    def __init__(self, survey: Survey) -> None:
        self.survey, settings = survey, survey.source.settings
        self.is_fares = any(column.name == SEARCH for column in survey.match.kind.columns)
        fields = list(
            dict.fromkeys(
                [*survey.free, *(survey.named[r] for r in (SEARCH, OUT, BACK) if r in survey.named)]
            )
        )
        dated = (each for field in fields if field.senses & OF_A_DATE for each in field.distinct)
        self.order = _order(
            settings.day_first, [each for field in fields for each in field.distinct], list(dated)
        )
        self.days = [day for field in fields for day in self._days(field)]
        self.option = None
        if settings.search_date and SEARCH not in survey.given:
            rows = len(survey.fields[0].values)
            self.option = Day(
                Field("--search-date", [str(settings.search_date)] * rows, PATH),
                [settings.search_date] * rows,
            )

    def readings(self) -> Iterator[Reading]:
        searches = self._ranked(SEARCH) if self.is_fares else []
        if self.option:
            searches = [(WORDED, self.option), *(each for each in searches if each[1].field.level < PATH)]
        lacking: list[tuple[float, Day | None]] = [(-4.5, None)] * (
            not searches or SEARCH not in self.survey.given
        )
        for (first, search), (second, stated) in itertools.product([*searches, *lacking], self._ranked(OUT)):
            out = self._after(stated, search)
            if out is None or (search and (out is search or not self._can_follow(search, out))):
                continue
            roles: dict[str, Part] = {SEARCH: search, OUT: out} if search else {OUT: out}
            points = (
                first + second - KNOWN * bool(search and set(gaps(search, out)) == {0} and second < KNOWN)
            )
            options = [(third, roles | {BACK: back}) for third, back in self._returns(stated, out, search)]
            for third, reading in options or [(0, roles)]:
                yield points + third - 2 * len(self._unexplained(reading)), reading

    def review(self, best: dict[str, Part]) -> None:
        """Refuse what the order of dates alone cannot show, and say what was passed over."""
        survey, out, back, search = self.survey, best[OUT], best.get(BACK), best.get(SEARCH)
        is_bare = not out.senses & OF_A_DATE and OUT not in survey.named
        if (
            back
            and self._is_unnamed(back)
            and not (is_bare and search and self._is_a_stay(search, out, back))
        ):
            survey.faults.append(survey.suspect(back.field, BACK, "a flight back"))
        for day in (
            self.days if survey.is_open(BACK, "nights") and not survey.table.has_numbered_flights else ()
        ):
            if (
                "arrive" in day.senses
                and day.level == OWN
                and median_low(gaps(out, day) or [0]) > LONGEST_JOURNEY
            ):
                survey.faults.append(survey.suspect(day.field, BACK, "a flight back"))
        if self.order is None and any(
            isinstance(day, Day) and day.place and _is_open(day) for day in best.values()
        ):
            survey.faults.append(
                "its dates may have the day or the month first. Give --day-first or --month-first."
            )
        if search is None or not self.is_fares:
            return
        earlier = [day for day in self._unexplained(best) if within(day, out, 0, LONGEST_LEAD) >= MOST]
        if (
            earlier
            and search.level > OWN
            and search.field is survey.named.get(SEARCH)
            and SEARCH in survey.given
        ):
            survey.source.warn(f"the mapping's search date overrides its column {earlier[0].text!r}.")
        elif earlier and search.level > OWN and not survey.is_named(SEARCH, search):
            survey.two_ways({SEARCH: earlier[0].text}, {SEARCH: search.sql})
        if self.option and search is not self.option and within(self.option, search, 0, 0) < 1:
            survey.source.warn(
                f"--search-date is not used, since {search.text!r} gives the day of each search."
            )
        if is_bare and search.level == OWN and not search.senses & OF_A_DATE and not self._stamped(search):
            survey.source.warn(
                "only their order tells which date is which. Check that none is a date of return."
            )
        if search.field.level == PATH and search.expression:
            survey.source.assume("date_in_name")
        if header_key(out.text) == shapes.BARE_DATE:
            survey.source.assume("bare_date", out.text)

    def _days(self, field: Field) -> list[Day]:
        is_worded = bool(field.senses & OF_A_DATE) or field in map(self.survey.named.get, (SEARCH, OUT, BACK))
        if not any(map(re.compile(r"\d").search, field.distinct)) or (
            field.senses & {"price", "not_fare"} and not is_worded and all(map(str.isdigit, field.distinct))
        ):
            return []
        is_stamp = share(STAMP.search, field.values) > 0.5
        if whole := field.read(functools.partial(self._whole, is_worded), 0.5 if is_worded else MOST):
            return [Day(field, whole, "", field.senses, is_stamp)]
        if "lead" in field.senses and (counts := field.read(lambda text: int(float(text)))):
            return [Day(field, counts, "", frozenset({"flight"}), is_count=True)]
        found, has_year = field.read(lambda text: packed.dates_in(text) or None, 0.5), True
        if not found and is_worded:
            found, has_year = field.read(lambda text: packed.dates_in(text, False) or None), False
        days, most = list[Day](), max(map(len, filter(None, found)), default=0)
        for place in range(1, min(most, 4) + 1):
            dated = [each[place - 1] if each and each[place - 1 :] else None for each in found]
            label = words.senses(next(filter(None, dated)).label) & (OF_A_DATE - {"flight"})
            senses = label or (field.senses - {"flight"} if has_year else field.senses)
            day = Day(field, dated, f"date_in({field.sql}{f', {place}' * (place > 1)})", senses)
            day.before, day.is_alone, day.place = (
                days[-1] if days else None,
                most == 1,
                0 if has_year else place,
            )
            day.is_stamp = is_stamp and (most == 1 or _has_clock(field, place))
            if has_year:
                day.values = [each and _on(each, self.order) for each in dated]
            days.append(day)
        return days

    def _whole(self, is_worded: bool, text: str) -> dt.date | None:
        if moment := dates.read_unix_time(text):
            return moment.date()
        if dates.SERIAL.fullmatch(text):
            return (
                dates.read_date(text, None) + dt.timedelta(self.survey.source.days_early)
                if is_worded
                else None
            )
        return dates.read_date(text, self.order is not False) if len(text) < 50 else None

    def _ranked(self, role: str) -> list[tuple[float, Day]]:
        survey, score = self.survey, self._as_search if role == SEARCH else self._as_departure
        days = [day for day in self.days if day.field in survey.open_to(role)]
        if role in survey.given:
            return [
                (KNOWN, replace(day, expression="")) for day in days[:1] if not day.place and not day.is_count
            ]
        scored = [
            (points + 2 * (filled(day.values) / len(day.values) - 1), day)
            for day in days
            if (points := score(day)) is not None
        ]
        return sorted(scored, key=lambda pair: -pair[0])[:TRIED]

    def _as_search(self, day: Day) -> float | None:
        if day.place or day.is_count:
            return None
        if self.survey.is_named(SEARCH, day):
            return KNOWN + day.is_stamp - (day.field.level > OWN)
        is_search = "search" in day.senses
        if day.senses & OF_A_TRIP and not (
            day.is_stamp or (is_search and not day.senses & {"depart", "back"})
        ):
            return None
        points = WORDED if is_search else 1.5 * ("updated" in day.senses) + ("date" in day.senses) / 2
        points += 1 if day.field.level == OWN else 1.5 * (day.field.level == PATH and day.is_alone)
        return points + 2 * day.is_stamp - 2.5 * ("other_date" in day.senses)

    def _as_departure(self, day: Day) -> float | None:
        if self.survey.is_named(OUT, day) and header_key(day.text) != shapes.BARE_DATE and not day.before:
            return KNOWN - (day.field.level > OWN) / 2 - bool(day.place) * WORDED
        is_said = "depart" in day.senses
        is_other = day.is_stamp or day.senses & {"search", "updated", "other_date", "end"}
        if day.senses & {"back", "arrive"} or (is_other and not is_said) or (day.place and day.before):
            return None
        points = WORDED if is_said else 2 if day.senses & {"flight", "start"} else 0.5
        points += (day.level == OWN) + (not day.is_alone and not day.before) - (day.place or day.is_count)
        return points - 2.5 * bool(is_other)

    def _returns(self, stated: Day, out: Day, search: Day | None) -> Iterator[tuple[float, Day]]:
        for each in (day for day in self.days if day.field in self.survey.open_to(BACK) and not day.is_count):
            is_named = self.survey.is_named(BACK, each)
            if each in (stated, search) or (back := self._after(each, out)) is None:
                continue
            follows = each.before is stated or (
                each.before and not each.place and within(each.before, out, 0, 0) == 1
            )
            stay = gaps(out, back)
            if is_named:
                yield KNOWN, replace(back, expression="") if BACK in self.survey.given else back
            elif (
                not stay
                or within(out, back, -1, LONGEST_LEAD) < MOST
                or each.senses & {"arrive", "other_date"}
            ):
                continue
            elif "back" in each.senses:
                yield WORDED + (back.level == OWN) + ("depart" in each.senses) / 2, back
            elif max(stay) > 1 and (
                (follows and not each.is_stamp)
                or ("end" in each.senses and "start" in out.senses and back.level == OWN)
            ):
                yield WORDED - 0.5, replace(back, senses=frozenset({"back"}))
            elif (
                back.level == OWN
                and max(stay) > LONGEST_JOURNEY - (median_low(stay) > 1) * 2
                and self.survey.is_open(BACK, "nights")
                and not self.survey.table.has_numbered_flights
                and not each.senses & {"search", "updated"}
            ):
                yield 0, back

    def _after(self, day: Day, start: Day | None) -> Day | None:
        """A date with no year, or a count of days, as a date from another one on."""
        if not day.place and not day.is_count:
            return day
        if start is None:
            return None
        order = "" if self.order is None else f", {str(self.order).lower()}"
        rows = zip(day.field.values, start.values, strict=False)
        if day.is_count:
            values = [a and text and a + dt.timedelta(min(abs(int(float(text))), 9999)) for text, a in rows]
            return replace(day, values=values, expression=f"add_days({start.sql}, {day.field.sql}{order})")
        flag = str(self.order is not False).lower()
        texts = [text and a and packed.date_after(text, str(a), str(day.place), flag) for text, a in rows]
        values = [dt.date.fromisoformat(text) if text else None for text in texts]
        return replace(
            day, values=values, expression=f"date_after({day.field.sql}, {start.sql}, {day.place}{order})"
        )

    def _can_follow(self, search: Day, out: Day) -> bool:
        """Dates that the user or known headers give stand, in any order. What they give is judged later."""
        is_bare = header_key(out.text) == shapes.BARE_DATE and search.level == OWN
        is_said = self.survey.is_named(SEARCH, search) or search is self.option
        return (is_said and self.survey.is_named(OUT, out) and not is_bare) or within(
            search, out, -1, LONGEST_LEAD
        ) >= MOST

    def _unexplained(self, roles: dict[str, Part]) -> list[Day]:
        """The rows' own dates that a reading neither uses nor has a meaning for."""
        known = {"other_date", "arrive", "back", "depart"}
        known |= {"search", "updated"} if SEARCH in roles and roles[SEARCH].level == OWN else set()
        return [
            day
            for day in self.days
            if day.level == OWN and not day.is_count and not day.senses & known
            if not any(within(part, day, -1, 1) > 0.95 for part in roles.values())
        ]

    def _is_unnamed(self, back: Part) -> bool:
        return "back" not in back.senses and not self.survey.is_named(BACK, back)

    def _is_a_stay(self, search: Part, out: Part, back: Part) -> bool:
        """Three dates and no other, of which the second is no fixed time after the first, as an expiry is."""
        is_own = search.level == OWN and not self._stamped(back)
        is_three = sum(day.level == OWN for day in self.days) == 3
        is_fixed = len(set(search.values)) > 1 and any(
            len(set(gaps(search, day))) == 1 for day in (out, back)
        )
        return is_own and is_three and not is_fixed and median_low(gaps(out, back)) <= 45

    @staticmethod
    def _stamped(part: Part) -> bool:
        return isinstance(part, Day) and part.is_stamp


def _order(given: bool | None, texts: list[str], dated: list[str]) -> bool | None:
    """Whether days come first, by the option or by the dates that can be read only one way."""
    shown = {dates.shows_day_first(text) for text in texts if len(text) < 50}
    for each in (
        each
        for text in dated
        if len(text) < 30
        for each in packed.dates_in(text) or packed.dates_in(text, False)
    ):
        shown.add(each.first > 12 if each.is_open and max(each.first, each.second) > 12 else None)
    return given if given is not None or len(shown - {None}) != 1 else (shown - {None}).pop()


def _on(dated: packed.Dated, order: bool | None) -> dt.date | None:
    for day_first in (order is not False, None):
        try:
            return dated.on(dated.year or 0, day_first)
        except ValueError:
            continue
    return None


def _is_open(day: Day) -> bool:
    found = (each for text in day.field.distinct for each in packed.dates_in(text, False))
    return any(each.is_open and each.first != each.second for each in found)


def _has_clock(field: Field, place: int) -> bool:
    """Whether a time of day follows this one of a value's dates."""
    ends = re.findall(r"20\d\d\W?\d\d\W?\d\d([-_T ]?\d{4}(?:\d\d)?(?!\d|\W\d\d\W))?", field.distinct[0])
    return bool(ends[place - 1 : place] and ends[place - 1])
