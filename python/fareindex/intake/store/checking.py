"""Trying files as a load would, and storing nothing."""

import itertools
import shutil
import tempfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from fareindex.errors import InputError
from fareindex.intake.convert.conversion import Converted, convert, database, opened
from fareindex.intake.store import clutter, databases, together
from fareindex.intake.store.discover import Found, counted, discover
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.small_files import SmallFiles
from fareindex.intake.table import PassedOverError, Source
from fareindex.progress import Progress, silent
from fareindex.workspace.contract import KINDS


def check(
    paths: Iterable[Path], options: LoadOptions, progress: Progress = silent
) -> Iterator[FileReport | InputError]:
    """For each file, what a load would store, or why it would refuse."""
    named, kinds, doubtful = list(paths), set[str](), dict[Found, InputError]()
    for file, outcome in _outcomes(discover(named), options, progress):
        if file and isinstance(outcome, InputError) and clutter.may_be(file, outcome, named):
            doubtful[file] = outcome
            continue
        if isinstance(outcome, FileReport) and outcome.converted:
            kinds.add(outcome.converted.kind)
        yield outcome
    yield from map(clutter.report, doubtful) if clutter.is_passed_over(kinds) else doubtful.values()


def _outcomes(
    found: list[Found], options: LoadOptions, progress: Progress
) -> Iterator[tuple[Found | None, FileReport | InputError]]:
    settings = options.settings()
    small = SmallFiles(None, settings, options)
    with tempfile.TemporaryDirectory() as top, database(Path(top, "spill")) as shared:
        folders = (Path(top, str(number)) for number in itertools.count())

        @contextmanager
        def opened_here(file: Found) -> Iterator[Source]:
            with opened(file.path, settings, next(folders), file.export, shared) as source:
                source.folders = file.folders
                yield source

        drafts = together.drafts(found, opened_here, options.max_bad_percent, is_kept=False)
        for file in counted(found, progress):
            try:
                if draft := drafts.get(file):
                    yield file, _report(file, draft.result, draft.warnings)
                elif not small.claim(file):
                    for part in databases.parts(file, opened_here, settings.mapping.select, next(folders)):
                        yield part, _checked(part, opened_here, options)
            except PassedOverError as error:
                yield file, FileReport.skipped(file.path, error.why)
            except InputError as error:
                yield file, error
        try:
            yield from ((None, each) for each in small.take(next(folders)))
        except InputError as error:
            yield None, error


def _checked(file: Found, opened: together.Opener, options: LoadOptions) -> FileReport:
    if not file.is_data:
        return FileReport.skipped(file.path, file.why_not)
    with opened(file) as source:
        result = convert(source, file.named_kind, KINDS, options.max_bad_percent)
    shutil.rmtree(source.scratch.parent)
    return _report(file, result, source.warnings)


def _report(file: Found, result: Converted, warnings: list[str]) -> FileReport:
    return FileReport(file.path, "checked", result, [f"Warning: {each}" for each in warnings])
