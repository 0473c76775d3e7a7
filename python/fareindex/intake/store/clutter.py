"""The settings, logs and notes that a collector of fares keeps in the same folder."""

from collections.abc import Collection, Iterable
from pathlib import Path

from fareindex.intake.meaning.columns import UnplacedError
from fareindex.intake.store.discover import Found
from fareindex.intake.store.report import FileReport
from fareindex.workspace.contract import OFFERS, TICKETS


def may_be(file: Found, error: Exception, named: Iterable[Path]) -> bool:
    """A file that the user names, or that is named for a kind, is meant as input."""
    is_meant = file.path in map(Path, named) or (
        file.named_kind and file.path.stem.lower() == file.named_kind
    )
    return isinstance(error, UnplacedError) and error.is_clutter and not is_meant


def is_passed_over(kinds: Collection[str]) -> bool:
    """Only beside fares. Where there are tickets, a file that goes unread could move a published number."""
    return OFFERS.name in kinds and TICKETS.name not in kinds


def report(file: Found) -> FileReport:
    return FileReport.skipped(file.path, "it holds no fares. To see why, give it to `fareindex check` alone")
