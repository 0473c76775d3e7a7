"""Saving a complete build's public tables as Parquet, and putting them in view in one step."""

import os
import shutil
import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from fareindex.build.plan import Plan
from fareindex.files import sync, write_json
from fareindex.workspace import deliveries, result_files, results
from fareindex.workspace.results import Results

# Readers pay for each patch, so after this many the patched days are written out whole.
MOST_PATCHES = 60


class Warehouse(Protocol):
    # Names the version of the time zones that gave the flight dates.
    time_zones: str

    def write_parquet(self, query: str, folder: Path, partition_by: str | None) -> None:
        """Write the query's rows under a new folder, in one `column=value` folder per partition."""


def save(
    plan: Plan,
    warehouse: Warehouse,
    family: str,
    tables: Iterable[dict[str, Any]] = (),
    saved_as: str = "",
    changes: dict[str, Any] | None = None,
    rows_left: int = 0,
) -> None:
    """Save `tables`, or note that batches are left. The macro `finish_batch` describes the arguments.

    With `changes` to the results in view, a partitioned table has only those written, and shares its other
    files with those results through hard links.
    """
    if rows_left:
        write_json(plan.unfinished_file, rows_left)
        return
    link = results.location(plan.workspace, family, plan.target)
    previous = results.if_whole(plan.workspace, family, plan.target)
    _remove_others(link, keep=previous.folder if previous else None)
    stamp = max(time.time_ns(), previous.stamp + 1 if previous else 0)
    folder = link.with_name(f".{family}-{stamp}")
    folder.mkdir(parents=True)

    is_next = previous and previous.files and changes and changes["since"] == previous.saved_as
    writer = _Writer(warehouse, folder, stamp, previous if is_next else None, changes or {})
    described = {table["name"]: writer.write(table) for table in tables}
    plan.project.archive(folder / results.METHOD_ARCHIVE)
    sync(folder / results.METHOD_ARCHIVE)
    build: dict[str, Any] = {
        "inputs": plan.describe(family),
        "built_at": deliveries.now(),
        "tables": described,
    }
    build |= {"saved_as": saved_as, "stamp": stamp, "time_zones": warehouse.time_zones}
    result_files.write(folder, build, writer.shared)

    draft = link.with_name(f".{family}-link")
    draft.symlink_to(folder.name)
    if link.exists() and not link.is_symlink():
        # A copy that followed the link, as zip does, has left a folder or a file in its place.
        link.rename(link.with_name(f".{family}-copied-{stamp}"))
    draft.replace(link)
    sync(link.parent)
    if family == "fares":
        plan.unfinished_file.unlink(missing_ok=True)


@dataclass(frozen=True)
class _Writer:
    warehouse: Warehouse
    folder: Path
    stamp: int
    previous: Results | None
    changes: dict[str, Any]
    # The hash of each file that is taken over from the previous results, by its path in the folder.
    shared: dict[str, str] = field(default_factory=dict)

    def write(self, table: dict[str, Any]) -> dict[str, Any]:
        """Write one table, and return what `Results.tables` says of it."""
        name, column, query = table["name"], table["partition_by"], f"select * from {table['relation']}"
        described = {key: table[key] for key in ("columns", "grain", "partition_by")}
        earlier = self.previous.tables.get(name) if self.previous else None
        if not column or not earlier or any(earlier[key] != value for key, value in described.items()):
            self._write(query, self.folder / name, column)
            days = {path.name.partition("=")[2] for path in (self.folder / name).glob("*=*")}
            return described | ({"partitions": dict.fromkeys(sorted(days), self.stamp)} if column else {})

        days, patches = set(self.changes["restated_days"]), earlier.get("patches", [])
        if name == results.PATCHED_TABLE:
            if self.changes["patch"] and len(patches) < MOST_PATCHES:
                patches = [*patches, self._patch(column)]
            else:
                days = days.union(self.changes["refiled_days"], *(patch["days"] for patch in patches))
                patches = []
        described |= {
            "partitions": earlier["partitions"] | dict.fromkeys(days, self.stamp),
            "patches": patches,
        }
        new = results.partitions_folder(self.folder, name, described)
        self._write(f"{query} where {_listed(column, days)}", new, column)

        assert self.previous
        for partition in results.partitions_folder(self.previous.folder, name, earlier).glob("*=*"):
            if partition.name.partition("=")[2] not in days:
                self._share(partition, new / partition.name)
        for patch in patches[:-1]:
            self._share(
                *(results.patch_folder(root, patch["stamp"]) for root in (self.previous.folder, self.folder))
            )
        return described

    def _patch(self, column: str) -> dict[str, Any]:
        patch, days = self.changes["patch"], self.changes["refiled_days"]
        folder = results.patch_folder(self.folder, self.stamp)
        self._write(
            f"select * from ({patch['rows']}) as touched where {_listed(column, days)}", folder / "rows"
        )
        self._write(patch["tickets"], folder / "tickets")
        return {"stamp": self.stamp, "days": days, "issue_dates": patch["issue_dates"]}

    def _write(self, query: str, folder: Path, partition_by: str | None = None) -> None:
        folder.parent.mkdir(parents=True, exist_ok=True)
        self.warehouse.write_parquet(query, folder, partition_by)
        for path in (*folder.rglob("*"), folder):
            sync(path)

    def _share(self, old: Path, new: Path) -> None:
        assert self.previous
        new.mkdir()
        for entry in os.scandir(old):
            path = new / entry.name
            if entry.is_dir():
                self._share(Path(entry.path), path)
            elif seen := self.previous.files.get(entry.path.removeprefix(f"{self.previous.folder}/")):
                self.shared[str(path).removeprefix(f"{self.folder}/")] = seen[0]
                try:
                    os.link(entry.path, path)
                except OSError:
                    shutil.copyfile(entry.path, path)


def _listed(column: str, days: Iterable[str]) -> str:
    dates = [f"date '{day}'" for day in sorted(days)]
    return (
        f"{column} between {dates[0]} and {dates[-1]} and {column} in ({', '.join(dates)})"
        if dates
        else "false"
    )


def _remove_others(link: Path, keep: Path | None) -> None:
    """Results outlive the build that replaces them, so that a reader in mid-query can finish."""
    for path in link.parent.glob(f".{link.name}-*"):
        if path.is_symlink() or path.is_file():
            path.unlink()
        elif path != keep:
            shutil.rmtree(path)
