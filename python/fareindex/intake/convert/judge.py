"""Judging a reading by the trips that it gives, whatever led to it."""

from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, Table, parquet_scan
from fareindex.intake.values import fares
from fareindex.workspace.contract import KINDS, OFFERS

SHOWN = 3  # trips
JUDGED_ROWS = 5000  # of a table whose columns are the contract's
FEW = 3  # trips. Fewer prove less, so a fare may be this many times further out.
LONGEST_LEAD = 550  # days


class Test(NamedTuple):
    fails: str  # for a trip
    refused_above: float  # percent of the trips
    said: str


TESTS = (
    Test("lead < -1", 50, "leave before the day of their search or sale"),
    Test(f"lead > {LONGEST_LEAD}", 50, f"leave over {LONGEST_LEAD} days after their search or sale"),
    Test("is_blank", 20, "lack a place or a date"),
    Test("is_named and size >= 50", 20, "have a place that the seeds give no single code for"),
    Test(
        f"times not between {fares.POSSIBLE[0]} / slack and {fares.POSSIBLE[1]} * slack",
        50,
        "have a price that is no fare for their distance. Check its column, its currency and --decimal-mark",
    ),
)
ODD = Test(
    f"times not between {fares.LIKELY[0]} and {fares.LIKELY[1]}",
    100,
    "have an unlikely price for their distance",
)


class PartsError(Exception):
    """Some of the files that were converted together have faults, and must each go alone."""

    def __init__(self, parts: set[int]) -> None:
        self.parts = parts


def review(
    source: Source, table: Table, match: Match, file: Path, columns: list[str], percent: float
) -> list[str]:
    """Refuse fares that make nonsense, and give the first trips in words.

    Tickets, vendors' replies and the contract's own columns leave nothing to misread, so they are only warned of.
    """
    is_read = (
        match.kind.name == OFFERS.name
        and not table.kind
        and (match.needs_shaping or bool(match.mapping.columns))
    )
    rows = f"from {parquet_scan(file)}" + f" limit {JUDGED_ROWS}" * (not is_read)
    if not {"origin", "destination", "departure_local", "price", "currency"} <= set(columns):
        return []
    trips = _trips(source, match, rows, columns)
    tests = (*TESTS, ODD)
    counts = ", ".join(
        f"count(*) filter ({test.fails}), first(words order by place) filter ({test.fails})" for test in tests
    )
    found = source.connection.execute(f"""
        select part, count(*), min_by(words, place, {SHOWN}), {counts}
        from (select *, count(*) over (partition by part) as size, if(size < {FEW}, {FEW}, 1) as slack from ({trips}))
        group by part order by part
    """).fetchall()
    failed = {
        row[0]: f"{count:,} of its {row[1]:,} trips {test.said}. The first is {example}."
        for row in found
        for test, count, example in reversed(list(zip(tests, row[3::2], row[4::2], strict=True)))
        if is_read and 100 * count > max(test.refused_above, percent) * row[1]
    }
    if failed and table.has_parts:
        raise PartsError(set(failed))
    for fault in failed.values():
        roles = ", ".join(f"{name} <- {cell.origin}" for name, cell in match.cells.items())
        raise source.error(
            f"as read, {fault} The reading was: {roles}. Correct it in a --mapping file, or give "
            "--max-bad-percent 100 if it is right."
        )
    for place, test in enumerate(tests):
        count, examples = (
            sum(row[3 + 2 * place] for row in found),
            filter(None, (row[4 + 2 * place] for row in found)),
        )
        if (
            100 * count > sum(row[1] for row in found)
            and test is not TESTS[3]
            and (test is not TESTS[-1] or not is_read) * (test is not TESTS[-1])
        ):
            source.warn(f"{count:,} trips {test.said}, such as {next(examples)}.")
    return found[0][2] if found else []


def _trips(source: Source, match: Match, rows: str, columns: list[str]) -> str:
    """A row for each priced trip."""
    kind, gazetteer, run = KINDS[match.kind.name], source.gazetteer, source.connection.execute
    hops = run(f"select distinct origin, destination from ({rows})").fetchall()
    _register(
        source,
        "hops",
        [(a, b, gazetteer.km(a, b) if a and b else None) for a, b in hops],
        "origin",
        "destination",
        "km",
    )
    _register(source, "rates", list(fares.UNITS_PER_DOLLAR.items()), "currency", "rate")
    _register(source, "cabins", list(fares.DEARER.items()), "cabin", "dearer")
    key = ", ".join(name for name in (*kind.record_key, "part", "price", "currency") if name in columns)
    seq, cabin = (name if name in columns else "null" for name in ("flight_seq", "cabin"))
    return f"""
        select
            {"part" if "part" in columns else "0"} as part, min(place) as place,
            min(departure_local)::date - {kind.date_column} as lead,
            bool_or(origin is null or destination is null or departure_local is null) or lead is null as is_blank,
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
        from (select *, row_number() over () as place, {seq} as seq, {cabin}::varchar as its_cabin from ({rows}))
        left join hops using (origin, destination)
        left join rates using (currency)
        left join cabins on its_cabin = cabins.cabin
        where price > 0
        group by {key}
    """


def _register(source: Source, name: str, rows: list[tuple[Any, ...]], *columns: str) -> None:
    schema = pa.schema([*((column, pa.string()) for column in columns[:-1]), (columns[-1], pa.float64())])
    source.connection.register(
        name, pa.Table.from_pylist([dict(zip(columns, row, strict=True)) for row in rows], schema)
    )
