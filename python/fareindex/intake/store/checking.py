"""Trying files as a load would, and storing nothing."""

import itertools
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

import duckdb

from fareindex.errors import InputError
from fareindex.intake.convert.conversion import convert, database, opened
from fareindex.intake.settings import Settings
from fareindex.intake.store import databases
from fareindex.intake.store.discover import Found, counted, discover
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport
from fareindex.intake.store.small_files import SmallFiles
from fareindex.intake.table import PassedOverError
from fareindex.progress import Progress, silent
from fareindex.workspace.contract import KINDS


def check(
    paths: Iterable[Path], options: LoadOptions, progress: Progress = silent
) -> Iterator[FileReport | InputError]:
    """For each file, what a load would store, or why it would refuse."""
    settings = options.settings()
    small = SmallFiles(None, settings, options)
    with tempfile.TemporaryDirectory() as folder, database(Path(folder, "spill")) as shared:
        for file in itertools.filterfalse(small.claim, counted(discover(paths), progress)):
            try:
                for part in databases.parts(file, settings, Path(folder)):
                    yield _checked(part, settings, options, Path(folder), shared)
            except PassedOverError as error:
                yield FileReport.skipped(file.path, error.why)
            except InputError as error:
                yield error
        try:
            yield from small.take(Path(folder))
        except InputError as error:
            yield error


def _checked(
    file: Found, settings: Settings, options: LoadOptions, folder: Path, shared: duckdb.DuckDBPyConnection
) -> FileReport:
    if not file.is_data:
        return FileReport.skipped(file.path, file.why_not)
    with opened(file.path, settings, folder, file.export, shared) as source:
        result = convert(source, file.named_kind, KINDS, options.max_bad_percent)
    return FileReport(file.path, "checked", result, [f"Warning: {each}" for each in source.warnings])
