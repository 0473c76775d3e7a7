"""Saving a complete build's public tables as Parquet, and putting them in view in one step."""

import os
import shutil
import uuid
from pathlib import Path
from typing import Any, Protocol

from fareindex.build.plan import Plan
from fareindex.files import sync, write_json
from fareindex.workspace import deliveries, results


class Warehouse(Protocol):
    def write_parquet(self, query: str, folder: Path, partition_by: str | None) -> None:
        """Write the query's rows under a new folder, in one `column=value` folder per partition."""


def save(
    plan: Plan, warehouse: Warehouse, family: str, tables: list[dict[str, Any]], days: list[str] | None
) -> None:
    """Save `tables`, as the macro `public_tables` describes them.

    With `days`, a partitioned table has only those partitions written, and shares the others with the
    previous results through hard links.
    """
    link = results.location(plan.workspace, family, plan.target)
    previous = link.resolve()
    _remove_others(link, keep=previous)
    folder = link.with_name(f".{family}-{uuid.uuid4().hex}")
    folder.mkdir(parents=True)

    for table in tables:
        query, column = f"select * from {table['relation']}", table["partition_by"]
        if column and days is not None:
            listed = ", ".join(f"date '{day}'" for day in days)
            query += f" where {column} in ({listed})" if days else " where false"
        warehouse.write_parquet(query, folder / table["name"], column)
    plan.project.archive(folder / results.METHOD_ARCHIVE)
    for path in folder.rglob("*"):
        sync(path)

    for table in tables:
        if table["partition_by"] and days is not None:
            _share_partitions(previous / table["name"], folder / table["name"], but=set(days))
    described = {t["name"]: {key: t[key] for key in ("columns", "grain", "partition_by")} for t in tables}
    write_json(
        folder / results.BUILD_FILE,
        {"inputs": plan.describe(family), "built_at": deliveries.now(), "tables": described},
    )

    draft = link.with_name(f".{family}-link")
    draft.symlink_to(folder.name)
    draft.replace(link)
    sync(link.parent)


def _share_partitions(old: Path, new: Path, but: set[str]) -> None:
    for partition in old.glob("*=*"):
        if partition.name.partition("=")[2] not in but:
            shutil.copytree(partition, new / partition.name, copy_function=_link_or_copy)


def _link_or_copy(source: str, destination: str) -> None:
    try:
        os.link(source, destination)
    except OSError:
        shutil.copyfile(source, destination)


def _remove_others(link: Path, keep: Path) -> None:
    """Results outlive the build that replaces them, so that a reader in mid-query can finish."""
    for path in link.parent.glob(f".{link.name}-*"):
        if path.is_symlink():
            path.unlink()
        elif path != keep:
            shutil.rmtree(path)
