"""Reading and writing a seed as rows of text."""

import csv
from collections.abc import Iterable, Sequence
from pathlib import Path

from fareindex.files import replacing

SEEDS = Path(__file__).resolve().parents[2] / "seeds"

Row = dict[str, str]


def read_rows(path: Path) -> list[Row]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def write_rows(path: Path, columns: Sequence[str], rows: Iterable[Row]) -> None:
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, columns, extrasaction="ignore", lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
