"""Keeping the rows of a table that a user asks for. A value that matches nothing is taken for a mistake."""

import datetime as dt
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field

import duckdb
from duckdb import DuckDBPyRelation

from fareindex.errors import InputError
from fareindex.sql import identifier, literal

# These tables list what went wrong, so to find nothing in them is an answer.
FINDINGS = ("alerts", "corrections", "doubts", "rejected_rows", "xal_warnings")
# A range applies to the first of these that a table has, and otherwise to its first column of dates.
FLIGHT_DATES = ("filed_under", "flight_date")
LISTED_VALUES = 12


@dataclass(frozen=True)
class Filter:
    # By column: one value, or a collection of which any will do. None is an empty cell.
    equal_to: Mapping[str, object] = field(default_factory=dict)
    # The first and the last date kept.
    start: dt.date | None = None
    end: dt.date | None = None
    date_column: str | None = None

    def apply(self, name: str, rows: DuckDBPyRelation, known_series: Collection[str]) -> DuckDBPyRelation:
        conditions = []
        for column, wanted in self.equal_to.items():
            _require_column(name, rows, column)
            values = (
                list(wanted) if isinstance(wanted, Iterable) and not isinstance(wanted, str) else [wanted]
            )
            if not values:
                raise InputError(f"{name} cannot be filtered by an empty list of {column}.")
            if column == "series":
                values = [_as_spelt(value, known_series) for value in values]
            conditions.append(" or ".join(_equals(name, rows, column, each, known_series) for each in values))
        if self.start or self.end:
            conditions.append(self._in_range(name, rows))
        for condition in conditions:
            rows = rows.filter(condition)
        return rows

    def _in_range(self, name: str, rows: DuckDBPyRelation) -> str:
        dates = [column for column, kind in zip(rows.columns, rows.types, strict=True) if kind.id == "date"]
        if not dates:
            raise InputError(f"{name} has no column of dates, so it cannot be filtered by a range of them.")
        column = self.date_column or next((each for each in FLIGHT_DATES if each in dates), dates[0])
        if column not in dates:
            raise InputError(f"{name} has no column of dates named {column!r}. It has: {', '.join(dates)}.")
        if self.start and self.end and self.start > self.end:
            raise InputError(
                f"The range of dates starts on {self.start}, which is after its end, {self.end}."
            )
        condition = (
            f"{identifier(column)} between '{self.start or dt.date.min}' and '{self.end or dt.date.max}'"
        )
        if name not in FINDINGS and not _has(rows, condition):
            ends = [f"{word} {day}" for word, day in (("from", self.start), ("up to", self.end)) if day]
            raise InputError(f"{name} has no row with a {column} {' '.join(ends)}. {_span(rows, column)}")
        return condition


def _require_column(name: str, rows: DuckDBPyRelation, column: str) -> None:
    if column not in rows.columns:
        raise InputError(f"{name} has no column {column!r}. It has: {', '.join(rows.columns)}.")


def _as_spelt(code: object, known: Collection[str]) -> object:
    return (
        code if code in known else next((each for each in known if each.upper() == str(code).upper()), code)
    )


def _equals(
    name: str, rows: DuckDBPyRelation, column: str, value: object, known_series: Collection[str]
) -> str:
    if value is None:
        return f"{identifier(column)} is null"
    kind = rows.types[rows.columns.index(column)]
    typed = f"cast({literal(str(value))} as {kind})"
    try:
        with duckdb.connect() as connection:
            connection.execute(f"select {typed}")
    except (duckdb.ConversionException, duckdb.ParserException):
        raise InputError(f"{name} cannot be filtered by {column} {value!r}, which is no {kind.id}.") from None
    condition = f"{identifier(column)} = {typed}"
    may_be_absent = kind.id == "boolean" or (
        name in FINDINGS and (column != "series" or value in known_series)
    )
    if may_be_absent or _has(rows, condition):
        return condition
    if name in FINDINGS:
        hint = f"The series are: {', '.join(known_series)}."
    else:
        hint = _choices(rows, column, str(value)) if kind.id == "varchar" else _span(rows, column)
    raise InputError(f"{name} has no row with {column} {str(value)!r}. {hint}")


def _has(rows: DuckDBPyRelation, condition: str) -> bool:
    return rows.filter(condition).count("*").fetchall() != [(0,)]


def _span(rows: DuckDBPyRelation, column: str) -> str:
    ((first, last),) = rows.aggregate(f"min({identifier(column)}), max({identifier(column)})").fetchall()
    return "That column is empty." if first is None else f"That column runs from {first} to {last}."


def _choices(rows: DuckDBPyRelation, column: str, value: str) -> str:
    cell = identifier(column)
    present = rows.filter(f"{cell} is not null").project(cell).distinct()
    nearest = present.order(f"jaro_winkler_similarity(lower({cell}), lower({literal(value)})) desc, {cell}")
    found = [each for (each,) in nearest.limit(LISTED_VALUES + 1).fetchall()]
    if len(found) > LISTED_VALUES:
        return f"The most alike are: {', '.join(found[:LISTED_VALUES])}."
    return f"It has: {', '.join(sorted(found))}." if found else "That column is empty."
