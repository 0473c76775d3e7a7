"""A load: which files are new, which change an earlier delivery, and which are refused."""

import shutil
import time
from collections.abc import Callable, Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fareindex import deliveries, files
from fareindex.contract import KINDS
from fareindex.deliveries import Delivery
from fareindex.errors import BusyError, InputError, RefusedError
from fareindex.kinds import Kind
from fareindex.loading import ecb_history
from fareindex.loading.convert import OtherKindError, convert, opened
from fareindex.loading.discover import Found, discover
from fareindex.loading.options import LoadOptions
from fareindex.loading.report import FileReport, LoadReport
from fareindex.loading.staging import Staging, staging
from fareindex.readers.limits import MIB
from fareindex.readers.settings import Settings
from fareindex.readers.table import offered_settings
from fareindex.workspace import LOCK, MARKER, Workspace

LARGE_BYTES = 8 * MIB  # from here on, progress is shown and an untouched file is not hashed again
REPLACED = "replaced by a later version of the file"


def load(
    workspace: Workspace | str | Path,
    paths: Iterable[Path],
    options: LoadOptions = LoadOptions(),  # noqa: B008 (it is frozen)
    progress: Callable[[str], None] = lambda message: None,
    kinds: Collection[Kind | str] | None = None,
) -> LoadReport:
    """Store every file under `paths`, or none. `kinds` names the kinds to take; others are skipped.

    Given a path, it makes the workspace if there is none and the load succeeds.
    """
    settings, found = options.settings(), discover(paths)
    wanted = [kind if isinstance(kind, str) else kind.name for kind in kinds or KINDS]
    report, errors = LoadReport(), []
    with _made(workspace) as home, staging(home) as stage:
        for number, file in enumerate(found):
            try:
                report.files.append(
                    _take(stage, file, stage.folder / str(number), settings, options, wanted)
                )
            except (InputError, RefusedError) as error:
                errors.append(error)
        if errors:
            error_type = (
                InputError if any(isinstance(error, InputError) for error in errors) else RefusedError
            )
            raise error_type("\n".join([*map(str, errors), "Nothing was loaded."]))
        if all(file.outcome == "skipped" for file in report.files):
            raise InputError("\n".join(["Found nothing to load.", *report.lines()]))
        ecb_history.stage(stage)
        report.added, report.withdrawn = stage.commit(), stage.withdrawn
    return report


@contextmanager
def _made(workspace: Workspace | str | Path) -> Iterator[Workspace]:
    root = workspace.root if isinstance(workspace, Workspace) else Path(workspace).resolve()
    is_new, is_new_folder = not (root / MARKER).exists(), not root.exists()
    home = Workspace.create(root)
    try:
        yield home
    except (InputError, RefusedError):
        if is_new:
            with suppress(BusyError, OSError), home.lock():
                if not deliveries.read(home):
                    (root / MARKER).unlink()
                    (root / LOCK).unlink()
                    if is_new_folder:
                        root.rmdir()
        raise


def _take(
    stage: Staging,
    file: Found,
    folder: Path,
    settings: Settings,
    options: LoadOptions,
    kinds: Collection[str],
) -> FileReport:
    if not file.is_data:
        return FileReport.skipped(file.path, "not a data file")
    path, size, stamp = location(file.path), file.path.stat().st_size, _stamp(file.path)
    # A file of a size never seen is new, so a large one can be hashed as it is copied.
    peers = [each for each in stage.log if each.size == size]
    is_settled = size >= LARGE_BYTES and time.time() - file.path.stat().st_ctime > 0.1
    sha256 = next((each.sha256 for each in peers if each.stamp == stamp and each.path == path), None)
    sha256 = sha256 or (files.sha256(file.path) if peers else None)
    twins = [each for each in peers if each.sha256 == sha256]
    offered = offered_settings(file.path, settings)
    if report := _seen_before(stage, file, [each for each in twins if _read_alike(each, offered)], options):
        return report
    try:
        with opened(file.path, settings, folder) as source:
            result = convert(source, file.named_kind, kinds, options.max_bad_percent)
    except OtherKindError as kind:
        return FileReport.skipped(file.path, f"it holds {kind}, which this command does not use")
    sha256 = sha256 or (result.stored_sha256 if result.is_verbatim else files.sha256(file.path))
    if _stamp(file.path) != stamp:
        raise InputError(f"{file.path} changed while it was being read. Load it when it is complete.")
    if report := _seen_before(
        stage, file, [t for t in twins if t.stored_sha256 == result.stored_sha256], options
    ):
        shutil.rmtree(folder)
        return report
    notes = [f"Warning: {warning}" for warning in source.warnings] + _make_way(stage, file, options)
    delivery = Delivery(
        delivery_id=stage.new_id(result.kind, sha256, result.stored_sha256),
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
        settings=source.used,
        size=size,
        stamp=stamp if is_settled else "",
    )
    stage.add(delivery, folder)
    return FileReport(file.path, "loaded", result, notes)


def location(path: Path) -> str:
    """A file's path in the log. A link such as latest.csv keeps its own name."""
    return str(path.absolute().parent.resolve() / path.name)


def _stamp(path: Path) -> str:
    status = path.stat()
    return f"{status.st_ino}:{status.st_size}:{status.st_mtime_ns}:{status.st_ctime_ns}"


def _read_alike(delivery: Delivery, offered: dict[str, str]) -> bool:
    """Whether nothing said now contradicts how these bytes were read before."""
    before = {"mapping": ""} | delivery.settings
    return all(offered.get(name, value) == value for name, value in before.items())


def _seen_before(
    stage: Staging, file: Found, same: list[Delivery], options: LoadOptions
) -> FileReport | None:
    """The outcome for content that the log has already, unless it is to be stored again."""
    path = location(file.path)
    if active := [each for each in same if each.is_active]:
        if any(each.path == path for each in active):
            return FileReport(file.path, "unchanged")
        notes = [f"already loaded, as {active[-1].path}", *_make_way(stage, file, options)]
        return FileReport(file.path, "unchanged", notes=notes)
    if not same or options.restore:
        return None
    if same[-1].withdrawn_reason == REPLACED and _last_version(stage, file):
        return None  # going back to an earlier version is a change like any other
    note = f"left out: it was withdrawn ({same[-1].withdrawn_reason}). Give --restore to take it back."
    return FileReport(file.path, "withdrawn", notes=[note])


def _last_version(stage: Staging, file: Found) -> Delivery | None:
    """The latest delivery from this path, if it still counts."""
    path = location(file.path)
    latest = next((each for each in reversed(stage.log) if each.path == path), None)
    return latest if latest and latest.is_active else None


def _make_way(stage: Staging, file: Found, options: LoadOptions) -> list[str]:
    earlier = _last_version(stage, file)
    if earlier is None or options.append:
        return []
    if not options.replace:
        raise RefusedError(
            f"{file.path} was loaded on {earlier.loaded_at[:10]} with other content or other options. "
            "Give --replace if this is a fix, or --append if it is more data."
        )
    stage.withdraw(earlier, REPLACED)
    return [f"Replaces delivery {earlier.delivery_id}, which stays on record."]
