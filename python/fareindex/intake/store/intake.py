"""Whether a file is new, is loaded already, was withdrawn, or changes an earlier delivery."""

import time
from collections.abc import Collection
from concurrent.futures import Future
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import duckdb

from fareindex import files
from fareindex.errors import InputError, RefusedError
from fareindex.intake.convert.conversion import Converted, OtherKindError, convert, opened
from fareindex.intake.settings import Settings
from fareindex.intake.store.discover import Found
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.staging import Staging
from fareindex.intake.table import PassedOverError, offered_settings
from fareindex.intake.values.limits import MIB
from fareindex.progress import Progress
from fareindex.workspace.contract import KINDS
from fareindex.workspace.deliveries import Delivery

LARGE_BYTES = 8 * MIB  # from here on, progress is shown and an untouched file is not hashed again
REPLACED = "replaced by a later version of the file"


class Draft(NamedTuple):
    """A file that has been read, and is not yet staged."""

    folder: Path
    stamp: str  # from before it was read
    result: Converted
    used: dict[str, str]
    warnings: list[str]


@dataclass(frozen=True)
class Intake:
    stage: Staging
    settings: Settings
    options: LoadOptions
    kinds: Collection[str]
    progress: Progress
    database: duckdb.DuckDBPyConnection

    def read(self, file: Found, folder: Path) -> Draft:
        stamp = _stamp(file.export or file.path)
        with opened(file.path, self.settings, folder, file.export, self.database) as source:
            source.issue_dates, source.ticket_folders = self.stage.issue_dates, self.stage.ticket_folders
            result = convert(source, file.named_kind, self.kinds, self.options.max_bad_percent)
        return Draft(folder, stamp, result, source.used, source.warnings)

    def take(self, file: Found, folder: Path, started: Future[Draft] | None = None) -> FileReport:
        """Stage the file, unless the log has its content. If reading has not `started`, it uses `folder`."""
        if not file.is_data:
            return FileReport.skipped(file.path, file.why_not)
        content = file.export or file.path
        stamp, size = _stamp(content), content.stat().st_size
        # A file written within the clock's last tick could change again and keep its stamp.
        is_stamp_safe = size >= LARGE_BYTES and time.time() - content.stat().st_ctime > 0.1
        sha256, twins = self._twins(content, size, stamp)
        if report := self._seen_before(
            file.path, [each for each in twins if self._reads_alike(each, file.path)]
        ):
            return report
        if size >= LARGE_BYTES:
            self.progress(f"Reading {file.path} ({size / MIB:,.0f} MiB)")
        try:
            draft = started.result() if started else self.read(file, folder)
        except OtherKindError as kind:
            return FileReport.skipped(file.path, f"it holds {kind}, which this command does not use")
        except PassedOverError as error:
            return FileReport.skipped(file.path, error.why)
        result = draft.result
        sha256 = sha256 or (result.stored_sha256 if result.is_verbatim else files.sha256(content))
        if {stamp, draft.stamp} != {_stamp(content)}:
            raise InputError(f"{file.path} changed while it was being read. Load it when it is complete.")
        twins = self.stage.log if KINDS[result.kind].adds_up else twins
        same = [each for each in twins if each.stored_sha256 == result.stored_sha256]
        if report := self._seen_before(file.path, same):
            return report
        notes = [f"Warning: {warning}" for warning in draft.warnings] + self._make_way(file.path)
        delivery = self.stage.delivery(location(file.path), sha256, result)
        self.stage.add(
            replace(delivery, settings=draft.used, size=size, stamp=stamp if is_stamp_safe else ""),
            draft.folder,
        )
        return FileReport(file.path, "loaded", result, notes)

    def _twins(self, path: Path, size: int, stamp: str) -> tuple[str | None, list[Delivery]]:
        """The file's hash, and the deliveries with its bytes. One of a new size is hashed as it is stored."""
        peers = [each for each in self.stage.log if each.size == size]
        if not peers:
            return None, []
        untouched = (each.sha256 for each in peers if each.stamp == stamp and each.path == location(path))
        sha256 = next(untouched, None) or files.sha256(path)
        return sha256, [each for each in peers if each.sha256 == sha256]

    def _reads_alike(self, delivery: Delivery, path: Path) -> bool:
        """Whether nothing said now contradicts how these bytes were read before."""
        mapping = self.settings.mapping.for_kind(delivery.kind)
        offered = offered_settings(path, replace(self.settings, mapping=mapping))
        before = {"mapping": ""} | delivery.settings
        return all(offered.get(name, value) == value for name, value in before.items())

    def _seen_before(self, path: Path, same: list[Delivery]) -> FileReport | None:
        """The outcome for content that the log has already, unless it is to be stored again."""
        if active := [each for each in same if each.is_active]:
            if any(each.path == location(path) for each in active):
                return FileReport(path, "unchanged")
            return FileReport(
                path, "unchanged", notes=[f"already loaded, as {active[-1].path}", *self._make_way(path)]
            )
        if not same or self.options.restore:
            return None
        if (
            same[-1].withdrawn_reason == REPLACED
            and same[-1].path == location(path)
            and self._last_version(path)
        ):
            return None  # going back to an earlier version is a change like any other
        note = f"left out: it was withdrawn ({same[-1].withdrawn_reason}). Give --restore to take it back."
        return FileReport(path, "withdrawn", notes=[note])

    def _last_version(self, path: Path) -> Delivery | None:
        """The latest delivery from this path, if it still counts."""
        place = location(path)
        latest = next((each for each in reversed(self.stage.log) if each.path == place), None)
        return latest if latest and latest.is_active else None

    def _make_way(self, path: Path) -> list[str]:
        earlier = self._last_version(path)
        if earlier is None or self.options.append:
            return []
        if not self.options.replace:
            raise changed(path, earlier)
        self.stage.withdraw(earlier, REPLACED)
        return [f"Replaces delivery {earlier.delivery_id}, which stays on record."]


def changed(path: Path, earlier: Delivery) -> RefusedError:
    return RefusedError(
        f"{path} was loaded on {earlier.loaded_at[:10]} with other content or other options. "
        "Give --replace if this is a fix, or --append if it is more data."
    )


def location(path: Path) -> str:
    """A file's path in the log. A link such as latest.csv keeps its own name."""
    return str(path.absolute().parent.resolve() / path.name)


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_ino}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"
