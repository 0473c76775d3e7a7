"""Skytra Index Data Files, version 1.2: writing ours, and reading anyone's."""

import codecs
import csv
import datetime as dt
import io
import math
import re
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from pathlib import Path
from typing import NamedTuple

from fareindex.csv_output import FORMULA, unescape
from fareindex.errors import InputError

TITLE = "Skytra Index Data"
SERIES = "Index Series"
END = "End of File"
HEADER = ("Index Date", "Index Value ({}) - Daily", "Index Value ({}) - 28 DMA")
PUBLICATION_TIME = dt.time(14)  # London time (§8.3)
QUANTUM = Decimal("0.00001")
# The fields above the rows, in order, and how many values each has.
FIELDS = {
    SERIES: 1,
    "File Date and Time": 1,
    "Version": 1,
    "Index Full name": 2,
    "Product Code": 2,
    "Index ISIN": 2,
}


class Labels(NamedTuple):
    series_name: str
    daily_name: str
    ma28_name: str
    daily_code: str
    ma28_code: str
    daily_isin: str
    ma28_isin: str
    currency: str = "USD"
    title: str = TITLE


class Row(NamedTuple):
    index_date: dt.date
    daily: float
    ma28: float | None


@dataclass(frozen=True)
class Sidf:
    labels: Labels
    published_at: dt.datetime  # London clock time
    version: int
    rows: list[Row]

    def to_bytes(self) -> bytes:
        name, *pairs, currency, title = (
            f"'{text}" if re.match(FORMULA, text) else text for text in self.labels
        )
        values = [[name], [f"{self.published_at:%Y-%m-%d %H:%M}"], [str(self.version)]]
        values += [pairs[0:2], pairs[2:4], pairs[4:6]]
        text = io.StringIO()
        writer = csv.writer(text, lineterminator="\r\n")
        writer.writerow([title])
        writer.writerows([field, *cells] for field, cells in zip(FIELDS, values, strict=True))
        writer.writerow(heading.format(currency) for heading in HEADER)
        writer.writerows((row.index_date, rounded(row.daily), rounded(row.ma28)) for row in self.rows)
        writer.writerow([END])
        return text.getvalue().encode()


def file_name(series: str, index_date: dt.date, version: int = 1) -> str:
    return f"SIDF_{index_date:%Y%m%d}_{series}{f'_correction_{version - 1}' if version > 1 else ''}.csv"


def rounded(value: float | None) -> str:
    """Half up, to five places. Thirteen digits are taken first, so that binary noise cannot break a tie."""
    return "" if value is None else str(Decimal(f"{value:.13g}").quantize(QUANTUM, ROUND_HALF_UP))


def read(path: str | Path) -> Sidf:
    """Read a file in our spelling or that of the specification's sample, with commas or tabs."""
    lines = _lines(Path(path))
    is_titled = len(lines) > 1 and len(lines[0][1]) == 1
    if not is_titled or not any(_key(cells[0]).startswith(_key(SERIES)) for _, cells in lines[1:]):
        raise InputError(f"{path} is not a SIDF file: it does not start with a title and an {SERIES!r} line.")
    if _key(lines[-1][1][0]) != _key(END):
        raise InputError(f"{path} is cut short: it does not end with {END!r}.")
    start = next((n for n, (_, cells) in enumerate(lines) if _key(cells[0]) == _key(HEADER[0])), None)
    if start is None:
        raise InputError(f"{path} has no {HEADER[0]!r} line.")

    (name,), (published_at,), (version,), names, codes, isins = (
        _field(path, lines[1:start], field, count) for field, count in FIELDS.items()
    )
    try:
        stamp, number = dt.datetime.fromisoformat(published_at), int(version)
    except ValueError:
        raise InputError(
            f"{path} needs a time like 2021-01-08 14:00 and a whole version, "
            f"not {published_at!r} and {version!r}."
        ) from None
    rows = [_row(path, line, cells) for line, cells in lines[start + 1 : -1]]
    currency = re.search(r"\(([A-Z]{3})\)", " ".join(lines[start][1]))
    texts = (name, *names, *codes, *isins, currency[1] if currency else "USD", lines[0][1][0])
    return Sidf(Labels(*map(unescape, texts)), stamp, number, rows)


def _lines(path: Path) -> list[tuple[int, list[str]]]:
    """The numbered lines that are not blank, without their padding."""
    content = path.read_bytes()
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = content.decode("utf-16" if is_wide else "utf-8-sig")
        reader = csv.reader(io.StringIO(text, newline=""), delimiter="\t" if "Date\t" in text else ",")
        lines = [(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
    except (UnicodeDecodeError, csv.Error) as error:
        raise InputError(f"{path} is not a SIDF file: {error}.") from None
    for _, cells in lines:
        while cells and not cells[-1]:
            cells.pop()
    return [(line, cells) for line, cells in lines if cells]


def _key(text: str) -> str:
    return text.strip("()").casefold()


def _field(path: str | Path, lines: list[tuple[int, list[str]]], field: str, count: int) -> list[str]:
    for line, (first, *rest) in lines:
        if first.casefold().startswith(field.casefold()):
            # The sample gives some values after a space, in the field's own cell.
            joined = first[len(field) :].strip()
            values = [joined, *rest] if joined else rest
            if len(values) > count:
                raise InputError(f"{path}, line {line}: {field} has {len(values)} values, not {count}.")
            return values + [""] * (count - len(values))
    raise InputError(f"{path} has no {field!r} line.")


def _row(path: str | Path, line: int, cells: list[str]) -> Row:
    try:
        day, values = dt.date.fromisoformat(cells[0]), [float(cell) for cell in cells[1:]]
    except ValueError:
        values = []
    if len(values) not in (1, 2) or not all(map(math.isfinite, values)):
        raise InputError(
            f"{path}, line {line}: expected a date and one or two values, not {','.join(cells)!r}."
        )
    return Row(day, values[0], values[1] if len(values) == 2 else None)
