"""What a reader is given, and what it yields."""

import datetime as dt
import functools
import itertools
import json
import re
import unicodedata
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.errors import InputError
from fareindex.intake.settings import Settings
from fareindex.intake.values.gazetteer import Gazetteer
from fareindex.sql import file_literal, literal

# A row's number in its file, why it cannot be used (or None), and its cells. An empty reason marks a row that
# is not in the file: it only takes its record with it.
Row = tuple[int, str | None, Sequence[str | None]]
Item = TypeVar("Item")
# The columns that an option can supply.
OPTIONS = {
    "search_date": "--search-date (or put the date in the file's name, or name its column with --mapping)",
    "currency": "--currency",
}
BATCH_ROWS = 20_000
SAMPLE_ROWS = 200
PART = 2**32  # where files are converted together, a `line` is its file's number times this, plus its own
SHOWN_CURRENCY = "shown_in"  # ends the header of the currencies in which a column's cells are formatted
NULL_WORDS = ("null", "\\n", "<na>")
WHITESPACE = " \t\r\n\u00a0\u202f\u2009\u200b\u3000\ufeff"

_SPOOLS = itertools.count()


class PassedOverError(InputError):
    """The file holds no data, so a load names it and goes on."""

    def __init__(self, path: Path, why: str) -> None:
        super().__init__(f"{path}: {why}")
        self.why = why


@dataclass
class Source:
    """One file on its way in."""

    path: Path  # as the user knows it
    settings: Settings
    connection: duckdb.DuckDBPyConnection
    scratch: Path
    columns_named: Callable[[Sequence[str]], set[str]]  # the columns that these headers may stand for
    export: Path | None = None  # the Parquet to read, if `path` names a table in a database
    # The latest issue date of each of these tickets that the workspace has.
    issue_dates: Callable[[set[str]], dict[str, dt.date]] = lambda ticket_ids: {}
    folders: tuple[str, ...] = ()  # those above it that may say something of it, the nearest first
    # Of a file's sheets, those to read as one table.
    pick: Callable[["Source", list["Sheet"]], list["Sheet"]] = lambda source, sheets: sheets
    picked: dict[Hashable, Any] = field(default_factory=dict)  # by files that are read together
    earlier: Sequence[dict[str, str]] = ()  # what was `used` for its last version, and for its neighbours
    is_gathering: bool = False  # its rows stay in memory, to be converted with those of other files
    days_early: int = 0  # of a workbook's day numbers
    ticket_folders: Callable[[], list[Path]] = list  # those of the workspace's deliveries of tickets
    used: dict[str, str] = field(default_factory=dict)  # the settings that shaped the content
    warnings: list[str] = field(default_factory=list)
    assumed: dict[str, set[str]] = field(default_factory=dict)  # what the summary must say, with its values

    @property
    def gazetteer(self) -> Gazetteer:
        return self.settings.gazetteer

    def header_score(self, cells: Sequence[str]) -> int:
        """How many of these cells are known headers."""
        return (
            sum(bool(self.columns_named([cell])) for cell in set(cells)) if self.columns_named(cells) else 0
        )

    def assume(self, topic: str, *values: str) -> None:
        self.assumed.setdefault(topic, set()).update(values)

    def sample(self, table: "Table", cell: str) -> list[str]:
        """The first values of a column that are not blank."""
        text = table.trimmed(cell)
        query = f"select {text} from ({table.sql}) where problem is null and {text} <> '' limit {SAMPLE_ROWS}"
        return [value for (value,) in self.connection.execute(query).fetchall()]

    def apart(self, **changes: Any) -> "Source":
        """A copy whose warnings, assumptions and used settings are its own."""
        fresh: dict[str, Any] = {"used": {}, "warnings": [], "assumed": {}}
        return replace(self, **fresh | changes)

    @property
    def surroundings(self) -> dict[str, str]:
        """The columns that its path gives."""
        folders = {f"folder{place if place > 1 else ''}": name for place, name in enumerate(self.folders, 1)}
        named = self.settings.mapping.named_by(self.path) or {}
        found = {"file_name": bare_name(self.path), **folders} | {
            f"file_name.{n}": v for n, v in named.items()
        }
        return {name: text.encode(errors="replace").decode() for name, text in found.items()}

    def error(self, message: str) -> InputError:
        return InputError(f"{self.path}: {message}")

    def lacking(self, names: list[str]) -> InputError:
        lacks = " or ".join(name.replace("_", " ") for name in names)
        return self.error(f"it gives no {lacks}. Give {' and '.join(OPTIONS[name] for name in names)}.")

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)

    def setting(self, name: str) -> str | None:
        """A setting that the content will depend on."""
        value = offered_settings(self.path, self.settings).get(name)
        if value is not None:
            self.used[name] = value
            if name == "search_date" and self.settings.search_date is None:
                self.assume("date_in_name")
        return value


