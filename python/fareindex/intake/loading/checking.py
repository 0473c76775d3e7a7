"""Trying files as a load would, and storing nothing."""

import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from fareindex.errors import InputError
from fareindex.intake.loading.convert import convert, opened
from fareindex.intake.loading.discover import discover
from fareindex.intake.loading.options import LoadOptions
from fareindex.intake.loading.report import FileReport
from fareindex.workspace.contract import KINDS


def check(paths: Iterable[Path], options: LoadOptions) -> Iterator[FileReport | InputError]:
    """For each file, what a load would store, or why it would refuse."""
    settings = options.settings()
    for file in discover(paths):
        if not file.is_data:
            yield FileReport.skipped(file.path, "not a data file")
            continue
        try:
            with tempfile.TemporaryDirectory() as folder, opened(file.path, settings, Path(folder)) as source:
                result = convert(source, file.named_kind, KINDS, options.max_bad_percent)
        except InputError as error:
            yield error
        else:
            renamed = [f"{name} <- {origin}" for name, origin in result.origins.items() if name != origin]
            yield FileReport(
                file.path, "checked", result, renamed + [f"Warning: {each}" for each in source.warnings]
            )
