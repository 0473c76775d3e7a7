"""A SQLite file's tables, copied into DuckDB so that both kinds of database are read the same way."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import duckdb
import pyarrow as pa

from fareindex.errors import InputError
from fareindex.intake.formats import compressed
from fareindex.intake.table import BATCH_ROWS
from fareindex.sql import identifier

MAGIC = b"SQLite format 3\0"
# A column that mixes numbers and text is text.
TYPES = {("integer",): pa.int64(), ("real",): pa.float64(), ("integer", "real"): pa.float64()}
JOINED = "joined"  # the schema of the views that give each row the columns of the rows that it refers to
MOST_TABLES = 200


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
            listed = "select name from sqlite_master where type = 'table' and name not like 'sqlite\\_%' escape '\\'"
            tables = [name for (name,) in source.execute(f"{listed} and sql not like 'create virtual%'")]
            if len(tables) > MOST_TABLES:
                raise InputError(f"{path}: it has {len(tables):,} tables; the limit is {MOST_TABLES}.")
            columns = {name: _copy_table(source, connection, name) for name in tables}
            connection.execute(f"create schema {JOINED}")
            for name in tables:
                connection.execute(
                    f"create view {JOINED}.{identifier(name)} as {_joined(source, name, columns)}"
                )
    except (sqlite3.Error, duckdb.Error, pa.ArrowException) as error:
        raise InputError(
            f"{path}: the SQLite database is damaged, cut short or encrypted ({str(error)[:200]})."
        ) from None


def _copy_table(source: sqlite3.Connection, connection: duckdb.DuckDBPyConnection, table: str) -> list[str]:
    names = [name for (name,) in source.execute("select name from pragma_table_info(?)", [table])]
    kinds = ", ".join(f"group_concat(distinct nullif(typeof({identifier(name)}), 'null'))" for name in names)
    found = source.execute(f"select {kinds} from {identifier(table)}").fetchone()
    types = [TYPES.get(tuple(sorted((each or "").split(","))), pa.string()) for each in found]
    cast = {pa.string(): "text", pa.float64(): "real", pa.int64(): "integer"}
    cells = ", ".join(
        f"cast({identifier(name)} as {cast[type]})" for name, type in zip(names, types, strict=True)
    )
    rows, schema = (
        source.execute(f"select {cells} from {identifier(table)}"),
        pa.schema(zip(names, types, strict=True)),
    )
    connection.from_arrow(schema.empty_table()).create(identifier(table))
    while batch := rows.fetchmany(BATCH_ROWS):
        connection.from_arrow(pa.table(list(zip(*batch, strict=True)), schema=schema)).insert_into(
            identifier(table)
        )
    return names


def _joined(source: sqlite3.Connection, table: str, columns: dict[str, list[str]]) -> str:
    """A table with its parents and theirs. A parent's column is named like `searches.origin`."""
    cells, joins, waiting = ["t.*"], [], [("t", table)]
    for alias, name in waiting:
        for own, parent, key in _parents(source, name, columns):
            if parent not in (each for _, each in waiting):
                its = f"t{len(waiting)}"
                waiting.append((its, parent))
                cells += [
                    f"{its}.{identifier(each)} as {identifier(f'{parent}.{each}')}"
                    for each in columns[parent]
                ]
                joins.append(
                    f"left join main.{identifier(parent)} as {its} on {alias}.{identifier(own)}::varchar = {its}.{identifier(key)}::varchar"
                )
    return f"select {', '.join(cells)} from main.{identifier(table)} as t {' '.join(joins)} order by t.rowid"


def _parents(
    source: sqlite3.Connection, table: str, columns: dict[str, list[str]]
) -> list[tuple[str, str, str]]:
    """Its declared references to another table's key, and those that a name such as `search_id` implies."""
    declared = dict(source.execute('select "from", lower("table") from pragma_foreign_key_list(?)', [table]))
    found = []
    for parent in columns:
        keys = [
            name for (name,) in source.execute("select name from pragma_table_info(?) where pk", [parent])
        ]
        stems = {parent.lower().removesuffix(end) for end in ("", "s", "es")}
        stems |= {stem.rpartition("_")[2] for stem in stems}
        for own in columns[table] if len(keys) == 1 and parent != table else ():
            is_implied = (
                own not in declared
                and own.lower().removesuffix("_id") in stems
                and own.lower().endswith("_id")
            )
            if declared.get(own) == parent.lower() or is_implied:
                found.append((own, parent, keys[0]))
    return found
