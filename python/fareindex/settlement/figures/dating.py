"""The week or month of each row. What one cell leaves open, the whole column may settle."""

import datetime as dt
import re

from fareindex.intake.values import dates
from fareindex.settlement import periods
from fareindex.settlement.figures import headers
from fareindex.settlement.figures.sheet import Grid, Row
from fareindex.settlement.periods import DAY, Period

YEARLESS = re.compile(r"(?i)[^\W\d]+\.?|(?:w|wk|week|kw|cw)? ?\d\d?")
EXAMPLES = {"week": "a week like 2025-W19", "month": "a month like 2025-05", "date": "a week or a month"}


class Dating:
    def __init__(self, grid: Grid, week_ending: bool | None) -> None:
        self.grid = grid
        self.role = next(role for role in headers.PERIODS if role in grid.columns)
        self.kind = self.role.partition("_")[0]
        by_header = {"start": False, "end": True}.get(self.role.partition("_")[2])
        self.week_ending = by_header if week_ending is None else week_ending

    def text(self, row: Row) -> str:
        """With the year of its own column, if it has none."""
        text, year = row.cells[self.role], row.cells.get("year")
        text = re.sub(r"^(\d\d?|\d{5,6})\.0$", r"\1", text)
        return f"{year.removesuffix('.0')} {text}" if year and YEARLESS.fullmatch(text) else text

    def fault(self, row: Row) -> str | None:
        """Why its cell is no period in any reading."""
        text = self.text(row)
        try:
            if not self._named(text):
                dates.read_date(text, dates.shows_day_first(text) is not False)
        except ValueError as error:
            if str(error) != "is not a date":
                return f"{text[:60]!r} {error}."
            return f"{text[:60]!r} is not {EXAMPLES[self.kind]}, or a date with its year."
        return None

    def periods(self, rows: list[Row]) -> list[Period]:
        """Of rows that have no fault."""
        named = [self._named(self.text(row)) for row in rows]
        dated = [row for row, period in zip(rows, named, strict=True) if not period]
        kinds = {_kind(period): row for row, period in zip(rows, named, strict=True) if period}
        if len(kinds) > 1:
            raise self.grid.error(kinds["week"], f"it is a week, and {kinds['month'].place} is a month.")
        kind = next(iter(kinds), self.kind)
        others = iter(self._of_dates(dated, kind) if dated else ())
        return [period or next(others) for period in named]

    def _named(self, text: str) -> Period | None:
        week = periods.named_week(text, self.kind == "week") if self.kind != "month" else None
        return week or (periods.named_month(text) if self.kind != "week" else None)

    def _of_dates(self, rows: list[Row], kind: str) -> list[Period]:
        days = self._days(rows, kind)
        kind = _spacing(days) or kind if kind == "date" else kind
        if kind == "month":
            return list(map(periods.month_of, days))
        if kind == "date":
            raise self.grid.source.error(
                f"the dates of {self.grid.columns[self.role].name!r} are not one for each week or month. "
                "Give a row for each period, under the header `week` or `month`."
            )
        for row, day in zip(rows, days, strict=True):
            if day.weekday() != days[0].weekday():
                raise self.grid.error(
                    row, f"{day} is a {day:%A}, but the week of {rows[0].place} is dated on a {days[0]:%A}."
                )
        if self.week_ending is None and days[0].weekday():
            raise self.grid.error(
                rows[0],
                f"{days[0]} is a {days[0]:%A}, which could start its week or end it. Give --week-starting or "
                "--week-ending, or name the column `week starting` or `week ending`.",
            )
        return [periods.week_from(day - 6 * DAY if self.week_ending else day) for day in days]

    def _days(self, rows: list[Row], kind: str) -> list[dt.date]:
        """Day or month first: as the option says, as any date proves, or as alone gives weeks or months."""
        texts = [self.text(row) for row in rows]
        order = self.grid.source.settings.day_first
        if order is None:
            order = next((each for each in map(dates.shows_day_first, texts) if each is not None), None)
        try:
            return self._read(rows, order)
        except dates.AmbiguousError:
            readings = {order: self._read(rows, order) for order in (True, False)}
        fitting = [order for order, days in readings.items() if _fits(days, kind)]
        if len(fitting) != 1:
            row = next(row for row, one, other in zip(rows, *readings.values(), strict=True) if one != other)
            raise self.grid.error(
                row, f"{self.text(row)!r} has two readings. Give --day-first or --month-first."
            )
        first = "day" if fitting[0] else "month"
        self.grid.source.warn(
            f"its dates were read with the {first} first, since only that fits its periods."
        )
        return readings[fitting[0]]

    def _read(self, rows: list[Row], day_first: bool | None) -> list[dt.date]:
        days = []
        for row in rows:
            text = self.text(row)
            try:
                day = dates.read_date(text, day_first)
            except dates.AmbiguousError:
                raise
            except ValueError:
                first = "day" if day_first else "month"
                raise self.grid.error(row, f"{text!r} is no date if the {first} comes first.") from None
            days.append(day + DAY * self.grid.source.days_early if dates.SERIAL.fullmatch(text) else day)
        return days


def _kind(period: Period) -> str:
    return "week" if len(period.days) == 7 else "month"


def _spacing(days: list[dt.date]) -> str | None:
    """What dates stand for, if their header does not say."""
    if all(day.day == 1 for day in days) or all((day + DAY).day == 1 for day in days):
        return "month"
    return "week" if _fits(days, "week") else None


def _fits(days: list[dt.date], kind: str) -> bool:
    if kind == "month":
        return len({day.replace(day=1) for day in days}) == len(set(days))
    return len({day.weekday() for day in days}) == 1 if kind == "week" else bool(_spacing(days))
