"""Putting files in `published/`, whole and once only.

Files are written aside first, then the ledger's entry commits the publication, then they are moved into view.
Whatever a fault leaves undone after the commit is done again from the ledger.
"""

import errno
import hashlib
import shutil
from pathlib import Path

from fareindex.errors import FareindexError
from fareindex.files import replacing, sync
from fareindex.sidf import Labels
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import History, date_of, files_of
from fareindex.workspace.ledger.store import Entry


def checksum(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def prepare(workspace: Workspace, contents: dict[str, bytes]) -> list[Path]:
    """Write the files out of view, so that a full disk stops a publication before it is committed."""
    folder = workspace.scratch / "outbox"
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    workspace.published.mkdir(exist_ok=True)
    for name, content in contents.items():
        existing = workspace.published / name
        if existing.exists() and existing.read_bytes() != content:
            raise FareindexError(
                f"{existing} exists, but the ledger has no record of it, and published files are never "
                "overwritten. Restore the ledger from a backup, or move the file away."
            )
        (folder / name).write_bytes(content)
        sync(folder / name)
    return [folder / name for name in contents]


def release(workspace: Workspace, drafts: list[Path]) -> list[Path]:
    paths = [workspace.published / draft.name for draft in drafts]
    for draft, path in zip(drafts, paths, strict=True):
        if path.exists():
            continue
        try:
            draft.rename(path)
        except OSError as error:
            if error.errno != errno.EXDEV:
                raise
            with replacing(path) as hidden:
                shutil.copyfile(draft, hidden)
    sync(workspace.published)
    return paths


def restore(workspace: Workspace, entries: list[Entry]) -> list[Path]:
    """Write each file that the ledger records and `published/` lacks."""
    present = {path.name for path in workspace.published.glob("*")}
    history = History()
    restored = []
    for entry in store.of_kind(entries, "publication"):
        files = files_of(entry)
        history.add_entry(entry)
        contents = {}
        for file in (file for file in files if file.name not in present):
            labels = Labels(*store.get(workspace, entry.content["labels"])[file.series])
            contents[file.name] = history.render(file, date_of(entry), labels)
            if checksum(contents[file.name]) != files[file]:
                raise FareindexError(
                    f"{workspace.published / file.name} is missing. Restore it from a backup."
                )
        if contents:
            restored += release(workspace, prepare(workspace, contents))
    return restored
