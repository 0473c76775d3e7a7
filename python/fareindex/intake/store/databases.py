"""A DuckDB or SQLite file as input: each table or view that holds input is loaded like a file."""

import functools
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.errors import InputError
from fareindex.intake import detect
from fareindex.intake.formats import compressed, sqlite
from fareindex.intake.meaning import columns
from fareindex.intake.meaning.expressions import check_query
from fareindex.intake.store.discover import Found
from fareindex.intake.store.together import Opener
from fareindex.intake.table import SAMPLE_ROWS, Sheet, Source, Table, bare_name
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
    schema: str  # blank for SQLite
    name: str
    is_view: bool

    def __str__(self) -> str:
        return f"{self.schema}.{self.name}".lstrip(".").replace("/", "_")

    @property
    def named_kind(self) -> str | None:
        return self.name.lower() if self.name.lower() in KINDS else None

    @property
    def sql(self) -> str:
        return f"from {identifier(self.schema or sqlite.JOINED)}.{identifier(self.name)}"


def is_database(path: Path) -> bool:
    """A checksum, the letters DUCK, and a version number, whose zero bytes no text has."""
    start = compressed.head(path, 20)
    return start[8:12] == b"DUCK" and start[16:] == bytes(4)


def parts(file: Found, opened: Opener, select: str | None, folder: Path) -> Iterator[Found]:
    """The file itself, or else the relations of a database, each exported to `folder` in its turn."""
    main = re.sub(r"(\.wal|-wal|-shm|-journal)$", "", str(file.path))
    if main != str(file.path) and Path(main).is_file():
        yield Found(file.path, None, False, why_not="it is read with its database")
    elif file.is_data and ((is_sqlite := sqlite.is_sqlite(file.path)) or is_database(file.path)):
        folder.mkdir(parents=True, exist_ok=True)
        content = folder / "copy.duckdb" if is_sqlite else file.path
        if is_sqlite:
            sqlite.copy(file.path, content)
        with _connected(content, folder) as connection:
            database = Database(
                connection, file, folder / f"{'SQLite' if is_sqlite else 'DuckDB'}.parquet", opened
            )
            yield from [database.selected(select)] if select else database.relations()
    else:
        yield file


@dataclass
class Database:
    connection: duckdb.DuckDBPyConnection
    file: Found
    export: Path  # named after the kind of database
    opened: Opener

    @functools.cached_property
    def listed(self) -> list[Relation]:
        found = self.connection.execute("""
            select table_schema, table_name, table_type = 'VIEW' from system.information_schema.tables
            where table_catalog = system.main.current_database() order by all
        """).fetchall()
        if self.export.stem == "SQLite":
            return [Relation("", name, False) for schema, name, _ in found if schema == sqlite.JOINED]
        return [Relation(*row) for row in found]

    def selected(self, query: str) -> Found:
        try:
            check_query(
                self.connection, query, {each.name.lower() for each in self.listed if not each.is_view}
            )
        except ValueError as error:
            raise InputError(f"{self.file.path}: the mapping's select cannot be used: {error}.") from None
        return self._exported("select", f"from ({query.rstrip('; ')}\n) order by all", None)

    def relations(self) -> Iterator[Found]:
        why_not = self._passed_over()
        unknown = [each for each in self.listed if "not recognised" in why_not.get(each, "")]
        names = ", ".join(repr(str(each)) for each in unknown[:LISTED]) + (
            ", ..." if unknown[LISTED:] else ""
        )
        notes = [
            Found(self.file.path / str(each), None, False, why_not=why_not[each])
            for each in why_not
            if each not in unknown
        ]
        if len(why_not) == len(self.listed):
            lack = f"{self.file.path}: no table or view holds tickets, offers or fx."
            lack += f" It has {names}." if names else ""
            raise InputError("\n".join([lack, *(f"{each.path}: {each.why_not}" for each in notes)]))
        for each in (each for each in self.listed if each not in why_not):
            # A view may give its rows in any order, and the same rows must be seen to be the same.
            yield self._exported(str(each), each.sql + " order by all" * each.is_view, each.named_kind)
        yield from notes
        if unknown:
            yield Found(
                self.file.path, None, False, why_not=f"{names}, whose columns are not those of any input"
            )

    def _passed_over(self) -> dict[Relation, str]:
        """The relations that are not to be read, each with its reason.

        One that is named for a kind stands for it, so that its copies and backups are not loaded too.
        """
        named = {each.named_kind for each in self.listed}
        # Many things are named `sales` or `prices`, so that name alone is not enough.
        tried = {
            each: self._tried(each) for each in self.listed if each.named_kind in (None, "sales", "prices")
        }
        why_not, fares = dict[Relation, str](), list[Relation]()
        for each, (kind, why) in tried.items():
            if kind in named - {None, each.named_kind} and "not recognised" not in why:
                why_not[each] = f"a table is named {kind}, and that is read instead."
            elif kind == "offers" and "not recognised" not in why:
                fares.append(each)
            elif why and (each.named_kind != "prices" or "not recognised" in why):
                why_not[each] = why
        kept = self._picked(fares) if len(fares) > 1 else fares
        is_alone = len(why_not) + len(fares) == len(self.listed)
        for each in fares:
            # The best table of fares is read even if it has a fault, so that its refusal is seen.
            why = tried[each][1]
            if each not in kept or ("lacks" in why and not is_alone):
                why_not[each] = why or "it repeats or sums up another table, or has other columns."
        return why_not

    def _picked(self, fares: list[Relation]) -> list[Relation]:
        with self.opened(self.file) as source:
            source.export = self.export
            kept = {sheet.name for sheet in source.pick(source, list(map(self._sheet, fares)))}
        return [each for each in fares if str(each) in kept]

    def _exported(self, name: str, query: str, named_kind: str | None) -> Found:
        place = self.file.path / name
        _export(self.connection, place, query, self.export)
        return Found(
            place, named_kind, True, self.export, folders=(bare_name(self.file.path), *self.file.folders)
        )

    def _sample(self, relation: Relation, source: Source) -> Table:
        self._exported(str(relation), f"{relation.sql} limit {10 * SAMPLE_ROWS}", None)
        return detect.read(source, self.export, native=True)

    def _sheet(self, relation: Relation) -> Sheet:
        (size,) = self.connection.execute(f"select count(*) {relation.sql}").fetchall()[0]
        return Sheet(
            str(relation),
            size,
            tuple(self.connection.sql(relation.sql).columns),
            functools.partial(self._sample, relation),
        )

    def _tried(self, relation: Relation) -> tuple[str | None, str]:
        """The kind that a sample of its rows is nearest to, and why it could not be read as that."""
        place, kind = self.file.path / str(relation), None
        try:
            with self.opened(self._exported(str(relation), f"{relation.sql} limit 0", None)) as source:
                table, match = columns.attempt(source, self._sample(relation, source), relation.named_kind)
                kind = match.kind.name
                columns.confirmed(source, table, match)
        except InputError as error:
            return kind, str(error).removeprefix(f"{place}: ")
        return kind, ""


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
