"""A load of any number of files, stored together or not at all."""

import itertools
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from fareindex.errors import BusyError, InputError, RefusedError
from fareindex.intake.convert.conversion import database
from fareindex.intake.store import clutter, databases, ecb_history, hot_sequence, together, unfinished
from fareindex.intake.store.discover import Found, counted, discover
from fareindex.intake.store.intake import Intake
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import LoadReport
from fareindex.intake.store.small_files import SmallFiles
from fareindex.intake.store.staging import staging
from fareindex.progress import Progress, silent
from fareindex.workspace import LOCK, MARKER, Workspace, deliveries
from fareindex.workspace.contract import KINDS
from fareindex.workspace.kinds import Kind

SHOWN = 20  # files that an error names


def load(
    workspace: Workspace | str | Path,
    paths: Iterable[Path],
    options: LoadOptions = LoadOptions(),  # noqa: B008 (it is frozen)
    progress: Progress = silent,
    kinds: Collection[Kind | str] | None = None,
) -> LoadReport:
    """Store every file under `paths`, or none. `kinds` names the kinds to take; others are skipped.

    Given a path, it makes the workspace if there is none and the load succeeds.
    """
    paths = list(paths)
    found, doubtful = discover(paths), dict[Found, InputError]()
    wanted = [kind if isinstance(kind, str) else kind.name for kind in kinds or KINDS]
    report, errors = LoadReport(received_date=options.received_date), list[InputError | RefusedError]()
    with _made(workspace) as home, staging(home) as stage, database(stage.folder / "spill") as shared:
        settings, folders = options.settings(home), (stage.folder / str(n) for n in itertools.count())
        intake = Intake(stage, settings, options, wanted, progress, shared, folders)
        small = SmallFiles(stage, settings, options, progress)
        drafts = together.drafts(
            filter(intake.is_new, found), intake.opened, options.max_bad_percent, is_kept=True
        )
        for file in counted(found, progress):
            with _noting(errors), _holding_back(file, paths, doubtful):
                if file in drafts:
                    report.files.append(intake.take(file, drafts.pop(file)))
                elif "tickets" not in wanted or not small.claim(file):
                    report.files += map(
                        intake.take,
                        databases.parts(file, intake.opened, settings.mapping.select, next(folders)),
                    )
        with _noting(errors):
            report.files += small.take(next(folders))
            hot_sequence.review(stage, options, report.files)
        if clutter.is_passed_over({each.kind for each in stage.log if each.is_active}):
            report.files += map(clutter.report, doubtful)
        else:
            errors += doubtful.values()
        if errors:
            error_type = (
                InputError if any(isinstance(error, InputError) for error in errors) else RefusedError
            )
            more = [f"And {len(errors) - SHOWN:,} more files."] if len(errors) > SHOWN else []
            raise error_type("\n".join([*map(str, errors[:SHOWN]), *more, "Nothing was loaded."]))
        # What is on its way must not keep a daily job from building what has come.
        is_awaited = stage.log and any(file.why_not == unfinished.WHY for file in found)
        if not is_awaited and all(file.outcome == "skipped" for file in report.files):
            skipped = [f"{file.path}: {'; '.join(file.notes)}" for file in report.files[:SHOWN]]
            raise InputError("\n".join(["Found nothing to load.", *skipped]))
        ecb_history.stage(stage)
        report.added, report.withdrawn = stage.commit(), stage.withdrawn
    return report


@contextmanager
def _noting(errors: list[InputError | RefusedError]) -> Iterator[None]:
    try:
        yield
    except (InputError, RefusedError) as error:
        errors.append(error)


@contextmanager
def _holding_back(file: Found, named: Iterable[Path], doubtful: dict[Found, InputError]) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        if not clutter.may_be(file, error, named):
            raise
        doubtful[file] = error


@contextmanager
def _made(workspace: Workspace | str | Path) -> Iterator[Workspace]:
    path = workspace.root if isinstance(workspace, Workspace) else Path(workspace)
    root = path.resolve()
    is_new, is_new_folder = not (root / MARKER).exists(), not root.exists()
    home = Workspace.create(path)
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
