"""Making a load all or nothing: deliveries are built out of sight, and one write of the log shows them."""

import datetime as dt
import hashlib
import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

import pyarrow as pa

from fareindex import files, sql
from fareindex.intake.convert.conversion import DATA, Converted
from fareindex.intake.table import parquet_scan
from fareindex.workspace import Workspace, deliveries, stored_inputs
from fareindex.workspace.deliveries import Delivery

PENDING = "pending.json"


class Staging:
    """The log as it will be, and the folders of the deliveries that are new to it."""

    def __init__(self, workspace: Workspace, folder: Path) -> None:
        self.workspace, self.folder = workspace, folder
        self.log = deliveries.read(workspace)
        self.load_number = len(self.log) + 1
        self.added: dict[str, Path] = {}
        self.withdrawn: list[Delivery] = []
        # Places in the log, so that each of a thousand files need not search it.
        self.by_path: dict[str, int] = {}
        self.by_size: dict[int, list[int]] = {}
        self.ids: set[str] = set()
        for place in range(len(self.log)):
            self._index(place)

    def _index(self, place: int) -> None:
        self.by_path[self.log[place].path] = place
        self.by_size.setdefault(self.log[place].size, []).append(place)
        self.ids.add(self.log[place].delivery_id)

    def new_id(self, *content: str) -> str:
        """An id that follows from the content. Content that returns after a withdrawal gets the next one."""
        digest = "/".join(content)
        while True:
            digest = hashlib.sha256(digest.encode()).hexdigest()
            if f"d{digest[:16]}" not in self.ids:
                return f"d{digest[:16]}"

    def delivery(self, path: str, sha256: str, result: Converted) -> Delivery:
        return Delivery(
            delivery_id=self.new_id(result.kind, sha256, result.stored_sha256),
            kind=result.kind,
            path=path,
            sha256=sha256,
            stored_sha256=result.stored_sha256,
            rows=result.rows,
            rejected_rows=result.aside.rows,
            first_date=result.first_date,
            last_date=result.last_date,
            loaded_at=deliveries.now(),
            format=result.format,
        )

    def ticket_folders(self) -> list[Path]:
        active = [each for each in self.log if each.is_active and each.kind == "tickets"]
        return self.folders_of(active)

    def folders_of(self, wanted: list[Delivery]) -> list[Path]:
        """Where these deliveries can be read, whether they are staged or stored."""
        stored_inputs.require(self.workspace, (each for each in wanted if each.delivery_id not in self.added))
        return [
            self.added.get(each.delivery_id) or each.stored_file(self.workspace).parent for each in wanted
        ]

    def issue_dates(self, ticket_ids: set[str]) -> dict[str, dt.date]:
        """The latest issue date of each of these tickets, stored or staged."""
        stored = [folder / DATA for folder in self.ticket_folders()]
        if not stored or not ticket_ids:
            return {}
        with sql.connect() as connection:
            connection.register("wanted", pa.table({"ticket_id": list(ticket_ids)}))
            found = connection.execute(f"""
                select ticket_id, max(issue_date)
                from {parquet_scan(*stored)} semi join wanted using (ticket_id)
                where issue_date is not null group by all
            """)
            return dict(found.fetchall())

    def add(self, delivery: Delivery, folder: Path) -> None:
        self.log.append(replace(delivery, load_number=self.load_number))
        self.added[delivery.delivery_id] = folder
        self._index(len(self.log) - 1)

    def withdraw(self, delivery: Delivery, reason: str) -> None:
        self.withdrawn.append(delivery.withdrawn(reason))
        self.log[self.log.index(delivery)] = self.withdrawn[-1]

    def commit(self) -> list[Delivery]:
        added = [delivery for delivery in self.log if delivery.delivery_id in self.added]
        if not added and not self.withdrawn:
            return []
        if len(added) == len(self.log):
            # Stored files are never without a log, so that its loss can be told from a load that was killed.
            deliveries.write(self.workspace, [])
        files.write_json(self.folder / PENDING, [[each.kind, each.delivery_id] for each in added])
        homes = [delivery.stored_file(self.workspace).parent for delivery in added]
        kinds = {home.parent for home in homes}
        for folder in kinds:
            folder.mkdir(parents=True, exist_ok=True)
        for delivery, home in zip(added, homes, strict=True):
            if home.exists():
                shutil.rmtree(home)
            shutil.move(self.added[delivery.delivery_id], home)
        files.sync_all([*(path for home in homes for path in (*home.iterdir(), home)), *kinds])
        deliveries.write(self.workspace, self.log)
        return added


@contextmanager
def staging(workspace: Workspace) -> Iterator[Staging]:
    """Hold the workspace's lock, and leave nothing behind that was not committed."""
    folder = workspace.scratch / "loading"
    with workspace.lock():
        _sweep(workspace, folder)
        try:
            folder.mkdir(parents=True)
            yield Staging(workspace, folder)
        finally:
            _sweep(workspace, folder)


def _sweep(workspace: Workspace, folder: Path) -> None:
    """Remove what a failed or killed load left. Nothing that it did not list as its own is touched."""
    if (folder / PENDING).exists():
        logged = {delivery.delivery_id for delivery in deliveries.read(workspace)}
        for kind, delivery_id in json.loads((folder / PENDING).read_text(encoding="utf-8")):
            if delivery_id not in logged:
                shutil.rmtree(workspace.inputs / kind / f"delivery_id={delivery_id}", ignore_errors=True)
    shutil.rmtree(folder, ignore_errors=True)
    with suppress(OSError):
        folder.parent.rmdir()
