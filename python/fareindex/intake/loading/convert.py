"""Turning one file into the Parquet that a workspace keeps."""

import functools
import shutil
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import duckdb

from fareindex import files, sql
from fareindex.intake.loading import columns, notices, set_aside, typed, verbatim
from fareindex.intake.readers import detect
from fareindex.intake.readers.settings import Settings
from fareindex.intake.readers.table import Source, Table, parquet_scan
from fareindex.workspace.kinds import SET_ASIDE, Kind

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


@contextmanager
def opened(path: Path, settings: Settings, folder: Path, export: Path | None = None) -> Iterator[Source]:
    """A file ready to be read, with a database and a scratch folder of its own inside `folder`."""
    scratch = folder / "scratch"
    scratch.mkdir(parents=True)
    try:
        with sql.connect() as connection:
            connection.execute(f"set temp_directory = {sql.literal(scratch / 'spill')}")
            # Rows keep the file's order as long as the file stays on the probing side of each join.
            connection.execute("set disabled_optimizers = 'join_order,build_side_probe_side'")
            header_score = functools.partial(columns.header_score, settings.mapping)
            yield Source(path, settings, connection, scratch, header_score, export)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def convert(source: Source, named_kind: str | None, kinds: Collection[str], percent: float) -> Converted:
    """Write the file's rows, and those set aside, beside the source's scratch folder."""
    file = detect.prepare(source)

    def attempt(native: bool) -> Converted:
        table = detect.read(source, file, native)
        match = columns.choose(source, table, named_kind)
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


def convert_table(source: Source, table: Table, percent: float) -> Converted:
    """Like `convert`, for rows that have been read already."""
    return _store(source, table, columns.choose(source, table, table.kind), percent)


def _store(source: Source, table: Table, match: columns.Match, percent: float) -> Converted:
    data = source.scratch.parent / DATA
    result = Converted(match.kind.name, table.format)
    result.origins = {name: cell.origin for name, cell in match.cells.items()}
    result.ignored = [name for index, name in enumerate(table.headers) if name and index not in match.taken]
    if (
        table.parquet_file
        and verbatim.has_stored_layout(table, match)
        and verbatim.is_clean(source, table, match)
    ):
        result.stored_sha256 = verbatim.copy(table.parquet_file, data)
        result.is_verbatim = table.parquet_file == source.path
    else:
        result.aside = _write(source, table, match, data, percent)
        result.stored_sha256 = files.sha256(data)
    _describe(source, match.kind, data, result)
    return result


def _write(
    source: Source, table: Table, match: columns.Match, data: Path, percent: float
) -> set_aside.SetAside:
    def write(rows: str) -> None:
        source.connection.execute(
            f"copy ({rows}) to {sql.literal(data)} (format parquet, use_tmp_file false)"
        )

    if not match.kind.unique_key:
        try:
            write(typed.plain_rows(table, match))
            return set_aside.SetAside()
        except duckdb.InvalidInputException as error:
            if typed.NOT_PLAIN not in str(error):
                raise
    rows, may_be_bad = typed.read_rows(source, table, match)
    if not may_be_bad and not match.kind.unique_key:
        write(f"select * exclude (line, raw, reason, has_bad_key) from ({rows})")
        return set_aside.SetAside()
    if may_be_bad and not table.has_lines:
        raise typed.LinesNeededError
    kept, aside = set_aside.separate(source, table, match.kind, rows, data.with_name(REJECTED), percent)
    write(kept)
    return aside


def _describe(source: Source, kind: Kind, data: Path, result: Converted) -> None:
    """Count the stored rows and find their dates. A marker's date counts: it changes that day's records."""
    stored = source.connection.sql(f"from {parquet_scan(data)}")
    date = f"{sql.identifier(kind.date_column)}::date" if kind.date_column else "null"
    count = f"count(*) - count({SET_ASIDE})" if SET_ASIDE in stored.columns else "count(*)"
    summary = stored.aggregate(f"{count}, min({date})::varchar, max({date})::varchar").fetchall()[0]
    result.rows, result.first_date, result.last_date = summary
    if not result.rows:
        source.warn("it has no rows.")
    if not result.is_verbatim:
        notices.review(source, kind, stored)