def offered_settings(path: Path, settings: Settings) -> dict[str, str]:
    """What the user's options and the file's name say about its content."""
    date = _date_in(path.name)
    from_name = {"search_date": date, "received_date": date, "file_name": bare_name(path)}
    from_name["place"] = path.absolute().as_posix()
    if settings.mapping.file_name:
        from_name["named_columns"] = json.dumps(settings.mapping.named_by(path), sort_keys=True)
    return {name: value for name, value in from_name.items() if value} | settings.as_text()


@dataclass(frozen=True)
class Table:
    """Rows as a query with the columns `line`, `problem` and `raw`, and c0, c1... for the headers."""

    format: str
    headers: list[str]
    sql: str
    unit: str = "line"  # what `line` counts
    types: dict[int, str] = field(default_factory=dict)  # of the columns that are not text
    has_lines: bool = True  # a natively read CSV has none, and is read again if a row is bad
    decimal_mark: str | None = None  # what to assume if nothing in the file settles it
    kind: str | None = None  # set by a reader that yields the contract's own columns
    parquet_file: Path | None = None  # set while the rows are exactly this file's
    outer: frozenset[int] = frozenset()  # the columns that come from around the rows, which no id depends on
    of_path: frozenset[int] = frozenset()  # of those, the ones from the file's path
    computed: frozenset[int] = frozenset()  # and those that a mapping's SQL gives
    of_flight: frozenset[int] = frozenset()  # the columns of a JSON record's flights
    merged: frozenset[int] = frozenset()  # the columns with a cell that is merged down several rows
    rows: list[Row] | None = None  # in place of `sql`, while a source is gathering
    has_parts: bool = False  # it holds the rows of several files
    is_small: bool = False
    is_headless: bool = False  # its file has no header, so its columns are c1, c2 and so on
    has_numbered_flights: bool = False  # each JSON record became a row for each of its flights

    def trimmed(self, cell: str) -> str:
        """Like `trimmed`. For a few rows, planning the quick test takes longer than trimming them all."""
        return _trim(cell) if self.is_small else trimmed(cell)

    def cell(self, *headers: str) -> str | None:
        """The text of the first of these columns that exists."""
        keys = [header_key(header) for header in self.headers]
        found = [keys.index(header_key(header)) for header in headers if header_key(header) in keys]
        return trimmed(f"c{found[0]}") if found else None

    def beside(self, cells: dict[str, str]) -> "Table":
        """With more columns around the rows, each with one value."""
        places = range(len(self.headers), len(self.headers) + len(cells))
        added = "".join(
            f", {literal(cell)} as c{place}" for place, cell in zip(places, cells.values(), strict=True)
        )
        return replace(
            self,
            headers=[*self.headers, *self.free_names(cells)],
            sql=f"select *{added} from ({self.sql})",
            rows=self.rows and [(line, why, [*own, *cells.values()]) for line, why, own in self.rows],
            outer=self.outer | set(places),
        )

    def free_names(self, names: Iterable[str]) -> list[str]:
        return [f"_{name}" if name in self.headers else name for name in names]

    def reshaped(self, format: str, kind: str, cells: dict[str, str], problem: str = "null") -> "Table":
        """The contract's columns, as expressions over this table's."""
        columns = ", ".join(f"({cell})::varchar as c{index}" for index, cell in enumerate(cells.values()))
        sql = f"select line, coalesce(problem, {problem}) as problem, raw, {columns} from ({self.sql})"
        kept = {
            name: getattr(self, name)
            for name in ("unit", "has_lines", "decimal_mark", "is_small", "has_parts")
        }
        return Table(format, list(cells), sql, kind=kind, **kept)


