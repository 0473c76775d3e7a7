"""Whether a file is new, is loaded already, was withdrawn, or changes an earlier delivery."""

import os
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import cast

import duckdb
import pyarrow as pa
import pyarrow.parquet as pq

from fareindex import files
from fareindex.errors import InputError, RefusedError
from fareindex.intake.convert.conversion import DATA, OtherKindError, convert, opened
from fareindex.intake.settings import Settings
from fareindex.intake.store.discover import Found
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.staging import Staging
from fareindex.intake.store.together import LARGEST_BYTES, Draft, stamp_of
from fareindex.intake.table import PassedOverError, Source, offered_settings
from fareindex.intake.values.limits import MIB
from fareindex.progress import Progress
from fareindex.workspace.contract import KINDS
from fareindex.workspace.deliveries import Delivery

LARGE_BYTES = 8 * MIB  # from here on, progress is shown and an untouched file is not hashed again
REPLACED = "replaced by a later version of the file"


@dataclass(frozen=True)
class Intake:
    stage: Staging
    settings: Settings
    options: LoadOptions
    kinds: Collection[str]
    progress: Progress
    database: duckdb.DuckDBPyConnection
    folders: Iterator[Path]  # each new, and in the stage

    @contextmanager
    def opened(self, file: Found) -> Iterator[Source]:
        with opened(file.path, self.settings, next(self.folders), file.export, self.database) as source:
            source.issue_dates, source.ticket_folders = self.stage.issue_dates, self.stage.ticket_folders
            source.folders, source.earlier = file.folders, self._earlier(file.path)
            yield source

    def read(self, file: Found) -> Draft:
        stamp = stamp_of(file.export or file.path)
        with self.opened(file) as source:
            result = convert(source, file.named_kind, self.kinds, self.options.max_bad_percent)
        return Draft(source.scratch.parent, stamp, result, source.used, source.warnings)

    def is_new(self, file: Found) -> bool:
        """Whether neither its path nor its bytes are in the log."""
        is_known = location(file.path) in self.stage.by_path
        return file.is_data and not is_known and not self._twins(file.path, file.path.stat().st_size, "")[1]

    def take(self, file: Found, draft: Draft | None = None) -> FileReport:
        """Stage the file, unless the log has its content. It may have been read already."""
        if not file.is_data:
            return FileReport.skipped(file.path, file.why_not)
        content = file.export or file.path
        stamp, size = stamp_of(content), content.stat().st_size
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
            draft = draft if draft and draft.result.kind in self.kinds else self.read(file)
        except OtherKindError as kind:
            return FileReport.skipped(file.path, f"it holds {kind}, which this command does not use")
        except PassedOverError as error:
            return FileReport.skipped(file.path, error.why)
        result = draft.result
        sha256 = sha256 or (result.stored_sha256 if result.is_verbatim else files.sha256(content))
        if {stamp, draft.stamp} != {stamp_of(content)}:
            raise InputError(f"{file.path} changed while it was being read. Load it when it is complete.")
        twins = self.stage.log if KINDS[result.kind].adds_up else twins
        same = [each for each in twins if self._has_rows(each, draft)]
        if report := self._seen_before(file.path, same):
            return report
        notes = [f"Warning: {warning}" for warning in draft.warnings] + self._make_way(file.path)
        delivery = self.stage.delivery(location(file.path), sha256, result)
        folder = draft.content
        if isinstance(folder, bytes):
            folder = next(self.folders)
            folder.mkdir()
            (folder / DATA).write_bytes(cast(bytes, draft.content))
        self.stage.add(
            replace(delivery, settings=draft.used, size=size, stamp=stamp if is_stamp_safe else ""), folder
        )
        return FileReport(file.path, "loaded", result, notes)

    def _twins(self, path: Path, size: int, stamp: str) -> tuple[str | None, list[Delivery]]:
        """The file's hash, and the deliveries with its bytes. One of a new size is hashed as it is stored."""
        peers = [self.stage.log[place] for place in self.stage.by_size.get(size, ())]
        if not peers:
            return None, []
        untouched = (each.sha256 for each in peers if each.stamp == stamp and each.path == location(path))
        sha256 = next(untouched, None) or files.sha256(path)
        return sha256, [each for each in peers if each.sha256 == sha256]

    def _has_rows(self, delivery: Delivery, draft: Draft) -> bool:
        """A small file's rows are stored in other bytes when it is converted together with others."""
        is_same = delivery.stored_sha256 == draft.result.stored_sha256
        if is_same or delivery.size > LARGEST_BYTES or KINDS[draft.result.kind].adds_up:
            return is_same
        stored = (
            self.stage.added.get(delivery.delivery_id) or delivery.stored_file(self.stage.workspace).parent
        )
        new = draft.content if isinstance(draft.content, bytes) else (draft.content / DATA).read_bytes()
        with suppress(OSError, pa.ArrowException):
            old = (stored / DATA).read_bytes()
            return bool(pq.read_table(pa.BufferReader(old)).equals(pq.read_table(pa.BufferReader(new))))
        return False

    def _earlier(self, path: Path) -> list[dict[str, str]]:
        """How this path's last version was read, and then each other layout in its folder."""
        place, found = location(path), dict[str, dict[str, str]]()
        for each in reversed(self.stage.log):
            is_near = each.path.rpartition(os.sep)[0] == place.rpartition(os.sep)[0]
            if (
                each.is_active
                and "reading" in each.settings
                and (is_near or each.path.startswith(place + os.sep))
            ):
                is_same = each.path == place or not is_near
                found.setdefault(
                    "" if is_same else each.settings["layout"],
                    each.settings | {"is_same_file": "yes" * is_same},
                )
        return [found[key] for key in sorted(found)]

    def _reads_alike(self, delivery: Delivery, path: Path) -> bool:
        """Whether nothing said now contradicts how these bytes were read before."""
        mapping = self.settings.mapping.for_kind(delivery.kind)
        offered = offered_settings(path, replace(self.settings, mapping=mapping))
        before = {"mapping": ""} | delivery.settings
        # A file keeps the day on which it first came.
        offered.pop("received_date", None)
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
        place = self.stage.by_path.get(location(path))
        latest = None if place is None else self.stage.log[place]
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
    return str(Path(os.path.realpath(path.parent), path.name))
