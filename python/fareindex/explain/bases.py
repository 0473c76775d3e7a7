"""The price index against a base period of the user's choice. That only rescales it, so it needs no build."""

import calendar
import datetime as dt
import re
from dataclasses import dataclass

from duckdb import DuckDBPyRelation

from fareindex.errors import InputError
from fareindex.explain import overview
from fareindex.explain.layout import Row
from fareindex.workspace.results import Results

TABLE = "price_indices"
FORMS = (
    "a year (2025), a month (2025-03), a week (2025-W10), a day (2025-03-03), or a range (2025-03..2025-05)"
)
WHY_NO_VALUE = "the index has too few fares in the base period, or no shared trips link it to those rows."


@dataclass(frozen=True)
class Base:
    name: str
    first: dt.date
    last: dt.date


def parse(text: str) -> Base:
    name = text.strip().upper()
    start, is_range, end = name.partition("..")
    try:
        base = Base(name, _span(start)[0], _span(end if is_range else start)[1])
    except ValueError:
        raise InputError(f"{text!r} is not a base period. Give {FORMS}.") from None
    if base.first > base.last:
        raise InputError(f"The base period {name} starts after its end.")
    return base


def _span(text: str) -> tuple[dt.date, dt.date]:
    if re.fullmatch(r"\d{4}", text):
        return dt.date(int(text), 1, 1), dt.date(int(text), 12, 31)
    if re.fullmatch(r"\d{4}-W\d\d", text):
        return dt.date.fromisoformat(f"{text}-1"), dt.date.fromisoformat(f"{text}-7")
    if re.fullmatch(r"\d{4}-\d\d", text):
        first = dt.date.fromisoformat(f"{text}-01")
        return first, first.replace(day=calendar.monthrange(first.year, first.month)[1])
    day = dt.datetime.strptime(text, "%Y-%m-%d").date()
    return day, day


@dataclass(frozen=True, kw_only=True)
class Rebased(Results):
    """A build's results with the price index on another base. A row that cannot be compared has no value."""

    base: Base

    def query(self, name: str) -> str:
        if name != TABLE:
            return super().query(name)
        # Like any period, the base is the mean of its days in its latest chain, and needs enough fares.
        return f"""select * from (
            with bases as (
                select series, dated_by, chain, fsum(ln_level order by day) / count(*) as base_level
                from ({super().query("price_levels")})
                where day between '{self.base.first}' and '{self.base.last}'
                group by series, dated_by, chain
                qualify chain = max(chain) over (partition by series, dated_by)
                    and sum(fares) >= {self._var("price_min_fares")}
            )
            select indices.* replace ({self._var("price_base_value")} * exp(ln_level - base_level) as value)
            from ({super().query(TABLE)}) as indices
            left join bases using (series, dated_by, chain)
        )"""

    def _var(self, name: str) -> float:
        return float(self.inputs["vars"][name])


def rebased(results: Results, text: str) -> Rebased:
    """A base that no series has is taken for a mistake."""
    base = parse(text)
    if "price_levels" not in results.tables:
        raise InputError("These results are from an earlier release. Do `fareindex run`, and then ask again.")
    found = Rebased(**vars(results), base=base)
    if not overview.rows(found, f"from {TABLE} where value is not null limit 1", TABLE):
        query = "select min(day) as first, max(day) as last from price_levels"
        (days,) = overview.rows(results, query, "price_levels")
        raise InputError(
            f"{base.name} cannot be the base: no price index has {results.inputs['vars']['price_min_fares']} "
            f"fares in it. " + _extent(days)
        )
    return found


def series_without(rows: DuckDBPyRelation) -> list[str]:
    """The series that have a row with no value, among these rows of a rebased index."""
    return [
        code
        for (code,) in rows.filter("value is null").project("series").distinct().order("series").fetchall()
    ]


def _extent(days: Row) -> str:
    return f"The indices run from {days.first} to {days.last}." if days.first else "There is no price index."
