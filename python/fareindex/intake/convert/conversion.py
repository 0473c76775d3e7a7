"""Turning one file into the Parquet that a workspace keeps."""

import functools
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path

import duckdb
import pyarrow.parquet as pq

from fareindex import files, sql
from fareindex.intake import detect
from fareindex.intake.convert import judge, notices, records, set_aside, trips, typed, verbatim
from fareindex.intake.meaning import columns, sheets
from fareindex.intake.meaning.kinds import columns_named
from fareindex.intake.meaning.match import FROM_PRICE, Match
from fareindex.intake.settings import Settings
from fareindex.intake.table import PART, Source, Table, parquet_scan
from fareindex.workspace.kinds import SET_ASIDE

DATA, REJECTED = "data.parquet", "rejected.parquet"
NOT_THE_FILES_FAULT = (duckdb.ParserException, duckdb.OutOfMemoryException, duckdb.InterruptException)


class OtherKindError(Exception):
    """The file is of a kind that this load does not look for."""


@dataclass
class Converted:
    kind: str
    format: str
    stored_sha256: str = ""
    is_verbatim: bool = False
    rows: int = 0
    first_date: str | None = None
    last_date: str | None = None
    aside: set_aside.SetAside = field(default_factory=set_aside.SetAside)
    origins: dict[str, str] = field(default_factory=dict)  # where each column came from
    ignored: list[str] = field(default_factory=list)  # the file's other columns
    assumed: dict[str, set[str]] = field(default_factory=dict)
    first_trips: list[str] = field(default_factory=list)
    mapping: str = ""  # the reading, as a mapping file


