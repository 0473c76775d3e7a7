"""Reading the public tables of the last complete build. This needs neither dbt nor the lock."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from duckdb import DuckDBPyConnection

from fareindex import sql
from fareindex.errors import InputError
from fareindex.workspace.layout import Workspace

FAMILIES = {"fares": "fareindex run", "equity": "fareindex xal"}
BUILD_FILE = "build.json"
METHOD_ARCHIVE = "method.zip"


@dataclass(frozen=True)
class Results:
    """One build's tables. They stay the same while a later build runs, and when it ends."""

    folder: Path
    # What they were computed from: see Plan.describe.
    inputs: dict[str, Any]
    built_at: str
    # By name: columns (name to type), grain (the key columns) and partition_by.
    tables: dict[str, dict[str, Any]]

    def query(self, name: str) -> str:
        """A DuckDB query for the table's rows, in no order."""
        table = self.tables[name]
        files = sorted((self.folder / name).rglob("*.parquet"))
        columns = {sql.identifier(column): kind for column, kind in table["columns"].items()}
        if not files:
            return f"select {', '.join(f'null::{kind} as {c}' for c, kind in columns.items())} where false"
        return (
            f"select {', '.join(f'{c}::{kind} as {c}' for c, kind in columns.items())} "
            f"from read_parquet([{', '.join(map(sql.file_literal, files))}], "
            f"hive_partitioning = {bool(table['partition_by'])})"
        )

    def sorted_query(self, name: str) -> str:
        return f"{self.query(name)} order by {', '.join(map(sql.identifier, self.tables[name]['grain']))}"

    def connect(self, *names: str) -> DuckDBPyConnection:
        """A new in-memory connection with a view for each named table, or for all of them."""
        connection = sql.connect()
        for name in names or self.tables:
            connection.execute(f"create view {sql.identifier(name)} as {self.query(name)}")
        return connection


def location(workspace: Workspace, family: str, target: str) -> Path:
    """A symbolic link to the current results."""
    return workspace.results / target / family


def current(workspace: Workspace, family: str = "fares", target: str = "duckdb") -> Results | None:
    folder = location(workspace, family, target).resolve()
    try:
        return Results(folder, **json.loads((folder / BUILD_FILE).read_text(encoding="utf-8")))
    except FileNotFoundError:
        return None


def require(workspace: Workspace, family: str = "fares", target: str = "duckdb") -> Results:
    found = current(workspace, family, target)
    if found is None:
        option = "" if target == "duckdb" else f" --target {target}"
        raise InputError(
            f"{workspace.root} has no results yet. Build them with `{FAMILIES[family]}{option}`."
        )
    return found
