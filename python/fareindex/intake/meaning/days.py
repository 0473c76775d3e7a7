"""Which dates say when a trip was searched for, when it leaves, and when it comes back."""

import itertools
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from statistics import median_low
from typing import cast

from fareindex.intake.meaning import shapes
from fareindex.intake.meaning.calendar import BACK, OF_A_DATE, OF_A_TRIP, OUT, SEARCH, Calendar, Day
from fareindex.intake.meaning.survey import (
    KNOWN,
    MOST,
    NEARLY_ALL,
    OWN,
    PATH,
    WORDED,
    Field,
    Part,
    Reading,
    Survey,
    share,
    tally,
    use_or_deny,
)
from fareindex.intake.table import header_key
from fareindex.intake.values.dates import read_unix_time

LONGEST_LEAD, LONGEST_JOURNEY, USUAL_STAY = 400, 3, 45  # days
YEAR = re.compile(r"(?<![\w.])20[1-3]\d\b")
NO_SEARCH = -4.5  # points, for a reading without a search date
TRIED = 6  # dates for each role


def choose(survey: Survey) -> None:
    dates = Dates(survey)
    readings = sorted(dates.readings(), key=lambda reading: (-reading[0], SEARCH not in reading[1]))
    # A reading with no search date is no rival, but it is what to show if no whole one is as good.
    whole = [each for each in readings if SEARCH in each[1]]
    rivals = whole if readings[:1] == whole[:1] else readings[:1]
    best = survey.settle(rivals, lambda role, one, other: abs((one - other).days) <= (role == SEARCH))
    for role, part in best.items():
        if role != SEARCH and role not in survey.given and share(read_unix_time, part.field.values) > MOST:
            survey.source.warn(f"{part.text!r} is a Unix time, so a flight's day is taken as it is in UTC.")
            survey.take(role, replace(part, expression=f"date_in({part.field.sql})"))
        elif part is not dates.option:
            survey.take(role, part)
    if OUT in best:
        dates.review(cast(dict[str, Day], best))


def _is_price_change(day: Day) -> bool:
    return day.says("updated") and day.says("price") and not day.says("search")


def gaps(earlier: Part, later: Part) -> list[int]:
    return [(b - a).days for a, b in zip(earlier.values, later.values, strict=False) if a and b]


def within(earlier: Part, later: Part, least: int, most: int) -> float:
    return share(lambda gap: least <= gap <= most, gaps(earlier, later))


