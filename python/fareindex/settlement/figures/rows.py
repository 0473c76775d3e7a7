"""Rows of text as a figure for each period. A row that cannot be read stops the reading."""

import itertools
import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from fareindex.intake.store.options import LoadOptions
from fareindex.intake.table import NULL_WORDS, SHOWN_CURRENCY
from fareindex.intake.values import money, numbers, words
from fareindex.intake.values.dates import AmbiguousError
from fareindex.settlement.figures import headers, sheet
from fareindex.settlement.figures.dating import Dating
from fareindex.settlement.figures.sheet import Grid, Row
from fareindex.settlement.periods import Period

BLANKS = {"", "-", "--", "\u2013", "\u2014", "na", "n/a", "n.a.", "#n/a", "nan", "none", *NULL_WORDS}
SUMMARY = re.compile(
    r"\b((sub|grand)?totals?|totale|totaal|sum|summe|gesamt\w*|average|avg|mean|median|ytd|overall|all|"
    r"full year|fy ?\d*|q[1-4]|h[12])\b|^\d{4} ?q[1-4]$|^(year )?(19|20)\d\d$"
)
SMALLEST, LARGEST = 1e-9, 1e18
NAMED = 8


class Figure(NamedTuple):
    """In whole units of currency, and in km. It has a yield, or the other two."""

    period: Period
    own_yield: float | None
    revenue: float | None
    km: float | None


@dataclass(frozen=True)
class Figures:
    path: Path
    rows: list[Figure]  # in order of time
    columns: list[str]  # the headers that were read
    currencies: tuple[str, ...]  # those that it can be in; none if it does not say
    notes: list[str]


def read(
    path: Path, content: str | None = None, *, week_ending: bool | None = None, **options: Any
) -> Figures:
    """`options` are those of a load, such as `sheet`. With `content`, a CSV's text, `path` is only a name."""
    grid = sheet.read(path, LoadOptions(**options).settings(), content)
    dating = Dating(grid, week_ending)
    roles = [role for role in headers.FIGURES if role in grid.columns]
    rows = _dated_rows(grid, dating, roles)
    values = {role: _numbers(grid, rows, role, roles) for role in roles}
    found: dict[Period, tuple[Row, Figure]] = {}
    blank, repeated = [], []
    for number, (row, period) in enumerate(zip(rows, dating.periods(rows), strict=True)):
        own = {role: values[role][number] for role in roles}
        # A period in which nothing was flown has no yield.
        if None in own.values() or own == {"revenue": 0, "km": 0}:
            blank.append(row)
            continue
        _check_range(grid, row, own)
        figure = Figure(period, *map(own.get, headers.FIGURES))
        earlier, first = found.setdefault(period, (row, figure))
        if first != figure:
            raise grid.error(
                row,
                f"{period} is also in {earlier.place}, with another figure. Give one row for each period.",
            )
        repeated += [row] * (earlier is not row)
    if not found:
        raise grid.source.error("it has no row with a period and a figure.")
    for before, after in itertools.pairwise(sorted(found)):
        if after.first <= before.last:
            raise grid.error(found[after][0], f"{after} overlaps {before}, of {found[before][0].place}.")
    _note(grid, "these rows lack a figure, and were left out", blank)
    _note(grid, "these rows repeat an earlier one, and count once", repeated)
    for role in roles:
        if units := (column := grid.columns[role]).header.units:
            grid.source.warn(f"{column.name!r} is {' and '.join(units)}, by its header, and was converted.")
    return Figures(
        grid.source.path,
        [found[period][1] for period in sorted(found)],
        [grid.columns[role].name for role in (dating.role, *roles)],
        _currencies(grid, rows, roles[0]),
        grid.source.warnings,
    )


def _dated_rows(grid: Grid, dating: Dating, roles: list[str]) -> list[Row]:
    """Without the totals, headings and footnotes."""
    dated, passed = [], []
    for row in grid.rows:
        label = row.cells[dating.role]
        if not (fault := dating.fault(row)):
            if row.problem:
                raise grid.error(row, f"it {row.problem}. A number with a comma in it needs quotes.")
            dated.append(row)
            continue
        has_figures = any(re.fullmatch(r"\D{0,5}\d[\d\W]*\D{0,5}", row.cells[role]) for role in roles)
        is_summary = SUMMARY.search(words.plain(label or re.sub(r"[\d.,]", "", row.text)))
        if has_figures and not is_summary and (label or row is not grid.rows[-1]):
            raise grid.error(row, fault if label else "it has a figure, and no week or month.")
        passed.append(row)
    _note(grid, "these rows were taken for totals or remarks, and passed over", passed)
    return dated


def _numbers(grid: Grid, rows: list[Row], role: str, roles: list[str]) -> list[float | None]:
    """The decimal mark is as the option says, or as the column shows, or else as the other figures do."""
    mark = grid.source.settings.decimal_mark
    for among in ([role], roles):
        shown = {numbers.shows_decimal_mark(_price(grid, row, each).number) for row in rows for each in among}
        mark = mark or (min(marks) if len(marks := set(filter(None, shown))) == 1 else None)
    column, found = grid.columns[role], list[float | None]()
    for row in rows:
        text = row.cells[role]
        try:
            number = _price(grid, row, role).number
            is_blank = text.casefold() in BLANKS
            found.append(
                None
                if is_blank
                else numbers.read_number(number, mark, grid.decimal_mark) * column.header.factor
            )
        except AmbiguousError:
            raise grid.error(
                row, f"{column.name} {text!r} has two readings. Give --decimal-mark . or --decimal-mark ,"
            ) from None
        except ValueError:
            raise grid.error(row, f"{column.name} {text[:60]!r} is not a number.") from None
    return found


def _price(grid: Grid, row: Row, role: str) -> money.Price:
    try:
        return money.split(row.cells[role])
    except ValueError as error:
        raise grid.error(row, f"{row.cells[role]!r} {error}.") from None


def _check_range(grid: Grid, row: Row, own: dict[str, float | None]) -> None:
    for role, value in own.items():
        if not SMALLEST <= (value or 0) <= LARGEST:
            fault = "is not above zero" if (value or 0) <= 0 else "is out of all range"
            cell = f"{grid.columns[role].name} {row.cells[role][:60]!r}"
            raise grid.error(row, f"{cell} {fault}. Leave the cell empty if the period has no figure.")


def _currencies(grid: Grid, rows: list[Row], role: str) -> tuple[str, ...]:
    """The header, the signs, the cells' formats and a column of currencies must all agree."""
    fitting = grid.columns[role].header.currencies
    for row in rows:
        beside = (money.currencies_of(row.cells.get(name, "")) for name in ("currency", SHOWN_CURRENCY))
        for own in filter(None, (_price(grid, row, role).currencies, *beside)):
            if not (common := tuple(code for code in fitting or own if code in own)):
                raise grid.error(row, f"it is in {own[0]}, and the file is otherwise in {fitting[0]}.")
            fitting = common
    return fitting


def _note(grid: Grid, what: str, rows: list[Row]) -> None:
    if rows:
        named = ", ".join(f"{row.place} ({row.text[:30]!r})" for row in rows[:NAMED])
        grid.source.warn(f"{what}: {named}{f' and {len(rows) - NAMED} more' if rows[NAMED:] else ''}.")
