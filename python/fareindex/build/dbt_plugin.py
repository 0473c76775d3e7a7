"""The dbt-duckdb plugin that ties any dbt command, a bare `dbt build` too, to a workspace."""

import os
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.flags import get_flags
from duckdb import DuckDBPyConnection

from fareindex.build import snapshot, sources
from fareindex.build.plan import Plan
from fareindex.build.project import Project
from fareindex.sql import file_literal, identifier, literal
from fareindex.workspace import Workspace

# `fareindex run` gives the as-of date here, because a changed --vars makes dbt parse the project again.
AS_OF = "FAREINDEX_AS_OF"

# The workspace's lock, held until the process ends or `fareindex run` lets go.
held = ExitStack()


class Plugin(BasePlugin):
    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        flags = get_flags()
        workspace = Workspace.open(Path(creds.path).parent)
        held.enter_context(workspace.lock())
        overrides = {"as_of": os.environ.get(AS_OF)} | dict(getattr(flags, "VARS", None) or {})
        project = Project(Path(getattr(flags, "PROJECT_DIR", None) or ".").resolve())
        self.plan = Plan.make(workspace, project, "duckdb", overrides)

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        self.connection = conn
        conn.execute(f"begin; create schema if not exists {sources.SCHEMA}")
        for source in sources.prepare(self.plan):
            conn.execute(f"create or replace view {sources.SCHEMA}.{source.name} as {_select(source)}")
        conn.execute("commit")

    def store(self, target_config: TargetConfig) -> None:
        """Called by the macro `save_results`, with that macro's arguments as the config."""
        snapshot.save(self.plan, self, **target_config.config)

    def write_parquet(self, query: str, folder: Path, partition_by: str | None) -> None:
        folder.mkdir()
        if partition_by:
            destination = f"{literal(folder)} (format parquet, partition_by ({partition_by}))"
        else:
            destination = literal(folder / "data.parquet")
        with self.connection.cursor() as cursor:
            cursor.execute(f"copy ({query}) to {destination}")


def _select(source: sources.Source) -> str:
    columns = [identifier(name) for name in source.columns]
    options = "hive_partitioning = false"
    if source.is_delivered:
        columns.append("delivery_id")
        options = "union_by_name = true, hive_partitioning = true, hive_types_autocast = false"
    files = ", ".join(map(file_literal, source.files))
    return f"select {', '.join(columns)} from read_parquet([{files}], {options})"
