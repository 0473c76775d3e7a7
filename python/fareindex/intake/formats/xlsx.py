"""Excel workbooks. A sheet may hold several tables, each under its own header."""

import functools
import itertools
import warnings
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fareindex.errors import InputError
from fareindex.intake.formats import grid, xlsx_cells
from fareindex.intake.formats.xlsx_cells import Merge, Shown
from fareindex.intake.table import (
    SHOWN_CURRENCY,
    Row,
    Sheet,
    Source,
    Table,
    header_key,
    spaced,
    table_of_rows,
)
from fareindex.intake.values import limits

DAYS_FROM_1900_TO_1904 = 1462


@dataclass
class Block:
    """One table of a sheet."""

    sheet: str
    title: str  # the text above the sheet's first header
    header: list[str]
    rows: list[grid.Cells] = field(default_factory=list)
    headings: dict[int, str] = field(default_factory=dict)  # the one above each row
    merged: set[int] = field(default_factory=set)  # the columns with a cell merged down several rows


def read(source: Source, file: Path) -> Table:
    import openpyxl  # slow to import, and most loads have no workbook

    try:
        with (
            warnings.catch_warnings(action="ignore"),
            file.open("rb") as stream,
            closing(openpyxl.load_workbook(stream, read_only=True, data_only=True)) as book,
        ):
            source.days_early = DAYS_FROM_1900_TO_1904 * (book.epoch.year == 1904)
            blocks = _named_blocks(source, book.worksheets)
    except (InputError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML parsers raise
        if isinstance(error, OSError) and error.errno not in (None, 22):
            raise
        raise source.error(f"it is not an xlsx workbook, or is damaged ({str(error)[:200]}).") from None
    sheets = [
        Sheet(
            name, len(each.rows), tuple(map(header_key, each.header)), functools.partial(_table, [each], True)
        )
        for name, each in blocks.items()
    ]
    if sheets[1:]:
        sheets = source.pick(source, sheets)
        source.used["tables"] = "\n".join(sheet.name for sheet in sheets)
    return _table([blocks[sheet.name] for sheet in sheets], False, source)


def _named_blocks(source: Source, sheets: list[Any]) -> dict[str, Block]:
    titles = ", ".join(repr(sheet.title) for sheet in sheets)
    if len(sheets) > 1 and (wanted := source.setting("sheet")):
        sheets = [sheet for sheet in sheets if sheet.title.casefold() == wanted.casefold()]
        if not sheets:
            raise source.error(f"it has no sheet {wanted!r}, only {titles}.")
    blocks, passed_over, start = dict[str, Block](), list[str](), list[grid.Cells]()
    for sheet in sheets:
        rows = xlsx_cells.rows(sheet)
        top, start = rows[: limits.TITLE_ROWS + 1], start or rows[:1]
        if (head := grid.find_header(source, top)) is None:
            passed_over += [repr(sheet.title)] * bool(rows)
            continue
        found = list(_blocks(source, sheet.title, rows, head, xlsx_cells.merges(source, sheet)))
        blocks |= {sheet.title + f" (table {n})" * (n > 1): each for n, each in enumerate(found, 1)}
    if not blocks:
        raise grid.no_header(source, start)
    if passed_over:
        source.warn(f"sheets with no table were passed over: {', '.join(passed_over)}.")
    return blocks


def _blocks(
    source: Source, name: str, rows: list[grid.Cells], head: grid.Head, merges: list[Merge]
) -> Iterator[Block]:
    """A row of one phrase is a heading. After a gap or a heading, a row of other words is a new header."""
    header, start = _header(source, rows, head, merges)
    block, heading, last = Block(name, head.title, header), "", rows[start - 1][0] if start else 0
    down = {(each.left, each.top): each.bottom for each in merges if each.bottom > each.top > last}
    spans: dict[int, tuple[int, str]] = {}
    for (line, cells), following in itertools.zip_longest(rows[start:], rows[start + 1 :]):
        texts = [cell for cell in cells if cell]
        is_apart, last = line > last + 1, line
        if (
            len(texts) == 1
            and len(header) > 3
            and grid.is_heading(texts[0])
            and not any(line <= end for end, _ in spans.values())
        ):
            heading, last = texts[0].strip(), 0
        elif (
            is_apart
            and following
            and grid.is_header(cells, following[1])
            and cells != block.header
            and block.rows
        ):
            yield block
            block = Block(name, head.title, grid.clean_header(source, cells))
        else:
            spans |= {
                place: (down[place, line], cell) for place, cell in enumerate(cells) if (place, line) in down
            }
            for place, (end, text) in spans.items():
                if line <= end:
                    cells += [""] * (place + 1 - len(cells))
                    cells[place] = text
                    block.merged.add(place)
            block.rows.append((line, cells))
            block.headings[line] = heading
    yield block


def _header(
    source: Source, rows: list[grid.Cells], head: grid.Head, merges: list[Merge]
) -> tuple[list[str], int]:
    """The names of the columns, and where the body starts. Merged cells can spread a header over two rows."""
    at = head.start - 1
    for upper, lower in ((at, at + 1), (at - 1, at)):
        if upper < 0 or lower >= len(rows) or any(map(grid.VALUE.fullmatch, rows[lower][1] + rows[upper][1])):
            continue
        groups = dict(enumerate(rows[upper][1]))
        spread = [each for each in merges if each.top == rows[upper][0] and each.right > each.left]
        if spread and sum(map(bool, groups.values())) > 1 and rows[lower][0] == rows[upper][0] + 1:
            groups |= {
                n: groups.get(each.left, "")
                for each in spread
                for n in range(each.left, min(each.right + 1, limits.COLUMNS))
            }
            pairs = itertools.zip_longest(
                (groups.get(n, "") for n in range(max(groups) + 1)), rows[lower][1], fillvalue=""
            )
            # Under Fare, Total is the price and needs no more; under Return, a date is the return's.
            is_repeat = lambda group, part: source.columns_named([group]) & source.columns_named([part])  # noqa: E731
            return grid.clean_header(
                source, [part if is_repeat(group, part) else f"{group} {part}" for group, part in pairs]
            ), lower + 1
    return head.names, head.start


def _table(blocks: Sequence[Block], is_sample: bool, source: Source) -> Table:
    """Several blocks are joined by their headers."""
    keys = [_keys(block.header) for block in blocks]
    names = {
        key: name
        for block, own in zip(blocks[::-1], keys[::-1], strict=True)
        for key, name in zip(own, block.header, strict=True)
    }
    order = list(dict.fromkeys(itertools.chain(*keys)))
    merged = {
        order.index(own[n])
        for block, own in zip(blocks, keys, strict=True)
        for n in block.merged
        if n < len(own)
    }
    shown = sorted(
        {
            own[n]
            for block, own in zip(blocks, keys, strict=True)
            for _, cells in block.rows
            for n, cell in enumerate(cells[: len(own)])
            if isinstance(cell, Shown)
        }
    )

    def rows() -> Iterator[Row]:
        for block, own in zip(blocks, keys, strict=True):
            # A sheet's rows are as long as they need to be, so their width proves nothing.
            padded = (
                (line, (cells + [""] * len(own))[: len(own)])
                for line, cells in (spaced(block.rows) if is_sample else block.rows)
            )
            for line, problem, cells in grid.body(source, block.header, padded):
                by_key = dict(zip(own, cells, strict=True))
                signs = [getattr(by_key.get(key), "sign", None) for key in shown]
                yield (
                    line,
                    problem,
                    [*map(by_key.get, order), *signs, block.sheet, block.title, block.headings[line]],
                )

    headers = [names[key] for key in order]
    around = [*(f"{names[key]}.{SHOWN_CURRENCY}" for key in shown), "sheet", "title", "heading"]
    around = [f"_{name}" if name in headers else name for name in around]
    outer = frozenset(range(len(headers), len(headers) + len(around)))
    return table_of_rows(
        source, "xlsx", headers + around, rows(), unit="row", outer=outer, merged=frozenset(merged)
    )


def _keys(header: list[str]) -> list[tuple[str, int]]:
    keys = list(map(header_key, header))
    return [(key, keys[:place].count(key)) for place, key in enumerate(keys)]
