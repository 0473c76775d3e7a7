"""CSV, with commas, semicolons, tabs or bars."""

import csv
import itertools
from collections.abc import Generator, Iterator
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

from fareindex.intake.formats import grid
from fareindex.intake.table import Source, Table, raw_text, table_of_rows
from fareindex.intake.values import limits
from fareindex.sql import file_literal, literal

DELIMITERS = {",": "CSV", ";": "CSV with semicolons", "\t": "CSV with tabs", "|": "CSV with bars"}
# A file of this size is read by DuckDB, and row by row only if that finds something wrong.
NATIVE_BYTES = limits.MIB // 4


def read(source: Source, file: Path, native: bool) -> Table:
    with closing(_lines(source, file)) as lines:
        top = list(itertools.islice(lines, limits.TITLE_ROWS + 1))
    if not "".join(top).strip():
        raise source.error("the file is empty.")
    delimiter, line, head = _plain_start(source, top) or _any_start(source, top)
    header = _widened(head.names, top[line:], delimiter)
    format, mark = DELIMITERS[delimiter], "." if delimiter == "," else None
    if native and file.stat().st_size >= NATIVE_BYTES:
        table = Table(
            format, header, _native(file, delimiter, line, len(header)), has_lines=False, decimal_mark=mark
        )
    else:
        rows = grid.body(source, header, _rows(source, file, delimiter, line))
        table = table_of_rows(source, format, header, rows, decimal_mark=mark)
    table = replace(table, is_headless=head.is_made)
    return table.beside({"title": head.title.replace("\0", "")}) if head.title else table


def _plain_start(source: Source, top: list[str]) -> tuple[str, int, grid.Head] | None:
    """Most files start with their header, and are as wide all the way down. This is quick to see."""
    delimiter = max(DELIMITERS, key=top[0].count)
    with suppress(csv.Error, ValueError):
        first, second, last = csv.reader([*top[:2], top[-1]], delimiter=delimiter, skipinitialspace=True)
        if len(first) == len(second) == len(last) and all(first[1:]) and grid.is_header(first, second):
            return delimiter, 1, grid.Head(grid.clean_header(source, first), 1, "")
    return None


def _any_start(source: Source, top: list[str]) -> tuple[str, int, grid.Head]:
    """The delimiter, the last line before the body, and the header."""
    rows = {mark: _top_rows(top, mark) for mark in DELIMITERS}
    heads = {mark: head for mark in DELIMITERS if (head := grid.find_header(source, rows[mark]))}
    if not heads:
        raise grid.no_header(source, rows[","])
    delimiter = max(
        heads, key=lambda mark: (heads[mark].score, sum(mark in text for text in top) + top[0].count(mark))
    )
    start = heads[delimiter].start
    return delimiter, rows[delimiter][start - 1][0] if start else 0, heads[delimiter]


def _top_rows(top: list[str], delimiter: str) -> list[grid.Cells]:
    """The row that starts on each line, with its last line. A stray quote must not hide the header."""
    rows: list[grid.Cells] = []
    for start in range(len(top)):
        reader = csv.reader(top[start : start + 5], delimiter=delimiter, skipinitialspace=True)
        with suppress(csv.Error):
            cells = next(reader)
            rows.append((start + reader.line_num, cells))
    return rows


def _widened(header: list[str], lines: list[str], delimiter: str) -> list[str]:
    """Add the nameless column of a file whose rows all end in a delimiter, or start with R's row numbers."""
    with suppress(csv.Error):
        rows = [cells for cells in csv.reader(lines, delimiter=delimiter, skipinitialspace=True) if cells]
        if rows and all(len(cells) == len(header) + 1 for cells in rows):
            if [cells[0] for cells in rows] == [str(number + 1) for number in range(len(rows))] and len(
                rows
            ) > 1:
                return ["", *header]
            if not any(cells[-1].strip() for cells in rows):
                return [*header, ""]
    return header


def _lines(source: Source, file: Path) -> Generator[str, None, None]:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        for number, line in enumerate(iter(lambda: stream.readline(limits.LINE_BYTES + 1), ""), 1):
            if len(line) > limits.LINE_BYTES:
                raise source.error(f"line {number} is longer than the limit of {limits.LINE_BYTES:,} bytes.")
            yield line.rstrip("\x1a")  # the end-of-file mark of old DOS tools


def _rows(source: Source, file: Path, delimiter: str, skip: int) -> Iterator[grid.Cells]:
    csv.field_size_limit(max(csv.field_size_limit(), limits.LINE_BYTES))
    lines = itertools.islice(_lines(source, file), skip, None)
    # A quote that is never closed would swallow the rows after it, and this last line with them.
    end = "\0end\0"
    reader = csv.reader(itertools.chain(lines, [end]), delimiter=delimiter, skipinitialspace=True)
    line = skip + 1
    with suppress(csv.Error):
        for cells in reader:
            if cells == [end]:
                return
            spans_lines = skip + reader.line_num > line
            if spans_lines and any(_holds_rows(cell, delimiter, len(cells)) or end in cell for cell in cells):
                break
            yield line, cells
            line = skip + reader.line_num + 1
    raise source.error(
        f"line {line} opens a quote that is not closed, so the rows after it cannot be told apart."
    )


def _holds_rows(cell: str, delimiter: str, width: int) -> bool:
    return "\n" in cell and cell.count(delimiter) >= max(width - 1, 6)


def _native(file: Path, delimiter: str, skip: int, width: int) -> str:
    cells = [f"c{index}" for index in range(width)]
    columns = ", ".join(f"{cell}: 'varchar'" for cell in cells)
    # Any problem sends the file to be read row by row, where a remark is told from data.
    problem = f"if(c1 is null and regexp_matches(c0, {literal(grid.REMARK.pattern)}), 'remark', null)"
    return f"""
        select null::bigint as line, {problem} as problem, {raw_text(width)} as raw, *
        from read_csv(
            {file_literal(file)}, columns = {{{columns}}}, delim = {literal(delimiter)}, quote = '"',
            escape = '"', skip = {skip}, header = false, auto_detect = false, strict_mode = true,
            compression = 'none', hive_partitioning = false, max_line_size = {limits.LINE_BYTES},
            buffer_size = {16 * limits.LINE_BYTES}
        )
    """
