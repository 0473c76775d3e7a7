"""A worksheet's cells as text in plain spellings, so that they take the same path as CSV."""

import datetime as dt
import functools
import re
from typing import Any, NamedTuple

from fareindex.intake.formats import grid
from fareindex.intake.table import Source
from fareindex.intake.values import limits, money
from fareindex.intake.values.numbers import number_text

# openpyxl's streaming mode reports neither merged cells nor formulas that were never calculated.
MERGED = re.compile(rb'mergeCell ref="([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)"')
FORMULA = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f\b[^<]*(?:</f>)?(?:<v ?/>|<v>([^<]*)</v>)?</c>'
)
SIGN = re.compile(r'\[\$([^\]-]+)|"\s*([^"\d]{1,4}?)\s*"|([€£¥₹])')
LAST_ROW = 2**20
EXACT_DIGITS = 15


class Merge(NamedTuple):
    """Its columns count from 0, and its rows from 1."""

    left: int
    top: int
    right: int
    bottom: int


class Shown(str):
    """A number whose format shows a currency."""

    sign: str


def rows(sheet: Any) -> list[grid.Cells]:
    """The rows that are not empty."""
    sheet.reset_dimensions()
    found = []
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > LAST_ROW:
            raise ValueError(f"it has over {LAST_ROW:,} rows")
        cells = [_text(cell) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            found.append((number, cells))
    return found


def merges(source: Source, sheet: Any) -> list[Merge]:
    """The sheet's merged ranges. A sheet whose formulas were never calculated is refused."""
    from openpyxl.utils import range_boundaries

    ranges, results, cell = set[bytes](), set[bytes](), b""
    with sheet._get_source() as stream:
        tail = b""
        while chunk := stream.read(limits.MIB):
            ranges.update(MERGED.findall(tail + chunk))
            for place, result in FORMULA.findall(tail + chunk):
                cell = place if not cell or (not result and b"" not in results) else cell
                results.add(result if result in (b"", b"0") else b"other")
            tail = chunk[-4096:]
    # Some libraries give every formula the result 0, and ask the spreadsheet to calculate on opening.
    if b"" in results or (results == {b"0"} and sheet.parent.calculation.fullCalcOnLoad):
        raise source.error(
            f"cell {cell.decode()} of sheet {sheet.title!r} has a formula with no result. "
            "Open the workbook in a spreadsheet and save it."
        )
    bounds = (range_boundaries(each.decode()) for each in sorted(ranges))
    return [Merge(left - 1, top, right - 1, bottom) for left, top, right, bottom in bounds]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, dt.time):
        return str(_rounded(dt.datetime.combine(dt.date.min, value), cell.number_format).time())
    if isinstance(value, dt.datetime):
        moment = _rounded(value, "")
        is_day = moment.time() == dt.time() and "h" not in cell.number_format.lower()
        return str(moment.date() if is_day else _rounded(value, cell.number_format))
    if not isinstance(value, int | float):
        return str(value)
    if abs(value) >= 10**EXACT_DIGITS:
        return f"{value:E}"
    # A format of zeros is how a spreadsheet keeps a ticket number's leading ones.
    digits = len(cell.number_format) if set(cell.number_format) == {"0"} else 0
    text = number_text(value) if value != int(value) else str(int(value)).zfill(digits)
    if sign := _sign(cell.number_format):
        text = Shown(text)
        text.sign = sign
    return text


def _rounded(moment: dt.datetime, format: str) -> dt.datetime:
    return moment if ".0" in format else (moment + dt.timedelta(milliseconds=500)).replace(microsecond=0)


@functools.lru_cache(maxsize=256)
def _sign(format: str) -> str | None:
    """A bare $ is left out: in a built-in format, it stands for the currency of whoever opens the file."""
    signs = ("".join(each) for each in SIGN.findall(format))
    return next((sign for sign in signs if sign != "$" and money.currencies_of(sign)), None)
