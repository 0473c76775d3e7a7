"""The log of deliveries: every file that was ever loaded, and whether it still counts."""

import datetime as dt
import json
from dataclasses import dataclass, field, replace
from pathlib import Path

from fareindex.errors import FareindexError
from fareindex.files import write_json
from fareindex.workspace.layout import Workspace


@dataclass(frozen=True)
class Delivery:
    delivery_id: str  # "d" and hex digits; it names one stored content
    kind: str  # a key of contract.STORED_COLUMNS
    path: str  # where it was loaded from
    sha256: str  # of that file
    stored_sha256: str  # of the Parquet that the workspace keeps
    rows: int
    rejected_rows: int
    first_date: str | None  # the range of its issue, search or rate dates
    last_date: str | None
    loaded_at: str
    withdrawn_at: str | None = None
    withdrawn_reason: str | None = None
    format: str = ""  # what the file was recognised as
    # What shaped the content besides the file's bytes, such as a search date or a mapping file's hash.
    settings: dict[str, str] = field(default_factory=dict)
    size: int = 0  # of the file, in bytes
    stamp: str = ""  # its inode and change times, which spare hashing a large file again
    load_number: int = 0  # shared by the files that were loaded together, and higher for a later load

    @property
    def is_active(self) -> bool:
        return self.withdrawn_at is None

    @property
    def stored_name(self) -> str:
        return f"{self.kind}/delivery_id={self.delivery_id}/data.parquet"

    def stored_file(self, workspace: Workspace) -> Path:
        return workspace.inputs / self.stored_name

    def rejected_file(self, workspace: Workspace) -> Path:
        """The rows that were set aside. It exists only if there are any."""
        return self.stored_file(workspace).with_name("rejected.parquet")

    def withdrawn(self, reason: str) -> "Delivery":
        return replace(self, withdrawn_at=now(), withdrawn_reason=reason)


def now() -> str:
    return dt.datetime.now(dt.UTC).isoformat(timespec="seconds")


def read(workspace: Workspace) -> list[Delivery]:
    """All deliveries, withdrawn ones too, in the order of loading."""
    log = workspace.inputs / "deliveries.json"
    if not log.exists():
        # A trial's workspace only has links to another's stored files.
        if any(not path.parent.is_symlink() for path in workspace.inputs.glob("*/delivery_id=*")):
            raise FareindexError(f"{log}, the log of the stored files, is missing. Restore it from a backup.")
        return []
    try:
        return [Delivery(**entry) for entry in json.loads(log.read_text(encoding="utf-8"))]
    except (ValueError, TypeError) as error:
        raise FareindexError(f"{log} is damaged ({error}). Restore it from a backup.") from None


def write(workspace: Workspace, deliveries: list[Delivery]) -> None:
    """Replace the log in one step. A stored file that the log does not name is invisible."""
    write_json(workspace.inputs / "deliveries.json", [vars(delivery) for delivery in deliveries])
