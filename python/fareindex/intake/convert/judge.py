"""Judging a reading by the trips that it gives, whatever led to it."""

import json
from collections.abc import Iterable
from pathlib import Path
from typing import Any, NamedTuple

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, Table, parquet_scan
from fareindex.intake.values import fares
from fareindex.sql import literal
from fareindex.workspace.contract import KINDS, OFFERS

SHOWN = 3  # trips
JUDGED_ROWS = 5000  # of a table whose columns are the contract's
FEW = 3  # trips. Fewer prove less, so a fare may be this many times further out.
LONGEST_LEAD = 550  # days
WARNED_ABOVE = 1  # percent of the trips
NEEDS = {"origin", "destination", "departure_local", "price", "currency"}


class Test(NamedTuple):
    fails: str  # SQL, for a trip
    refused_above: float  # percent of the trips
    said: str
    is_warned_of: bool = True


LEADS = (
    Test("lead < -1", 50, "leave before the day of their search or sale"),
    Test(f"lead > {LONGEST_LEAD}", 50, f"leave over {LONGEST_LEAD} days after their search or sale"),
)
TESTS = (
    *LEADS,
    Test("is_blank", 20, "lack a place or a date"),
    Test("is_named and size >= 50", 20, "have a place that the seeds give no single code for", False),
    Test(
        f"times not between {fares.POSSIBLE[0]} / slack and {fares.POSSIBLE[1]} * slack",
        50,
        "have a price that is no fare for their distance. Check its column, its currency and --decimal-mark",
    ),
    Test(
        f"times > {fares.LIKELY[1]} and regexp_matches(price::varchar, '^9{{4,}}[.]')",
        0,
        "have a price of nines, which scrapers write where they found no fare. Leave them out with `where`",
    ),
)


class Verdict(NamedTuple):
    """On one file's trips."""

    part: int
    trips: int
    first: list[str]
    failed: list[int]  # for each test
    examples: list[str | None]


class PartsError(Exception):
    """Some of the files that were converted together have faults, and must each go alone."""

    def __init__(self, parts: set[int]) -> None:
        self.parts = parts


def review(
    source: Source, table: Table, match: Match, file: Path, columns: list[str], percent: float
) -> list[str]:
    """Refuse fares that make nonsense, and give the first trips in words.

    Tickets, vendors' replies and the contract's own columns leave nothing to misread, so they get warnings.
    """
    if not NEEDS.issubset(columns):
        return []
    is_read = (
        match.kind.name == OFFERS.name and not table.kind and (match.needs_shaping or match.mapping.columns)
    )
    rows = f"from {parquet_scan(file)}" + ("" if is_read else f" limit {JUDGED_ROWS}")
    verdicts = _verdicts(source, _trips(source, match, rows, columns))
    # Known headers and a search date that the user typed leave no date to misread.
    is_typed = (
        not match.is_guessed and "search_date" in match.cells and match.cells["search_date"].is_constant
    )
    spared = LEADS if is_typed and source.settings.search_date else ()
    faults = {
        each.part: f"{count:,} of its {each.trips:,} trips {test.said}. The first is {example}."
        for each in (verdicts if is_read else ())
        for test, count, example in reversed(list(zip(TESTS, each.failed, each.examples, strict=True)))
        if test not in spared and 100 * count > max(test.refused_above, percent) * each.trips
    }
    if faults and table.has_parts:
        raise PartsError(set(faults))
    if faults:
        roles = ", ".join(f"{name} <- {cell.origin}" for name, cell in match.cells.items())
        raise source.error(
            f"as read, {faults[0]} The reading was: {roles}. Correct it in a --mapping file, or give "
            "--max-bad-percent 100 if it is right."
        )
    for place, test in enumerate(TESTS):
        count = sum(each.failed[place] for each in verdicts)
        least = min(WARNED_ABOVE, test.refused_above)
        if test.is_warned_of and 100 * count > least * sum(each.trips for each in verdicts):
            example = next(each.examples[place] for each in verdicts if each.failed[place])
            source.warn(f"{count:,} trips {test.said}. The first is {example}.")
    return verdicts[0].first if verdicts else []


def _verdicts(source: Source, trips: str) -> list[Verdict]:
    counts = ", ".join(f"count(*) filter ({test.fails})" for test in TESTS)
    examples = ", ".join(f"arg_min(words, place) filter ({test.fails})" for test in TESTS)
    found = source.connection.execute(f"""
        select part, count(*), min_by(words, place, {SHOWN}), [{counts}], [{examples}]
        from (
            select *, count(*) over (partition by part) as size, if(size < {FEW}, {FEW}, 1) as slack
            from ({trips})
        )
        group by part order by part
    """)
    return [Verdict(*row) for row in found.fetchall()]


def _trips(source: Source, match: Match, rows: str, columns: list[str]) -> str:
    """SQL with a row for each priced trip."""
    kind = KINDS[match.kind.name]
    pairs = source.connection.execute(f"select distinct origin, destination from ({rows})").fetchall()
    hops = [(start, end, source.gazetteer.km(start, end)) for start, end in pairs if start and end]
    _register(source, "hops", hops, "origin", "destination", "km")
    _register(source, "rates", fares.UNITS_PER_DOLLAR.items(), "currency", "rate")
    _register(source, "cabins", fares.DEARER.items(), "its_cabin", "dearer")
    key = ", ".join(name for name in (*kind.record_key, "part", "price", "currency") if name in columns)
    seq, cabin = (name if name in columns else "null" for name in ("flight_seq", "cabin"))
    return f"""
        select
            {"part" if "part" in columns else "0"} as part,
            price,
            min(place) as place,
            min(departure_local)::date - {kind.date_column} as lead,
            bool_or((origin || destination) is null or departure_local is null) or lead is null as is_blank,
            bool_or(strlen(origin) <> 3 or strlen(destination) <> 3) as is_named,
            if(count(km) = count(*), sum(km), null) as distance,
            price / min(rate) / ({fares.USUAL_USD} + {fares.USUAL_USD_PER_KM} * distance) as usual,
            if(usual > 1, greatest(1, usual / coalesce(max(dearer), 1)), usual) as times,
            concat(
                array_to_string([arg_min(origin, seq)] || list(destination order by seq), '-'),
                ' on ' || min(departure_local)::date,
                ' to ' || nullif(max(departure_local)::date, min(departure_local)::date),
                ', ', round(price, 2), ' ', currency,
                ', {"searched" if kind is OFFERS else "issued"} ' || {kind.date_column}
            ) as words
        from (
            select *, row_number() over () as place, {seq} as seq, {cabin}::varchar as its_cabin from ({rows})
        )
        left join hops using (origin, destination)
        left join rates using (currency)
        left join cabins using (its_cabin)
        where price > 0
        group by {key}
    """


def _register(source: Source, name: str, rows: Iterable[tuple[Any, ...]], *columns: str) -> None:
    """A table of texts, and then one number. It goes as JSON, since pyarrow would import pandas."""
    types = dict.fromkeys(columns, "varchar") | {columns[-1]: "double"}
    records = [dict(zip(columns, row, strict=True)) for row in rows]
    parsed = f"from_json({literal(json.dumps(records))}, {literal(json.dumps([types]))})"
    source.connection.execute(
        f"create or replace temp table {name} as select unnest({parsed}, recursive := true)"
    )