@contextmanager
def database(spill: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    """A database for reading files. Starting one takes longer than reading a small file, so many share it."""
    with sql.connect() as connection:
        connection.execute(f"set temp_directory = {sql.literal(spill)}")
        # Rows keep the file's order as long as the file stays on the probing side of each join.
        connection.execute("set disabled_optimizers = 'join_order,build_side_probe_side'")
        # Scratch files come and go under the same names.
        connection.execute("set enable_external_file_cache = false")
        yield connection


@contextmanager
def opened(
    path: Path,
    settings: Settings,
    folder: Path,
    export: Path | None = None,
    shared: duckdb.DuckDBPyConnection | None = None,
) -> Iterator[Source]:
    """A file ready to be read, with a connection and a scratch folder of its own inside `folder`."""
    scratch = folder / "scratch"
    scratch.mkdir(parents=True)
    try:
        with shared.cursor() if shared else database(scratch / "spill") as connection:
            connection.execute("set timezone = 'UTC'; set enable_progress_bar = false")
            named = functools.partial(columns_named, settings.mapping)
            yield Source(path, settings, connection, scratch, named, export, pick=sheets.pick)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def convert(source: Source, named_kind: str | None, kinds: Collection[str], percent: float) -> Converted:
    """Write the file's rows, and those set aside, beside the source's scratch folder."""
    file = detect.prepare(source)

    def attempt(native: bool) -> Converted:
        table, match = columns.choose(source, detect.read(source, file, native), named_kind)
        if match.kind.name not in kinds:
            raise OtherKindError(match.kind.name)
        return _store(source, table, match, percent)

    try:
        try:
            return attempt(native=True)
        except (typed.LinesNeededError, duckdb.InvalidInputException):
            return attempt(native=False)
    except (duckdb.Error, UnicodeError) as error:
        if isinstance(error, NOT_THE_FILES_FAULT) or "Could not write" in str(error):
            raise
        cause = " ".join(str(error).split())[:200]
        raise source.error(f"the file is damaged or cut short ({cause}).") from None


def convert_table(source: Source, table: Table, percent: float, named_kind: str | None = None) -> Converted:
    """Like `convert`, for rows that have been read already."""
    table, match = columns.choose(source, table, table.kind or named_kind)
    if table.has_parts and not match.kind.record_key:
        raise source.error("only tickets and offers are converted together")
    return _store(source, table, match, percent)


def _store(source: Source, table: Table, match: Match, percent: float) -> Converted:
    data = source.scratch.parent / DATA
    result = Converted(match.kind.name, table.format, assumed=source.assumed)
    result.origins = {name: cell.origin for name, cell in match.cells.items()}
    passed_over = match.taken | table.outer
    computed = " ".join(cell.origin for cell in match.cells.values())
    result.ignored = [
        name
        for index, name in enumerate(table.headers)
        if name and index not in passed_over and sql.identifier(name) not in computed
    ]
    result.mapping = columns.written(source, table, match)
    is_copy = bool(
        table.parquet_file
        and verbatim.has_stored_layout(table, match)
        and verbatim.is_clean(source, table, match)
        and not records.has_different_prices(source, match, table.parquet_file)
    )
    if table.parquet_file and is_copy:
        result.stored_sha256 = verbatim.copy(table.parquet_file, data)
        result.is_verbatim = table.parquet_file == source.path
    else:
        result.aside = _write(source, table, match, data, percent)
        result.stored_sha256 = files.sha256(data)
    _describe(source, match, data, result, is_copy)
    if match.kind.record_key:
        result.first_trips = judge.review(source, table, match, data, pq.read_schema(data).names, percent)
    return result


def _write(source: Source, table: Table, match: Match, data: Path, percent: float) -> set_aside.SetAside:
    """Write the rows in one pass if they are all sound, or else by way of the table `typed`."""

    def write(rows: str) -> None:
        source.connection.execute(
            f"copy ({rows}) to {sql.literal(data)} (format parquet, use_tmp_file false)"
        )

    is_direct = not (match.kind.unique_key or match.needs_shaping or table.has_parts)
    if is_direct and not any(cell.currencies or cell.origin == FROM_PRICE for cell in match.cells.values()):
        try:
            write(typed.plain_rows(table, match))
            if not records.has_different_prices(source, match, data):
                return set_aside.SetAside()
            is_direct = False
        except duckdb.InvalidInputException as error:
            if typed.NOT_PLAIN not in str(error):
                raise
    rows, may_be_bad = typed.read_rows(source, table, match)
    stored = ", ".join(map(sql.identifier, match.kind.stored_columns))
    if is_direct and not may_be_bad:
        write(f"select {stored} from ({rows})")
        if not records.has_different_prices(source, match, data):
            return set_aside.SetAside()
    source.connection.execute(f"create or replace temp table typed as {rows}")
    part = f", line // {PART} as part" * table.has_parts
    kept = f"select {stored}{part} from typed where reason is null"
    if match.needs_shaping:
        kept = trips.shape(source, table, match, part)
    records.mark_different_prices(source, match)
    # A row that is a whole offer takes nothing with it.
    kind = replace(match.kind, record_key=()) if match.needs_ids else match.kind
    markers, aside = set_aside.separate(source, table, kind, data.with_name(REJECTED), percent)
    write(f"{kept} union all by name ({markers})" if markers else kept)
    return aside


def _describe(source: Source, match: Match, data: Path, result: Converted, is_copy: bool) -> None:
    """Count the stored rows and find their dates. A marker's date counts: it changes that day's records."""
    kind = match.kind
    names = pq.read_schema(data).names
    date = (
        f"{sql.identifier(kind.date_column)}::date"
        if kind.date_column and kind.date_column in names
        else "null"
    )
    count = f"count(*) - count({SET_ASIDE})" if SET_ASIDE in names else "count(*)"
    query = f"select {count}, min({date})::varchar, max({date})::varchar from {parquet_scan(data)}"
    result.rows, result.first_date, result.last_date = source.connection.execute(query).fetchall()[0]
    if not result.rows:
        source.warn("it has no rows.")
    notices.review(source, match, data, names, may_repeat=not (is_copy or match.needs_ids))
