"""Attribution between any two dates, or two months.

The rule is that of the dbt models of analysis. Their SQL is run here, over a build's saved tables.
"""

import calendar
import datetime as dt
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import jinja2
from duckdb import DuckDBPyConnection

from fareindex import sql
from fareindex.build.outline import Outline
from fareindex.build.project import Project
from fareindex.errors import InputError
from fareindex.workspace.results import Results

SAVED_TABLES = ("index_values", "km_weights", "yield_cells")


@dataclass(frozen=True)
class Comparison:
    """Two spans of flight dates, each as its first and last. `period` names the pair in the tables."""

    period: str
    base: tuple[dt.date, dt.date]
    later: tuple[dt.date, dt.date]


def between(start: dt.date, end: dt.date) -> Comparison:
    """The value on one flight date against that on an earlier one."""
    if start >= end:
        raise InputError(f"A change runs from an earlier date to a later one, not from {start} to {end}.")
    return Comparison(f"{start} to {end}", (start, start), (end, end))


def month(which: dt.date | str) -> Comparison:
    """A month's mean daily value against that of the month before. Give 2025-05, or any day in it."""
    try:
        first = dt.date.fromisoformat(f"{str(which)[:7]}-01")
        eve = first - dt.timedelta(days=1)
    except (ValueError, OverflowError):
        raise InputError(f"{which!r} is not a month like 2025-05.") from None
    last = first.replace(day=calendar.monthrange(first.year, first.month)[1])
    return Comparison(f"{first:%Y-%m}", (eve.replace(day=1), eve), (first, last))


def is_possible(results: Results) -> bool:
    """False for the results of a release that did not save the cells."""
    return all(name in results.tables for name in SAVED_TABLES)


def connect(
    results: Results, comparisons: Sequence[Comparison], series: Sequence[str] | None = None
) -> DuckDBPyConnection:
    """A connection with the tables `attribution` and `attribution_drivers` for these comparisons.

    They have the columns of the public tables of those names. A series with no value on one side has no row.
    """
    if not is_possible(results):
        raise InputError("These results are from an earlier release. Do `fareindex run`, and then ask again.")
    connection = results.connect("index_values")
    connection.execute("create table sides (period text, is_base boolean, first date, last date)")
    for each in dict.fromkeys(comparisons):
        connection.execute(
            "insert into sides values ($1, true, $2, $3), ($1, false, $4, $5)",
            [each.period, *each.base, *each.later],
        )
    models = _Models(results, Project.built_in().outline)
    chosen = "true" if series is None else f"list_contains([{', '.join(map(sql.literal, series))}], series)"
    connection.execute(f"create table priced_days as from ({models.sql('priced_days')}) where {chosen}")
    connection.execute(Path(__file__).with_name("comparisons.sql").read_text(encoding="utf-8"))
    days = [
        f"date '{day}'"
        for (day,) in connection.sql("select distinct priced_date from compared_days").fetchall()
    ]
    for name in ("km_weights", "yield_cells"):
        rows = f"from ({results.query(name)}) where flight_date in ({', '.join(days) or 'null'})"
        connection.execute(f"create view {name} as {rows}")
    connection.execute(f"create view cell_movements as {models.sql('cell_movements')}")
    connection.execute(f"create table rrpk_movements as {models.sql('rrpk_movements')}")
    connection.execute(f"create view attribution_drivers as {models.sql('attribution_drivers')}")
    connection.execute(f"""
        create view attribution as
        select parts.*, first_flight_date, base_first_flight_date, days, base_days
        from ({models.sql("attribution")}) as parts inner join comparisons using (series, period)
    """)
    return connection


@dataclass(frozen=True)
class _Models:
    """Renders a model as dbt would, with a build's vars, and with each `ref` a table of the connection."""

    results: Results
    outline: Outline

    def sql(self, name: str) -> str:
        model = self.outline.models[name]
        macros = self.outline.called({*model.macros} - {"ref", "var"}, "duckdb")
        source = "".join(part.code for part in (*macros.values(), model))
        return jinja2.Template(source, undefined=jinja2.StrictUndefined).render(
            ref=sql.identifier, var=lambda var: float(self.results.inputs["vars"][var])
        )
