"""What a load did, file by file."""

import datetime as dt
from dataclasses import dataclass, field
from pathlib import Path

from fareindex.intake.convert.conversion import Converted
from fareindex.workspace.deliveries import Delivery


@dataclass
class FileReport:
    path: Path
    outcome: str  # loaded, checked, unchanged, withdrawn or skipped
    converted: Converted | None = None
    notes: list[str] = field(default_factory=list)  # warnings, and what else the user must know

    @classmethod
    def skipped(cls, path: Path, why: str) -> "FileReport":
        return cls(path, "skipped", notes=[f"skipped: {why}"])


@dataclass
class LoadReport:
    files: list[FileReport] = field(default_factory=list)
    added: list[Delivery] = field(default_factory=list)
    withdrawn: list[Delivery] = field(default_factory=list)
    received_date: dt.date | None = None  # as the options gave it

    @property
    def changed(self) -> bool:
        return bool(self.added or self.withdrawn)
