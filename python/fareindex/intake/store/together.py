"""Converting many small files as one table. Each still becomes a delivery of its own.

A query costs the same for ten rows as for a thousand. Only files that are wholly sound go this way: one with
a bad row, or that needs anything of its own, is left to be read alone.
"""

import hashlib
import itertools
import re
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import duckdb
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.parquet as pq

from fareindex.errors import InputError
from fareindex.intake import detect
from fareindex.intake.convert.conversion import DATA, Converted, convert_table
from fareindex.intake.convert.judge import PartsError
from fareindex.intake.store.discover import Found
from fareindex.intake.table import PART, Source, Table, offered_settings, table_of_rows
from fareindex.intake.values.limits import MIB
from fareindex.memory import seldom_collecting_garbage
from fareindex.workspace.contract import KINDS

FEWEST_FILES = 8
LARGEST_BYTES = MIB // 2
MOST_CELLS = 2_000_000  # that wait in memory
TABLES = re.compile(r"(?i).*\.(csv|tsv|txt|jsonl?|ndjson)(\.gz)?")
OF_A_FILE = ("search_date", "place", "named_columns")  # the settings that differ from file to file
Opener = Callable[[Found], AbstractContextManager[Source]]


class Draft(NamedTuple):
    """A file that has been read, and is not yet staged."""

    content: Path | bytes  # the folder of what it would store, or just its Parquet
    stamp: str  # from before it was read
    result: Converted
    used: dict[str, str]
    warnings: list[str]


class Member(NamedTuple):
    file: Found
    stamp: str
    source: Source
    table: Table


def stamp_of(path: Path) -> str:
    status = path.stat()
    return f"{status.st_ino}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def drafts(files: Iterable[Found], opened: Opener, percent: float, is_kept: bool) -> dict[Found, Draft]:
    """The drafts of the files that can be converted together. They have content only if it `is_kept`."""
    small = [
        each
        for each in files
        if each.is_data and TABLES.fullmatch(each.path.name) and each.path.stat().st_size <= LARGEST_BYTES
    ]
    found: dict[Found, Draft] = {}
    with seldom_collecting_garbage():
        for group in _groups(small, opened) if len(small) >= FEWEST_FILES else ():
            with suppress(InputError, duckdb.Error):
                while len(group) > 1:
                    try:
                        found |= _convert(group, opened, percent, is_kept)
                        break
                    except PartsError as error:
                        group = [member for part, member in enumerate(group) if part not in error.parts]
    return found


def _groups(files: list[Found], opened: Opener) -> Iterator[list[Member]]:
    """Files whose tables have the same columns."""
    groups: dict[object, list[Member]] = {}
    cells = 0
    with opened(files[0]) as first:
        for file in files:
            source = first.apart(path=file.path, folders=file.folders, is_gathering=True)
            stamp, table = stamp_of(file.path), None
            with suppress(InputError, duckdb.Error, UnicodeError):
                table = detect.gathered(source)
            if table and table.rows and not any(problem is not None for _, problem, _ in table.rows):
                shape = (
                    repr(replace(table, rows=None)),
                    file.named_kind,
                    tuple(source.surroundings),
                    source.used.get("encoding"),
                )
                groups.setdefault(shape, []).append(Member(file, stamp, source, table))
                cells += len(table.rows) * len(table.headers)
            if cells > MOST_CELLS:
                yield from groups.values()
                groups, cells = {}, 0
    yield from groups.values()


def _convert(group: list[Member], opened: Opener, percent: float, is_kept: bool) -> dict[Found, Draft]:
    with opened(group[0].file) as source:
        source.used |= group[0].source.used
        table = detect.laid_out(source, _joined(source, group))
        result = convert_table(source, table, percent, group[0].file.named_kind)
        data = pq.read_table(source.scratch.parent / DATA)
    date = KINDS[result.kind].date_column
    parts = data.group_by("part").aggregate([("part", "count"), (date, "min"), (date, "max")]).sort_by("part")
    data = data.take(pc.sort_indices(data["part"])).drop_columns("part").combine_chunks()
    counts = parts["part_count"].to_pylist()
    slices = map(data.slice, itertools.accumulate(counts, initial=0), counts)
    with ThreadPoolExecutor(2) as pool:
        contents = list(pool.map(lambda rows: _parquet(rows, date) if is_kept else b"", slices))
    found = dict[Found, Draft]()
    shared = [f"of {len(group):,} files like this one: {each}" for each in source.warnings]
    for part, content in zip(parts.to_pylist(), contents, strict=True):
        member, rows = group[part["part"]], part["part_count"]
        first, last = (part[name] and str(part[name]) for name in (f"{date}_min", f"{date}_max"))
        digest, assumed = hashlib.sha256(content).hexdigest(), member.source.assumed | result.assumed
        own = replace(
            result, rows=rows, stored_sha256=digest, first_date=first, last_date=last, assumed=assumed
        )
        offered = offered_settings(member.file.path, source.settings)
        used = source.used | {name: offered.get(name, "") for name in OF_A_FILE if name in source.used}
        warnings = member.source.warnings + ([] if found else shared)
        found[member.file] = Draft(content, member.stamp, own, used | member.source.used, warnings)
    return found


def _joined(source: Source, group: list[Member]) -> Table:
    """All their rows, each with the columns that its own file's path gives."""
    rows = (
        (part * PART + line, None, [*cells, *around])
        for part, member in enumerate(group)
        for around in [member.source.surroundings.values()]
        for line, _, cells in member.table.rows or ()
    )
    first = group[0].table
    headers = first.headers + first.free_names(group[0].source.surroundings)
    of_path = frozenset(range(len(first.headers), len(headers)))
    joined = table_of_rows(source, first.format, headers, rows)
    table = replace(first, headers=headers, rows=None, sql=joined.sql, is_small=joined.is_small)
    return replace(table, outer=table.outer | of_path, of_path=of_path, has_parts=True)


def _parquet(rows: pa.Table, date: str | None) -> bytes:
    output = pa.BufferOutputStream()
    pq.write_table(rows, output, store_schema=False, use_dictionary=False, write_statistics=[date])
    return bytes(output.getvalue().to_pybytes())