class Dates:
    """A table's dates, weighed for each role."""

    def __init__(self, survey: Survey) -> None:
        self.survey, self.calendar = survey, Calendar(survey)
        self.days = sorted(self.calendar.days, key=lambda day: not day.senses)[: 5 * TRIED]
        self.is_fares = any(column.name == SEARCH for column in survey.match.kind.columns)
        self.may_return = survey.is_open(BACK, "nights") and not survey.table.has_numbered_flights
        self.option = None
        if (day := survey.source.settings.search_date) and SEARCH not in survey.given:
            rows = len(survey.fields[0].values)
            self.option = Day(Field("--search-date", [str(day)] * rows, PATH), [day] * rows)

    def readings(self) -> Iterator[Reading]:
        searches: list[tuple[float, Day | None]] = [*self._ranked(SEARCH, self._as_search)] * self.is_fares
        if self.option and self.is_fares:
            searches = [(WORDED, self.option), *((n, day) for n, day in searches if day and day.level < PATH)]
        if not searches or SEARCH not in self.survey.given:
            searches.append((NO_SEARCH, None))
        departures = self._ranked(OUT, self._as_departure)
        for (first, search), (second, stated) in itertools.product(searches, departures):
            out = self.calendar.after(stated, search)
            if out is None or (search and not self._can_follow(search, out)):
                continue
            if (before := out.before) and not (
                before.says("search") or (search and within(search, before, -1, 1) > MOST)
            ):
                continue  # only a search comes before the way out
            roles: dict[str, Part] = {SEARCH: search, OUT: out} if search else {OUT: out}
            # Flights that all leave on the day of their search are more likely one date, twice.
            is_twice = search and set(gaps(search, out)) == {0} and min(first, second) < KNOWN - 1
            points = first + second - tally((KNOWN, is_twice and search is not self.option))
            returns = [(third, roles | {BACK: back}) for third, back in self._returns(stated, out, search)]
            for third, reading in returns or [(0, roles)]:
                # A date from around the rows must be called the search's to outweigh one of their own.
                is_outer = (
                    search and search.level > OWN and not search.says("search") and search is not self.option
                )
                yield points + third - (4 if is_outer else 2) * len(self._unexplained(reading)), reading

    def review(self, best: dict[str, Day]) -> None:
        """Refuse what the order of dates alone cannot show, and say what was passed over."""
        survey, out, back, search = self.survey, best[OUT], best.get(BACK), best.get(SEARCH)
        is_bare = not out.says(*OF_A_DATE) and OUT not in survey.named
        late = [day for day in self.days if self.may_return and day.says("arrive") and day.level == OWN]
        late = [day for day in late if not back and median_low(gaps(out, day) or [0]) > LONGEST_JOURNEY]
        has_way_back = any(each.says("back") and each.level == OWN for each in survey.fields)
        is_named = back and (has_way_back or back.says("back") or survey.is_named(BACK, back))
        if back and not is_named and not (is_bare and search and self._is_a_stay(search, out, back)):
            late.append(back)
        for day in late:
            survey.refuse(day.field, "a flight back", use_or_deny(BACK, day.text))
        if any(map(self.calendar.is_unordered, best.values())):
            survey.faults.append(
                "its dates may have the day or the month first. Give --day-first or --month-first."
            )
        if search:
            self._review_search(best, search, out)
        if search and is_bare and search.level == OWN and not (search.says(*OF_A_DATE) or search.is_stamp):
            survey.source.warn(
                "only their order tells which date is which. Check that none is a date of return."
            )

    def _review_search(self, best: dict[str, Day], search: Day, out: Day) -> None:
        survey, source = self.survey, self.survey.source
        unexplained = self._unexplained(dict(best)) if search.level > OWN else []
        earlier = next((day.text for day in unexplained if within(day, out, 0, LONGEST_LEAD) >= MOST), None)
        if earlier and SEARCH in survey.given:
            source.warn(f"the mapping's search date overrides its column {earlier!r}.")
        elif earlier and not survey.is_named(SEARCH, search):
            survey.two_ways({SEARCH: earlier}, {SEARCH: search.sql})
        for field in survey.free if search.level > OWN and SEARCH not in survey.given else ():
            is_unread = field.level == OWN and all(day.field is not field for day in self.days)
            if is_unread and field.says("search") and share(YEAR.search, field.values) > MOST:
                survey.refuse(field, "the day of the search", "Give it as an expression in a --mapping file.")
        if self.option and search is not self.option and within(self.option, search, 0, 0) < 1:
            source.warn(f"--search-date is not used, since {search.text!r} gives the day of each search.")
        for day in filter(_is_price_change, self.days if search.field.level == PATH else ()):
            source.warn(f"{day.text!r} is taken for the day that a price changed, and not for the search's.")
        if search.field.level == PATH and search.expression:
            source.assume("date_in_name")
        if header_key(out.text) == shapes.BARE_DATE:
            source.assume("bare_date", out.text)

    def _ranked(self, role: str, score: Callable[[Day], float | None]) -> list[tuple[float, Day]]:
        fields = self.survey.open_to(role)
        days = [day for day in self.days if day.field in fields]
        if role in self.survey.given:
            return [(KNOWN, replace(day, expression="")) for day in days[:1] if not day.is_relative]
        scored = [(points - 2 * day.gaps, day) for day in days if (points := score(day)) is not None]
        return sorted(scored, key=lambda pair: -pair[0])[:TRIED]

    def _as_search(self, day: Day) -> float | None:
        if day.is_relative or day.says("expiry"):
            return None
        if self.survey.is_named(SEARCH, day):
            is_weak = day.says("made")
            return KNOWN + tally((1, day.is_stamp), (-1, day.field.level > OWN), (-1.5, is_weak))
        is_search = day.says("search")
        if _is_price_change(day) and (
            self.option or any(each.field.header == "file_name" for each in self.days)
        ):
            return None
        if day.says(*OF_A_TRIP) and not (day.is_stamp or (is_search and not day.says("depart", "back"))):
            return None
        return tally(
            (WORDED, is_search),
            (1.5, day.says("updated") and not is_search),
            (0.5, day.says("date") and not is_search),
            (1, day.field.level == OWN),
            (1.5, day.field.level == PATH and day.is_alone),
            (1 if is_search else 2, day.is_stamp),
            (-3.5, day.says("other_date")),
            (
                -1.5,
                day.says("made") and any(each.says("search") and not each.says("made") for each in self.days),
            ),
        )

    def _as_departure(self, day: Day) -> float | None:
        if self.survey.is_named(OUT, day) and header_key(day.text) != shapes.BARE_DATE and not day.before:
            return KNOWN - tally((0.5, day.field.level > OWN), (WORDED, day.yearless))
        is_said = day.says("depart")
        is_other = day.is_stamp or day.says("search", "updated", "other_date", "end")
        if day.says("back", "arrive") or (is_other and not is_said) or (day.yearless and day.before):
            return None
        return tally(
            (WORDED if is_said else 2 if day.says("flight", "start") else 0.5, True),
            (1, day.level == OWN),
            (1, not day.is_alone and not day.before),
            (-1, day.is_relative),
            (-2.5, is_other),
        )

    def _returns(self, stated: Day, out: Day, search: Day | None) -> Iterator[tuple[float, Day]]:
        """The dates that could be the way back, after this way out."""
        fields = self.survey.open_to(BACK)
        for day in self.days:
            back = self.calendar.after(day, out) if day.field in fields and not day.is_count else None
            if back is None or day in (stated, search):
                continue
            stays = gaps(out, back)
            if self.survey.is_named(BACK, day):
                yield KNOWN, replace(back, expression="") if BACK in self.survey.given else back
            elif not stays or within(out, back, -1, LONGEST_LEAD) < MOST or day.says("arrive", "other_date"):
                continue
            elif day.says("back"):
                yield WORDED + tally((1, back.level == OWN), (0.5, day.says("depart"))), back
            elif max(stays) > 1 and _ends_a_span(day, stated, out):
                yield WORDED - 0.5, replace(back, senses=frozenset({"back"}))
            elif max(stays) <= LONGEST_JOURNEY and median_low(stays) <= 1:
                continue  # an arrival
            elif self.may_return and back.level == OWN and not day.says("search", "updated"):
                yield 0, back

    def _can_follow(self, search: Day, out: Day) -> bool:
        """Dates that the user or known headers give stand, in any order. What they give is judged later."""
        is_bare = header_key(out.text) == shapes.BARE_DATE and search.level == OWN
        is_said = self.survey.is_named(SEARCH, search) or search is self.option
        is_given = is_said and self.survey.is_named(OUT, out) and not is_bare
        return out is not search and (is_given or within(search, out, -1, LONGEST_LEAD) >= MOST)

    def _unexplained(self, roles: dict[str, Part]) -> list[Day]:
        """The rows' own dates that a reading neither uses nor has a meaning for."""
        known = ["other_date", "arrive", "back", "depart"]
        if SEARCH in roles and roles[SEARCH].level == OWN:
            known += ["search", "updated"]
        return [
            day
            for day in self.days
            if day.level == OWN and not day.is_count and not (day.says(*known) or _is_price_change(day))
            if not any(within(part, day, -1, 1) > NEARLY_ALL for part in roles.values())
        ]

    def _is_a_stay(self, search: Day, out: Day, back: Day) -> bool:
        """Three dates and no other, of which none is a fixed time after another, as an expiry is."""
        is_three = search.level == OWN and sum(day.level == OWN for day in self.days) == 3
        pairs = (search, out), (search, back), (out, back)
        is_fixed = any(len(set(a.values)) > 1 and len(set(gaps(a, b))) == 1 for a, b in pairs)
        return is_three and not (is_fixed or back.is_stamp) and median_low(gaps(out, back)) <= USUAL_STAY


def _ends_a_span(day: Day, stated: Day, out: Day) -> bool:
    """Whether it follows the departure in one value, as in `26 Oct - 4 Nov`, or is an end to its start."""
    before = day.before
    follows = before is stated or (before and not day.yearless and within(before, out, 0, 0) == 1)
    return bool(follows and not day.is_stamp) or (
        day.says("end") and out.says("start") and day.level == out.level
    )
