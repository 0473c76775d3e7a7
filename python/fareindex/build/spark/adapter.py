"""dbt-spark's adapter, with the calls that tie a build to a workspace. The `spark__` macros make them.

It speaks to Spark only in SQL and through files in the workspace, so a session and a Thrift server are alike.
"""

import contextlib
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any, ClassVar

import pyarrow as pa
import pyarrow.parquet as pq
from dbt.adapters.base import BaseRelation, available
from dbt.adapters.spark import Plugin, impl
from dbt_common.exceptions import DbtRuntimeError
from duckdb import DuckDBPyRelation

from fareindex import sql
from fareindex.build import seed_tables, snapshot, sources
from fareindex.build.plan import Plan
from fareindex.build.spark import time_zones
from fareindex.build.spark.store import Store
from fareindex.errors import FareindexError

SPARK_TYPES = {
    pa.string(): "string",
    pa.int32(): "int",
    pa.int64(): "bigint",
    pa.float64(): "double",
    pa.bool_(): "boolean",
    pa.date32(): "date",
    # Stored times have no zone. Read in a UTC session, they keep their clock reading.
    pa.timestamp("us"): "timestamp",
}


# dbt finds an adapter's package from the name of its class.
class SparkAdapter(impl.SparkAdapter):
    plan: ClassVar[Plan]
    store: ClassVar[Store]
    prepared: ClassVar[dict[str, sources.Source]]
    time_zones: str

    def __init__(self, config: Any, mp_context: Any) -> None:
        super().__init__(config, mp_context)
        config.cli_vars = config.cli_vars | self.plan.changed_vars
        credentials = config.credentials
        self.properties = dict(credentials.server_side_parameters)
        if credentials.method == "thrift":
            # Without the prefix, the server accepts a property and ignores it.
            credentials.server_side_parameters = {f"set:hiveconf:{k}": v for k, v in self.properties.items()}

    @available
    def check_properties(self) -> None:
        """In another time zone, say, every model would build, and give wrong flight dates."""
        for name, wanted in self.properties.items():
            found = self.execute(f"set {name}", fetch=True)[1][0][1]
            if str(found) != wanted:
                raise DbtRuntimeError(f"Spark has {name} = {found}, and the models need {wanted}.")
        self.time_zones = self.execute(time_zones.VERSION, fetch=True)[1][0][0]
        if query := time_zones.noons_query(self.plan):
            self.write_parquet(query, folder := self.store.folder / "noons", None)
            try:
                time_zones.require_agreement(self.plan, folder, self.time_zones)
            except FareindexError as error:
                raise DbtRuntimeError(str(error)) from None

    def create_schema(self, relation: BaseRelation) -> None:
        location = _literal(self.store.location(str(relation.schema)))
        self.execute(f"create schema if not exists {relation.schema} location {location}")

    @available
    def present_sources(self, relations: list[BaseRelation]) -> None:
        """Make each named source readable, and drop the schemas of this workspace's abandoned builds."""
        self.store.unseal()
        _, schemas = self.execute(f"show schemas like '{self.store.schema_prefix}_*'", fetch=True)
        for (schema,) in schemas:
            if not schema.startswith(self.store.schema):
                self.execute(f"drop schema {schema} cascade")
        self.create_schema(relations[0])
        for relation in relations:
            source = self.prepared[str(relation.identifier)]
            if source.is_delivered:
                self._present_deliveries(relation, source.files)
            else:
                self._present_rows(relation, pq.read_table(source.files[0]))

    @available
    def present_seed(self, relation: BaseRelation, name: str) -> int:
        (path,) = (seed.path for seed in seed_tables.prepare(self.plan) if seed.name == name)
        rows = pq.read_table(path)
        self._present_rows(relation, rows)
        return rows.num_rows

    @available
    def run_python_model(self, relation: BaseRelation, compiled_code: str) -> None:
        """Run the model here, which dbt-spark can do only on Databricks. What it reads must be small."""

        def read(name: str) -> DuckDBPyRelation:
            folder = self._folder(relation).with_suffix(".input")
            self.write_parquet(f"select * from {name}", folder, None)
            return session.from_arrow(pq.read_table(folder))

        module: dict[str, Any] = {}
        exec(compiled_code, module)
        with sql.connect() as session:
            self._present_rows(relation, module["model"](module["dbtObj"](read), session).to_arrow_table())

    @available
    def save_results(self, arguments: dict[str, Any]) -> None:
        snapshot.save(self.plan, self, **arguments)

    def write_parquet(self, query: str, folder: Path, partition_by: str | None) -> None:
        if not partition_by:
            self.execute(f"insert overwrite directory {_literal(folder)} using parquet {query}")
            return
        # Only a table can be partitioned. One with a location of its own leaves its files when dropped.
        table = f"{self.store.schema}.saved_results"
        self.execute(
            f"create table {table} using parquet partitioned by ({partition_by}) "
            f"location {_literal(folder)} as {query}"
        )
        self.execute(f"drop table {table}")
        folder.mkdir(exist_ok=True)

    def _present_rows(self, relation: BaseRelation, rows: pa.Table) -> None:
        folder = self._folder(relation)
        is_new = not folder.exists()
        folder.mkdir(parents=True, exist_ok=True)
        pq.write_table(rows, folder / "data.parquet")
        if is_new:
            columns = _columns(rows.schema)
            self.execute(
                f"create table {relation}__rows ({columns}) using parquet location {_literal(folder)}"
            )
            self.execute(self.execute_macro("broadcast_view", kwargs={"relation": relation}))

    def _present_deliveries(self, relation: BaseRelation, files: list[Path]) -> None:
        """A table over links to the stored files, so that no statement can reach the files themselves."""
        folder = self._folder(relation)
        shutil.rmtree(folder, ignore_errors=True)
        for path in files:
            (folder / path.parent.name).mkdir(parents=True)
            (folder / path.parent.name / path.name).symlink_to(path)
        columns = _columns(pq.read_schema(files[0]))
        self.execute(
            f"create table if not exists {relation} ({columns}, delivery_id string) "
            f"using parquet partitioned by (delivery_id) location {_literal(folder)}"
        )
        self.execute(f"repair table {relation} sync partitions")

    def _folder(self, relation: BaseRelation) -> Path:
        return self.store.location(str(relation.schema)) / str(relation.identifier)


@contextlib.contextmanager
def installed(plan: Plan, store: Store) -> Iterator[None]:
    SparkAdapter.plan, SparkAdapter.store = plan, store
    SparkAdapter.prepared = {source.name: source for source in sources.prepare(plan)}
    original, Plugin.adapter = Plugin.adapter, SparkAdapter  # type: ignore[assignment, unused-ignore]
    try:
        yield
    finally:
        Plugin.adapter = original


def _columns(schema: pa.Schema) -> str:
    return ", ".join(f"`{field.name}` {SPARK_TYPES[field.type]}" for field in schema)


def _literal(path: Path) -> str:
    return "'file://" + str(path).replace("'", "\\'") + "'"
