"""The dbt-duckdb plugin that ties any dbt command, a bare `dbt build` too, to a workspace."""

import atexit
import fcntl
import os
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import Any, ClassVar, NamedTuple

import duckdb
import pyarrow.parquet as pq
from dbt.adapters.duckdb.plugins import BasePlugin
from dbt.adapters.duckdb.utils import TargetConfig
from dbt.adapters.factory import get_adapter_by_type
from dbt.flags import get_flags
from duckdb import DuckDBPyConnection

from fareindex.build import snapshot, sources
from fareindex.build.plan import Plan
from fareindex.errors import BusyError, FareindexError
from fareindex.sql import identifier, literal
from fareindex.workspace import Workspace, stored_inputs
from fareindex.workspace.scans import scan

# Under a bare dbt command, the workspace's lock is held until the process ends.
held = ExitStack()


class Session(NamedTuple):
    plan: Plan
    sources: list[sources.Source]

    @classmethod
    def open(cls, plan: Plan) -> "Session":
        plan.workspace.require_usable_path()
        _require_no_reader(plan.workspace)
        stored_inputs.require(plan.workspace, plan.deliveries, remember=True)
        return cls(plan, sources.prepare(plan))


class Plugin(BasePlugin):
    # Set by `fareindex run`. Under a bare dbt command, the plugin makes its own.
    given: ClassVar[Session | None] = None
    # They are built in, and DuckDB does not tell their own version.
    time_zones = f"those of DuckDB {duckdb.__version__}"

    def update_connection_config(self, creds: Any, config: dict[str, Any]) -> None:
        try:
            self.plan, self.sources = self.given or Session.open(_plan_for_dbt(Path(creds.path).parent))
        except FareindexError as error:
            if _is_dbt_command():
                # dbt would print a traceback, and has exit codes of its own. Nothing is open yet.
                print(f"Error: {error}", file=sys.stderr, flush=True)
                atexit._run_exitfuncs()
                os._exit(error.exit_code)
            raise
        # dbt has parsed the project by now, so other vars cost no new parse.
        settings: Any = get_adapter_by_type("duckdb").config
        settings.cli_vars = settings.cli_vars | self.plan.changed_vars

    def configure_connection(self, conn: DuckDBPyConnection) -> None:
        self.connection = conn
        # Set here, and not in the profile, where dbt would set them again for each model.
        conn.execute("set global timezone = 'UTC'; attach if not exists ':memory:' as working")
        conn.execute(f"begin; create schema if not exists {sources.SCHEMA}")
        query = "select view_name from duckdb_views() where schema_name = ?"
        views = {name for (name,) in conn.execute(query, [sources.SCHEMA]).fetchall()}
        for source in self.sources:
            # The small sources are copied, so that the warehouse's views outlast the scratch folder.
            name, kind = f"{sources.SCHEMA}.{source.name}", "view" if source.is_delivered else "table"
            if kind == "table" and source.name in views:
                conn.execute(f"drop view {name}")
            conn.execute(f"create or replace {kind} {name} as {_select(source)}")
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


def _plan_for_dbt(path: Path) -> Plan:
    workspace, flags = Workspace.open(path), get_flags()
    held.enter_context(workspace.lock())
    seeds = os.environ.get("FAREINDEX_SEEDS")
    return Plan.make(
        workspace,
        overrides=dict(getattr(flags, "VARS", None) or {}),
        seeds_folder=Path(seeds) if seeds else None,
        root=Path(getattr(flags, "PROJECT_DIR", None) or ".").resolve(),
        allow_other_vars=True,
    )


def _require_no_reader(workspace: Workspace) -> None:
    try:
        with workspace.database.open("r+b") as file:
            fcntl.lockf(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except FileNotFoundError:
        return
    except BlockingIOError:
        raise BusyError(
            f"Another program, such as a notebook, has {workspace.database} open. Close it, and try again."
        ) from None


def _is_dbt_command() -> bool:
    program = Path(sys.argv[0])
    return program.name == "dbt" or program.parts[-3:] == ("dbt", "cli", "main.py")


def _select(source: sources.Source) -> str:
    """Files of one layout are read together. `union_by_name` would open every file for every query."""
    layouts: dict[frozenset[str], list[Path]] = {}
    for path in source.files[1:] or source.files:
        layouts.setdefault(frozenset(pq.read_schema(path).names), []).append(path)
    return " union all ".join(_scan(source, names, paths) for names, paths in layouts.items())


def _scan(source: sources.Source, names: frozenset[str], paths: list[Path]) -> str:
    columns = [
        f"{identifier(name) if name in names else 'null'}::{kind} as {identifier(name)}"
        for name, kind in source.columns.items()
    ]
    partition_by = "delivery_id" if source.is_delivered else None
    columns += filter(None, [partition_by])
    # DuckDB judges the size of them all by the first, and plans its joins by that.
    files = sorted(paths, key=lambda path: -path.stat().st_size)
    return f"select {', '.join(columns)} from ({scan(files, partition_by)})"
