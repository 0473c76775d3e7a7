"""The priced itineraries behind each publication (§4.4).

A flight date's rows are one Parquet file, named after what the rows hold. Publications that rest on the same
rows share that file. Each lists its files in pages of a month, and those are stored once too.
"""

import datetime as dt
import itertools
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from duckdb import DuckDBPyConnection

from fareindex import sql
from fareindex.files import digest, replacing, sha256
from fareindex.workspace.layout import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import date_of
from fareindex.workspace.ledger.store import DamagedLedgerError, Entry
from fareindex.workspace.results import Results

TABLE = "index_prices"
DAYS_PER_READ = 16


class KeptDay(NamedTuple):
    name: str
    sha256: str
    # The results' mark for the day. While it stays the same, the rows need not be read again.
    stamp: str | None

    def path(self, workspace: Workspace) -> Path:
        return workspace.ledger / "prices" / self.name


class Version(NamedTuple):
    """A flight date's rows, from the first publication that rested on them."""

    flight_date: str
    day: KeptDay
    entry: Entry


def keep(workspace: Workspace, results: Results, entries: list[Entry], through: dt.date) -> str | None:
    """Store the days up to `through` that are not stored yet, and return the name of the list of them all."""
    if TABLE not in results.tables:
        return None
    table = results.tables[TABLE]
    stamps = {str(date): stamp for date, stamp in (table.get("partitions") or {}).items()}
    last = _kept_by(workspace, entries[-1], set()) if (entries := _keeping(entries)) else {}
    days = {
        date: day
        for date, day in last.items()
        if date <= str(through)
        and day.stamp
        and day.stamp == stamps.get(date)
        and day.path(workspace).exists()
    }
    with results.connect(TABLE) as connection:
        unread = [date for date in stamps if date <= str(through) and date not in days] if stamps else None
        names = dict(_names(connection, list(table["columns"]), unread, through))
        paths = {date: KeptDay(name, "", None).path(workspace) for date, name in names.items()}
        _write(connection, {date: path for date, path in paths.items() if not path.exists()})
    days |= {date: KeptDay(path.name, sha256(path), stamps.get(date)) for date, path in paths.items()}
    months = itertools.groupby(sorted(days.items()), key=lambda item: item[0][:7])
    return store.put(workspace, [store.put(workspace, dict(month)) for _, month in months])


def versions(workspace: Workspace, entries: list[Entry]) -> list[Version]:
    found: list[Version] = []
    names: dict[str, str] = {}
    pages: set[str] = set()
    for entry in _keeping(entries):
        for date, day in _kept_by(workspace, entry, pages).items():
            if names.get(date) != day.name:
                names[date] = day.name
                found.append(Version(date, day, entry))
        pages = set(store.get(workspace, entry.content["prices"]))
    return found


def query(workspace: Workspace, kept: list[Version]) -> str:
    """A DuckDB query for the rows of these versions, each with its publication_date and ledger_entry."""
    paths = {version.day.path(workspace) for version in kept}
    for path in paths:
        if not path.is_file():
            raise DamagedLedgerError(path, "is missing")
    listed = ", ".join(
        f"(date '{date_of(entry)}', {entry.number}, {sql.literal(day.name)})" for _, day, entry in kept
    )
    return f"""
        select kept.publication_date, kept.ledger_entry, prices.* exclude (filename)
        from read_parquet(
            [{", ".join(map(sql.file_literal, sorted(paths)))}],
            filename = true, union_by_name = true, hive_partitioning = false
        ) as prices
        inner join (values {listed}) as kept (publication_date, ledger_entry, name)
            on parse_filename(prices.filename) = kept.name
    """


def damaged(workspace: Workspace, entries: list[Entry]) -> list[Path]:
    """The kept files that are missing, or are not as they were written."""
    files = {(day.path(workspace), day.sha256) for _, day, _ in versions(workspace, entries)}
    return sorted(path for path, checksum in files if not path.is_file() or sha256(path) != checksum)


def _keeping(entries: list[Entry]) -> list[Entry]:
    return [entry for entry in store.of_kind(entries, "publication") if entry.content.get("prices")]


def _kept_by(workspace: Workspace, entry: Entry, but_pages: set[str]) -> dict[str, KeptDay]:
    pages = [page for page in store.get(workspace, entry.content["prices"]) if page not in but_pages]
    return {date: KeptDay(*day) for page in pages for date, day in store.get(workspace, page).items()}


def _write(connection: DuckDBPyConnection, paths: dict[str, Path]) -> None:
    dates = sorted(paths)
    for start in range(0, len(dates), DAYS_PER_READ):
        batch = dates[start : start + DAYS_PER_READ]
        connection.execute(f"create or replace table batch as from {TABLE} where {_among(batch)}")
        for date in batch:
            with replacing(paths[date]) as draft:
                connection.execute(
                    f"copy (from batch where {_among([date])}) "
                    f"to {sql.literal(draft)} (format parquet, compression zstd)"
                )


def _among(dates: list[str]) -> str:
    return f"flight_date in ({', '.join(f'date {sql.literal(date)}' for date in dates)})"


def _names(
    connection: DuckDBPyConnection, columns: list[str], dates: list[str] | None, through: dt.date
) -> Iterator[tuple[str, str]]:
    """Each date, of all if none are given, with a file name that its rows decide whatever their order."""
    if dates == []:
        return
    wanted = _among(dates) if dates else f"flight_date <= date '{through}'"
    cells = ", ".join(f"coalesce({sql.identifier(column)}::varchar, '')" for column in columns)
    for date, *sums in connection.sql(
        f"""
        select flight_date::varchar, count(*), sum((hashed >> 64)::ubigint), bit_xor(hashed)
        from (
            select flight_date, md5_number(concat_ws(chr(9), {cells})) as hashed from {TABLE} where {wanted}
        )
        group by 1
        """
    ).fetchall():
        yield date, f"{date}_{digest([columns, sums])[:32]}.parquet"
