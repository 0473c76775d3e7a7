"""A DuckDB file as input: each of its tables and views that holds input is loaded like a file of its own."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.errors import InputError
from fareindex.intake import detect
from fareindex.intake.convert.conversion import opened
from fareindex.intake.formats import compressed
from fareindex.intake.meaning import columns
from fareindex.intake.settings import Settings
from fareindex.intake.store.discover import Found
from fareindex.sql import identifier
from fareindex.workspace.contract import KINDS

BATCH_ROWS = 2**17
LISTED = 20
# A view is a query that someone else wrote. It can read the database, and nothing more.
SEALED = """
    set timezone = 'UTC'; set enable_progress_bar = false;
    set autoload_known_extensions = false; set python_enable_replacements = false;
    set enable_external_access = false; set lock_configuration = true
"""


class Relation(NamedTuple):
    schema: str
    name: str
    is_view: bool

    def __str__(self) -> str:
        return f"{self.schema}.{self.name}".replace("/", "_")

    @property
    def named_kind(self) -> str | None:
        return self.name.lower() if self.name.lower() in KINDS else None

    @property
    def sql(self) -> str:
        return f"from {identifier(self.schema)}.{identifier(self.name)}"


def is_database(path: Path) -> bool:
    """A checksum, the letters DUCK, and a version number, whose zero bytes no text has."""
    start = compressed.head(path, 20)
    return start[8:12] == b"DUCK" and start[16:] == bytes(4)


def parts(file: Found, settings: Settings, folder: Path) -> Iterator[Found]:
    """The file itself, or else the relations of a database, each exported to `folder` in its turn."""
    if file.path.suffix == ".wal" and file.path.with_suffix("").is_file():
        yield Found(file.path, None, False, why_not="it is read with its database")
    elif file.is_data and is_database(file.path):
        folder.mkdir(parents=True, exist_ok=True)
        with _connected(file.path, folder) as connection:
            yield from _relations(connection, file.path, settings, folder)
    else:
        yield file


def _relations(
    connection: duckdb.DuckDBPyConnection, path: Path, settings: Settings, folder: Path
) -> Iterator[Found]:
    listed = connection.execute("""
        select table_schema, table_name, table_type = 'VIEW' from system.information_schema.tables
        where table_catalog = system.main.current_database() order by all
    """)
    relations, export = [Relation(*row) for row in listed.fetchall()], folder / "relation.parquet"
    # A table that is named for a kind stands for it, so that its copies and backups are not loaded too.
    named = {each.named_kind for each in relations}
    unused = []
    for relation in relations:
        place = path / str(relation)
        if relation.named_kind in (None, "sales"):  # a common name for other things too
            try:
                _export(connection, place, f"{relation.sql} limit 0", export)
                with opened(place, settings, folder, export) as source:
                    kind = columns.choose(source, detect.read(source, export, native=True), None).kind.name
                if kind in named - {relation.named_kind}:
                    raise InputError(f"{place}: a table is named {kind}, and that is read instead.")
            except InputError as error:
                unused.append((relation, str(error)))
                continue
        # A view may give its rows in any order, and the same rows must be seen to be the same.
        _export(connection, place, relation.sql + " order by all" * relation.is_view, export)
        yield Found(place, relation.named_kind, True, export)
    unknown = [str(relation) for relation, why in unused if "not recognised" in why]
    names = ", ".join(map(repr, unknown[:LISTED])) + (", ..." if len(unknown) > LISTED else "")
    near = [(path / str(relation), why) for relation, why in unused if "not recognised" not in why]
    if len(unused) == len(relations):
        lack = f"{path}: no table or view is named tickets, offers or fx, or has their columns."
        raise InputError("\n".join([lack + f" It has {names}." * bool(names), *(why for _, why in near)]))
    for place, why in near:
        yield Found(place, None, False, why_not=why.removeprefix(f"{place}: "))
    if unknown:
        yield Found(path, None, False, why_not=f"{names}, whose columns are not those of any input")


@contextmanager
def _connected(path: Path, folder: Path) -> Iterator[duckdb.DuckDBPyConnection]:
    try:
        config = {"temp_directory": str(folder / "spill"), "autoinstall_known_extensions": "false"}
        with duckdb.connect(path.absolute(), read_only=True, config={**config}) as connection:
            connection.execute(SEALED)
            yield connection
    except duckdb.Error as error:
        if isinstance(error, duckdb.ConnectionException) or "set lock" in str(error):
            raise InputError(
                f"{path}: another program has this database open for writing. Close it there, and try again."
            ) from None
        raise InputError(
            f"{path}: the database is damaged, cut short, encrypted or from a later DuckDB ({_cause(error)})."
        ) from None


def _export(connection: duckdb.DuckDBPyConnection, place: Path, query: str, target: Path) -> None:
    """The connection can write no file, so the rows pass through Arrow, a batch at a time."""
    try:
        batches = connection.sql(query).to_arrow_reader(BATCH_ROWS)
        with target.open("wb") as file, pq.ParquetWriter(file, batches.schema) as writer:
            for batch in batches:
                writer.write_batch(batch)
    except (duckdb.Error, pa.ArrowException, OSError) as error:
        if isinstance(error, OSError) and error.errno:
            raise  # the disk's fault, not the database's
        if isinstance(error, duckdb.PermissionException) or "disabled by configuration" in str(error):
            raise InputError(
                f"{place}: the view reads something outside the database, which is not allowed. "
                "Make it a table, or load its files themselves."
            ) from None
        is_damage = isinstance(error, duckdb.IOException | OSError)
        fault = "the database is damaged or cut short" if is_damage else "it cannot be read"
        raise InputError(f"{place}: {fault} ({_cause(error)}).") from None


def _cause(error: Exception) -> str:
    return " ".join(str(error).partition("\n")[0].split())[:200].rstrip(".")
