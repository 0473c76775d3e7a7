"""What a load did, file by file."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path

from fareindex.intake.loading.convert import Converted
from fareindex.workspace.deliveries import Delivery

LISTED_FILES = 12


@dataclass
class FileReport:
    path: Path
    outcome: str  # loaded, unchanged or skipped
    converted: Converted | None = None
    notes: list[str] = field(default_factory=list)  # warnings, and what else the user must know

    @classmethod
    def skipped(cls, path: Path, why: str) -> "FileReport":
        return cls(path, "skipped", notes=[f"skipped: {why}"])

    def lines(self) -> list[str]:
        result = self.converted
        if result is None:
            return [f"{self.path}: {'; '.join(self.notes) or 'already loaded'}"]
        dates = f", {result.first_date} to {result.last_date}" if result.first_date else ""
        lines = [f"{self.path}: {result.rows:,} rows of {result.kind}{dates} ({result.format})"]
        lines += _unused(result.ignored)
        if result.aside.rows:
            lines.append(f"  {result.aside.rows:,} rows set aside, with their records:")
            lines += [f"    {example}" for example in result.aside.examples]
        return lines + [f"  {note}" for note in self.notes]


@dataclass
class LoadReport:
    files: list[FileReport] = field(default_factory=list)
    added: list[Delivery] = field(default_factory=list)
    withdrawn: list[Delivery] = field(default_factory=list)

    @property
    def changed(self) -> bool:
        return bool(self.added or self.withdrawn)

    def lines(self) -> list[str]:
        """The summary. Of many files, only those with something to report are listed."""
        if len(self.files) <= LISTED_FILES:
            lines = [line for file in self.files for line in file.lines()]
        else:
            lines = self._digest()
        if any(delivery.rejected_rows for delivery in self.added):
            lines.append("`fareindex export rejected_rows` lists every row that was set aside.")
        return lines

    def _digest(self) -> list[str]:
        results = [file.converted for file in self.files if file.converted]
        outcomes = Counter(file.outcome for file in self.files)
        counts = ", ".join(f"{count:,} {outcome}" for outcome, count in outcomes.items())
        notable = [
            file for file in self.files if file.notes or (file.converted and file.converted.aside.rows)
        ]
        return [
            *(line for file in notable for line in file.lines()),
            f"{len(self.files):,} files: {counts}; {sum(result.rows for result in results):,} new rows.",
            *_unused(list(dict.fromkeys(name for result in results for name in result.ignored))),
        ]


def _unused(headers: list[str]) -> list[str]:
    return [f"  Columns not used: {', '.join(repr(name[:40]) for name in headers[:60])}"] if headers else []
