"""A SQLite file's tables, copied into DuckDB so that both kinds of database are read the same way."""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

import duckdb
import pyarrow as pa

from fareindex.errors import InputError
from fareindex.intake.formats import compressed
from fareindex.intake.table import BATCH_ROWS
from fareindex.intake.values import words
from fareindex.sql import identifier

MAGIC = b"SQLite format 3\0"
# A column that mixes numbers and text is text.
TYPES = {("integer",): "integer", ("real",): "real", ("integer", "real"): "real"}
ARROW_TYPES = {"integer": pa.int64(), "real": pa.float64(), "text": pa.string()}
JOINED = "joined"  # the schema of the views that give each row the columns of the rows that it refers to
MOST_TABLES, MOST_JOINS = 200, 12
TABLES = """
    select name from sqlite_master
    where type = 'table' and name not glob 'sqlite_*' and sql not like 'create virtual%'
"""
Columns = dict[str, list[str]]  # of each table


def is_sqlite(path: Path) -> bool:
    return compressed.head(path, len(MAGIC)) == MAGIC


def copy(path: Path, target: Path) -> None:
    """Even a reader writes beside a database that has a log, so it is a copy of the file that is opened."""
    own = target.with_suffix(".sqlite")
    for side in ("", "-wal", "-journal"):
        if Path(f"{path}{side}").exists():
            shutil.copyfile(f"{path}{side}", f"{own}{side}")
    try:
        with closing(sqlite3.connect(own)) as source, duckdb.connect(target) as connection:
            source.text_factory = lambda text: text.decode(errors="replace")
            source.execute("pragma trusted_schema = off")
            tables = [name for (name,) in source.execute(TABLES)]
            if len(tables) > MOST_TABLES:
                raise InputError(f"{path}: it has {len(tables):,} tables; the limit is {MOST_TABLES}.")
            columns = {name: _copy_table(source, connection, name) for name in tables}
            parents = {name: list(_parents(source, name, columns)) for name in tables}
            connection.execute(f"create schema {JOINED}")
            for name in tables:
                connection.execute(
                    f"create view {JOINED}.{identifier(name)} as {_joined(name, columns, parents)}"
                )
    except (sqlite3.Error, duckdb.Error, pa.ArrowException, UnicodeError) as error:
        cause = str(error)[:200]
        raise InputError(
            f"{path}: the SQLite database is damaged, cut short or encrypted ({cause})."
        ) from None


def _copy_table(source: sqlite3.Connection, connection: duckdb.DuckDBPyConnection, table: str) -> list[str]:
    names = [name for (name,) in source.execute("select name from pragma_table_info(?)", [table])]
    kinds = ", ".join(f"group_concat(distinct nullif(typeof({identifier(name)}), 'null'))" for name in names)
    found = source.execute(f"select {kinds} from {identifier(table)}").fetchone()
    types = [TYPES.get(tuple(sorted((each or "").split(","))), "text") for each in found]
    cells = ", ".join(f"cast({identifier(name)} as {type})" for name, type in zip(names, types, strict=True))
    schema = pa.schema(zip(names, map(ARROW_TYPES.get, types), strict=True))
    connection.from_arrow(schema.empty_table()).create(identifier(table))
    rows = source.execute(f"select {cells} from {identifier(table)}")
    while batch := rows.fetchmany(BATCH_ROWS):
        arrow = pa.table(list(zip(*batch, strict=True)), schema=schema)
        connection.from_arrow(arrow).insert_into(identifier(table))
    return names


def _joined(table: str, columns: Columns, parents: dict[str, list[tuple[str, str, str]]]) -> str:
    """A table with its parents and theirs.

    A parent's column is named like `searches.origin`, or like `origin_id.code` if the parent has two roles.
    """
    cells, joins = ["t0.*"], list[str]()
    waiting: list[tuple[str, tuple[str, ...]]] = [(table, (table,))]  # each with the tables that lead to it
    for place, (name, line) in enumerate(waiting):
        for own, parent, key in parents[name]:
            is_twice = sum(other == parent for _, other, _ in parents[name]) > 1
            is_joined = parent in line or (not is_twice and any(parent == each for each, _ in waiting))
            if is_joined or len(joins) == MOST_JOINS:
                continue
            its, prefix = f"t{len(waiting)}", own.removesuffix("_id") if is_twice else parent
            waiting.append((parent, (*line, parent)))
            cells += [
                f"{its}.{identifier(each)} as {identifier(f'{prefix}.{each}')}" for each in columns[parent]
            ]
            condition = f"t{place}.{identifier(own)}::varchar = {its}.{identifier(key)}::varchar"
            joins.append(f"left join main.{identifier(parent)} as {its} on {condition}")
    return (
        f"select {', '.join(cells)} from main.{identifier(table)} as t0 {' '.join(joins)} order by t0.rowid"
    )


def _parents(source: sqlite3.Connection, table: str, columns: Columns) -> Iterator[tuple[str, str, str]]:
    """Each column that refers to another table's row, with that table and its key.

    A reference is declared, or else its name implies it, as `sub_id` does `subscriptions`.
    """
    listed = source.execute('select "from", lower("table"), "to" from pragma_foreign_key_list(?)', [table])
    declared = {own: (parent, key) for own, parent, key in listed}
    for own in columns[table]:
        found = []
        for parent in (each for each in columns if each != table):
            is_declared = own in declared and declared[own][0] == parent.lower()
            if is_declared or (own not in declared and words.refers_to(own, parent)):
                primary = source.execute("select name from pragma_table_info(?) where pk", [parent])
                keys = [declared[own][1] if is_declared else own, *(name for (name,) in primary), "id"]
                keys = [key for key in keys if key in columns[parent] and _is_unique(source, parent, key)]
                found += [(own, parent, key) for key in keys[:1]]
        if found:  # `route_id` is of `routes`, and not of `route_alerts`
            yield min(found, key=lambda each: len(each[1]))


def _is_unique(source: sqlite3.Connection, table: str, column: str) -> bool:
    query = f"select count(distinct {identifier(column)}) = count(*) from {identifier(table)}"
    return bool(source.execute(query).fetchone()[0])
