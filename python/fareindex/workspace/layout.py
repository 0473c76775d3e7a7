"""The workspace: the one folder that holds all of a user's state."""

import json
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

from filelock import FileLock, Timeout

from fareindex.errors import BusyError, FareindexError, InputError, printable
from fareindex.files import write_json

# Each format only adds what the one before would misread: untimed flights and kinds of ledger entry in 2, and
# sales, the version of the time zones and further kinds of entry in 3.
FORMAT_VERSION = 3
MARKER = "workspace.json"
LOCK = ".lock"
# A Path has one slash where its URL had two.
URL = re.compile(r"([A-Za-z][A-Za-z0-9+.:-]+):/")
# DuckDB ends a database's name at ?, takes a backslash for a slash, and needs its paths in UTF-8.
UNUSABLE = re.compile(r"[?\\\ud800-\udfff]")


@dataclass(frozen=True)
class Workspace:
    root: Path

    @classmethod
    def open(cls, path: str | Path) -> "Workspace":
        root = Path(path).resolve()
        try:
            version = int(json.loads((root / MARKER).read_text(encoding="utf-8"))["format_version"])
        except (FileNotFoundError, NotADirectoryError):
            _refuse_url(path)
            raise InputError(
                f"{path} is not a workspace. Make one with `fareindex load` or `fareindex demo`."
            ) from None
        except (ValueError, KeyError, TypeError):
            raise FareindexError(f"{root / MARKER} is damaged: it gives no format_version.") from None
        if version > FORMAT_VERSION:
            raise FareindexError(
                f"{path} has workspace format {version}; this release reads up to {FORMAT_VERSION}. "
                "Upgrade fareindex."
            )
        return cls(root)

    @classmethod
    def create(cls, path: str | Path) -> "Workspace":
        """Open the workspace at `path`, making it first if there is none."""
        root = Path(path).resolve()
        if root.is_file():
            raise InputError(f"{path} is a file; a workspace is a folder.")
        if not (root / MARKER).exists():
            _refuse_url(path)
            cls(root).require_usable_path()
            write_json(root / MARKER, {"format_version": FORMAT_VERSION})
        return cls.open(root)

    def require_usable_path(self) -> None:
        """Any other name will do, for the workspace and for the folders above it."""
        if found := UNUSABLE.search(str(self.root)):
            what = f"'{found[0]}'" if found[0].isascii() else "a name that is not UTF-8"
            raise InputError(
                f"A workspace cannot be at {printable(str(self.root))}: DuckDB cannot keep a database under "
                f"a path with {what} in it. Rename that folder, or choose another."
            )

    @property
    def inputs(self) -> Path:
        """Stored deliveries and their log. Nothing here is ever changed or removed."""
        return self.root / "inputs"

    @property
    def ledger(self) -> Path:
        """Publications and decisions, append-only."""
        return self.root / "ledger"

    @property
    def published(self) -> Path:
        return self.root / "published"

    @property
    def results(self) -> Path:
        """The tables of the last complete build, as Parquet. Readers need no lock."""
        return self.root / "results"

    @property
    def database(self) -> Path:
        """dbt's DuckDB database. It is derived, so it can be deleted."""
        return self.root / "warehouse.duckdb"

    @property
    def scratch(self) -> Path:
        """dbt's artifacts and logs, and work in progress. It can be deleted between runs."""
        return self.root / "scratch"

    @contextmanager
    def lock(self) -> Iterator[None]:
        """Be the only writer. Re-entrant; the system frees the lock if the process dies."""
        lock = FileLock(self.root / LOCK, timeout=0, is_singleton=True, thread_local=False)
        try:
            lock.acquire()
        except Timeout:
            raise BusyError(
                f"Another fareindex or dbt process is writing to {self.root}. Try again when it has finished."
            ) from None
        try:
            self._mark_as_current()
            yield
        finally:
            lock.release()

    def _mark_as_current(self) -> None:
        """Before this release writes to an older workspace, make sure that no older release can."""
        with suppress(FileNotFoundError):
            if json.loads((self.root / MARKER).read_bytes())["format_version"] < FORMAT_VERSION:
                write_json(self.root / MARKER, {"format_version": FORMAT_VERSION})


def _refuse_url(path: str | Path) -> None:
    if found := URL.match(str(path)):
        raise InputError(
            f"A workspace cannot be on object storage or at any other URL ({found[1]}://). "
            "Give a folder on a local disk, or on a mounted file system."
        )
