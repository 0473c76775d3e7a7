"""The ledger's files: numbered entries, each sealed with the one before, and objects named by their hash."""

import hashlib
import json
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from filelock import FileLock

from fareindex.errors import FareindexError
from fareindex.files import digest, replacing
from fareindex.workspace.deliveries import now
from fareindex.workspace.layout import Workspace


class DamagedLedgerError(FareindexError):
    def __init__(self, path: Path, fault: str) -> None:
        super().__init__(f"The ledger is damaged: {path} {fault}. Restore it from a backup.")


@dataclass(frozen=True)
class Entry:
    number: int
    kind: str
    recorded_at: str
    by: str | None
    reason: str | None
    content: dict[str, Any]
    previous_seal: str | None
    seal: str = ""

    def sealed(self) -> "Entry":
        return replace(
            self, seal=digest({name: value for name, value in vars(self).items() if name != "seal"})
        )


def read(workspace: Workspace) -> list[Entry]:
    """Every entry, oldest first. An edited entry, or a gap, is an error."""
    entries: list[Entry] = []
    for number, path in enumerate(sorted((workspace.ledger / "entries").glob("[0-9]*.json")), start=1):
        if path != _entry_path(workspace, number):
            raise DamagedLedgerError(_entry_path(workspace, number), "is missing")
        try:
            entry = Entry(**json.loads(path.read_bytes()))
        except (ValueError, TypeError):
            raise DamagedLedgerError(path, "cannot be read") from None
        if entry.seal != entry.sealed().seal:
            raise DamagedLedgerError(path, "was edited")
        if entry.previous_seal != (entries[-1].seal if entries else None):
            raise DamagedLedgerError(path, "does not follow from the entry before it")
        entries.append(entry)
    return entries


def append(
    workspace: Workspace, kind: str, content: dict[str, Any], by: str | None = None, reason: str | None = None
) -> Entry:
    """Add an entry in one step. The ledger has its own lock, so evidence can be filed while a build runs."""
    workspace.ledger.mkdir(exist_ok=True)
    with FileLock(workspace.ledger / ".lock"):
        entries = read(workspace)
        previous = entries[-1].seal if entries else None
        entry = Entry(
            len(entries) + 1, kind, now(), by, reason, json.loads(_json(content)), previous
        ).sealed()
        with replacing(_entry_path(workspace, entry.number)) as draft:
            draft.write_bytes(_json(asdict(entry)))
    return entry


def of_kind(entries: list[Entry], *kinds: str) -> list[Entry]:
    return [entry for entry in entries if entry.kind in kinds]


def put_bytes(workspace: Workspace, content: bytes, suffix: str) -> str:
    """Keep `content` once, however often it is put, and return its name."""
    name = hashlib.sha256(content).hexdigest() + suffix
    if not _object_path(workspace, name).exists():
        with replacing(_object_path(workspace, name)) as draft:
            draft.write_bytes(content)
    return name


def get_bytes(workspace: Workspace, name: str) -> bytes:
    path = _object_path(workspace, name)
    if not path.is_file():
        raise DamagedLedgerError(path, "is missing")
    content = path.read_bytes()
    if hashlib.sha256(content).hexdigest() != path.stem:
        raise DamagedLedgerError(path, "was edited")
    return content


def put(workspace: Workspace, value: Any) -> str:
    return put_bytes(workspace, _json(value), ".json")


def get(workspace: Workspace, name: str) -> Any:
    return json.loads(get_bytes(workspace, name))


def _json(value: Any) -> bytes:
    return (json.dumps(value, default=str, ensure_ascii=False, allow_nan=False) + "\n").encode()


def _entry_path(workspace: Workspace, number: int) -> Path:
    return workspace.ledger / "entries" / f"{number:07}.json"


def _object_path(workspace: Workspace, name: str) -> Path:
    return workspace.ledger / "objects" / name