@dataclass(eq=False)
class Sheet:
    """One of a file's tables: a sheet's block of rows, the records at a JSON path, or a database's table."""

    name: str
    size: int
    shape: Hashable  # sheets of one shape have the same columns
    sample: Callable[[Source], Table]
    is_listed: bool = True  # and not one object that is part of a JSON record
    is_fares: bool = True  # `pick` found prices in it, or some other input


def table_of_rows(
    source: Source, format: str, headers: list[str], rows: Iterable[Row], **facts: Any
) -> Table:
    """Spool rows to the disk, a batch at a time."""
    if source.is_gathering:
        return Table(format, headers, "", rows=list(rows), **facts)
    cells = [f"c{index}" for index in range(len(headers))]
    schema = pa.schema([("line", pa.int64()), *((name, pa.string()) for name in ["problem", *cells])])
    spool = source.scratch / f"rows{next(_SPOOLS)}.parquet"
    remaining, count = iter(rows), 0
    with pq.ParquetWriter(spool, schema, write_statistics=False) as writer:
        while batch := list(itertools.islice(remaining, BATCH_ROWS)):
            count += len(batch)
            lines, problems, values = zip(*batch, strict=True)
            writer.write_table(pa.table([lines, problems, *zip(*values, strict=True)], schema=schema))
    sql = f"select *, {raw_text(len(headers))} as raw from {parquet_scan(spool)}"
    return Table(format, headers, sql, is_small=count < BATCH_ROWS, **facts)


def spaced(rows: Sequence[Item]) -> Sequence[Item]:
    """A sample from all along the rows."""
    return rows[:: len(rows) // SAMPLE_ROWS + 1]


def parquet_scan(*files: Path) -> str:
    """SQL that reads these files, and takes no columns from their folders' names."""
    paths = ", ".join(map(file_literal, files))
    # A file's statistics leave NaN out, so DuckDB would otherwise pass a range check without looking.
    return f"read_parquet([{paths}], union_by_name = true, hive_partitioning = false, can_have_nan = true)"


def raw_text(width: int) -> str:
    return "concat(" + ", ',', ".join(f"c{index}" for index in range(width)) + ")"


def trimmed(cell: str) -> str:
    """SQL for a cell's text without surrounding space, or null if nothing is left."""
    text = f"{cell}::varchar"
    is_plain = f"ascii({text}) between 33 and 126 and ascii(right({text}, 1)) between 33 and 126"
    return f"if({is_plain}, {text}, {_trim(cell)})"


def _trim(cell: str) -> str:
    return f"nullif(trim({cell}::varchar, {literal(WHITESPACE)}), '')"


@functools.lru_cache(maxsize=4096)
def header_key(header: str) -> str:
    """A header without case, spaces or punctuation, so that `Ticket No.` equals `ticket_number`."""
    words = re.findall(r"[^\W_]+|#", unicodedata.normalize("NFKC", header).casefold())
    return re.sub(r"(?<=...)(no|nr|nbr|num|#)$", "number", "".join(words))


def bare_name(path: Path) -> str:
    """A file's name without its format and compression: `BRK.B` for `BRK.B.csv.gz`."""
    return re.sub(
        r"(\.(csv|tsv|txt|parquet|xlsx|jsonl?|ndjson|xml|gz|bz2|xz|zip))+$", "", path.name, flags=re.I
    )


def _date_in(name: str) -> str | None:
    """The date in a file's name, if there is just one."""
    dates = set()
    for year, _, month, day in re.findall(
        r"(?<!\d)(20\d\d)([-_.]?)(\d\d)\2(\d\d)(?=\D|$|\d{4}(?:\d\d)?(?!\d))", name
    ):
        try:
            dates.add(dt.date(int(year), int(month), int(day)).isoformat())
        except ValueError:
            continue
    return dates.pop() if len(dates) == 1 else None
