"""Excel workbooks. Cells become text in plain spellings, so that they take the same path as CSV."""

import datetime as dt
import itertools
import re
import warnings
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import Any

from fareindex.errors import InputError
from fareindex.intake.formats import grid
from fareindex.intake.table import Row, Source, Table, header_key, table_of_rows
from fareindex.intake.values import limits
from fareindex.intake.values.numbers import number_text

# openpyxl's streaming mode reports neither merged cells nor formulas that were never calculated.
MERGED_DOWN = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)"')
UNCALCULATED = re.compile(
    rb'<c r="([A-Z]+\d+)"(?![^>]*t="str")[^>]*><f\b[^<]*(?:</f>)?(?:<v ?/>|<v></v>)?</c>'
)
LAST_ROW = 2**20
EXACT_DIGITS = 15


def read(source: Source, file: Path) -> Table:
    import openpyxl  # slow to import, and most loads have no workbook

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            file.open("rb") as stream,
            closing(openpyxl.load_workbook(stream, read_only=True, data_only=True)) as book,
        ):
            return _read_sheets(source, book.worksheets)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise
        raise source.error(f"it is not an xlsx workbook, or is damaged ({str(error)[:200]}).") from None


def _read_sheets(source: Source, sheets: list[Any]) -> Table:
    """The one sheet with a header, or all of them if their headers agree."""
    titles = ", ".join(repr(sheet.title) for sheet in sheets)
    if len(sheets) > 1 and (wanted := source.setting("sheet")):
        sheets = [sheet for sheet in sheets if sheet.title.casefold() == wanted.casefold()]
        if not sheets:
            raise source.error(f"it has no sheet {wanted!r}, only {titles}.")
    tops = {sheet: list(itertools.islice(_cells(sheet, {}), limits.TITLE_ROWS + 1)) for sheet in sheets}
    found = {sheet: grid.find_header(source, top) for sheet, top in tops.items()}
    best = max((score for score, _ in found.values()), default=0)
    headers = {sheet: tops[sheet][position] for sheet, (score, position) in found.items() if 2 * score > best}
    if not best:
        first = next((sheet for sheet in sheets if tops[sheet]), None)
        headers = {first: grid.unknown_header(source, tops.get(first, []))}
    if len({tuple(map(header_key, cells)) for _, cells in headers.values()}) > 1:
        raise source.error(
            f"several sheets hold data in different columns. Give --sheet, with one of {titles}."
        )
    if passed_over := [repr(sheet.title) for sheet in sheets if sheet not in headers and tops[sheet]]:
        source.warn(f"sheets with no known header were passed over: {', '.join(passed_over)}.")
    if len(headers) > 1:
        source.warn(
            f"these sheets were read as one table: {', '.join(repr(sheet.title) for sheet in headers)}."
        )
    header = grid.clean_header(source, next(iter(headers.values()))[1])
    rows = (row for sheet, (line, _) in headers.items() for row in _body(source, sheet, header, line))
    return table_of_rows(source, "xlsx", header, rows, unit="row")


def _body(source: Source, sheet: Any, header: list[str], header_line: int) -> Iterator[Row]:
    """A sheet's rows are as long as they need to be, so their width proves nothing."""
    padding = [""] * len(header)
    rows = _cells(sheet, _merged_down(source, sheet, header_line))
    return grid.body(
        source, header, ((n, (cells + padding)[: len(header)]) for n, cells in rows if n > header_line)
    )


def _cells(sheet: Any, merged: dict[int, list[tuple[int, int]]]) -> Iterator[grid.Cells]:
    """The rows that are not empty. A cell merged down the rows gives each of them its value."""
    sheet.reset_dimensions()
    spans: dict[int, tuple[int, str]] = {}
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > LAST_ROW:
            raise ValueError(f"it has over {LAST_ROW:,} rows")
        cells = [_text(cell) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        for column, last in merged.get(number, ()):
            spans[column] = last, cells[column] if column < len(cells) else ""
        for column, (last, text) in spans.items() if cells else ():
            if number <= last:
                cells += [""] * (column + 1 - len(cells))
                cells[column] = text
        if cells:
            yield number, cells


def _merged_down(source: Source, sheet: Any, header_line: int) -> dict[int, list[tuple[int, int]]]:
    """For each row where merges start: their columns and last rows."""
    from openpyxl.utils import column_index_from_string

    merged: dict[int, list[tuple[int, int]]] = {}
    with sheet._get_source() as stream:
        tail = b""
        while chunk := stream.read(limits.MIB):
            if formula := UNCALCULATED.search(tail + chunk):
                raise source.error(
                    f"cell {formula[1].decode()} of sheet {sheet.title!r} has a formula with no result. "
                    "Open the workbook in a spreadsheet and save it."
                )
            for column, first, last in MERGED_DOWN.findall(tail + chunk):
                if int(first) > header_line:
                    merged.setdefault(int(first), []).append(
                        (column_index_from_string(column.decode()) - 1, int(last))
                    )
            tail = chunk[-4096:]
    return merged


def _text(cell: Any) -> str:
    value = cell.value
    if value is None or isinstance(value, str):
        return value or ""
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, dt.datetime):
        moment = (value + dt.timedelta(milliseconds=500)).replace(microsecond=0)
        is_day = moment.time() == dt.time() and "h" not in cell.number_format.lower()
        return str(moment.date() if is_day else value if ".0" in cell.number_format else moment)
    if isinstance(value, int | float):
        if abs(value) >= 10**EXACT_DIGITS:
            return f"{value:E}"
        if value != int(value):
            return number_text(value)
        # A format of zeros is how a spreadsheet keeps a ticket number's leading ones.
        return str(int(value)).zfill(len(cell.number_format) if set(cell.number_format) == {"0"} else 0)
    return str(value)
