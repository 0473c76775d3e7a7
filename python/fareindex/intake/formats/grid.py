"""What CSV files and worksheets share: finding the header, and telling rows from the clutter around them."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from fareindex.intake.table import WHITESPACE, Row, Source, header_key
from fareindex.intake.values import limits, packed

Cells = tuple[int, list[str]]  # a line number and its cells
FEWEST_HEADERS = 2
VALUE = re.compile(r"\W*\d[\d\W]*(T[\d\W]+Z?)?")  # a number or a date, which no header is
# How a comment or a row of totals starts.
REMARK = re.compile(r"(?i)^ *(#|(grand |sub-?)?totals?\b)")
REMARK_STARTS = " #gGsStT"


class Head(NamedTuple):
    names: list[str]
    start: int  # how many of the rows are not the body's
    title: str
    score: int = 0  # how many of the names are known
    is_made: bool = False  # the file has no header


def find_header(source: Source, rows: Sequence[Cells]) -> Head | None:
    """Of a file's first rows, the one with most known names, or else the first that is as wide as the body.

    If that one holds values, the table has no header, and its columns are c1, c2 and so on.
    """
    scores = [source.header_score(cells[: limits.COLUMNS]) if cells[1:] else 0 for _, cells in rows] or [0]
    widths = [sum(bool(cell.strip(WHITESPACE)) for cell in cells) for _, cells in rows] or [0]
    wide = next(place for place, width in enumerate(widths) if width > 0.7 * max(widths) or not max(widths))
    at = scores.index(max(scores))
    is_known = scores[at] >= FEWEST_HEADERS and (at <= wide or not any(map(VALUE.fullmatch, rows[at][1])))
    if not is_known and max(widths) < FEWEST_HEADERS:
        return None
    if not is_known or (at < wide and 2 * widths[at] <= widths[wide] and scores[at] == FEWEST_HEADERS):
        at = wide  # a title may hold two known names
    title = " | ".join(
        cell.strip(WHITESPACE) for _, cells in rows[:at] for cell in cells if cell.strip(WHITESPACE)
    )
    score = scores[at] if scores[at] >= FEWEST_HEADERS else 0
    if score or _are_names(rows[at][1], [cells for _, cells in rows[at + 1 : at + 4]]):
        return Head(clean_header(source, rows[at][1]), at + 1, title, score)
    width = max(len(cells) for _, cells in rows[at:])
    return Head(clean_header(source, [f"c{place + 1}" for place in range(width)]), at, title, is_made=True)


def _are_names(cells: list[str], following: list[list[str]]) -> bool:
    """No name is a value, except for dates over columns of something else."""
    values = [place for place, cell in enumerate(cells) if VALUE.fullmatch(cell.strip(WHITESPACE))]
    below = (row[place] for row in following for place in values if place < len(row))
    are_dates = bool(following) and all(packed.dates_in(cells[place]) for place in values)
    return not values or (are_dates and not any(map(packed.dates_in, below)))


def no_header(source: Source, rows: Sequence[Cells]) -> Exception:
    start = ",".join(next((cells for _, cells in rows if any(cells)), []))[:80]
    return source.error(f"no table in its first {limits.TITLE_ROWS} rows; it starts with {start!r}.")


def is_header(cells: list[str], following: list[str]) -> bool:
    """Words, over a row that has numbers or dates."""
    named = [cell for cell in cells if cell]
    return (
        len(named) > FEWEST_HEADERS
        and not any(map(VALUE.fullmatch, named))
        and any(map(VALUE.fullmatch, following))
    )


def is_heading(text: str) -> bool:
    """Alone on its row, it is a phrase or a route, and not what is left of a record."""
    return bool(
        re.search(r"[^\W\d].*\s\S|^\W*[A-Z]{3}\W+[A-Z]{3}\b", text[:200].strip())
    ) and not REMARK.match(text)


def clean_header(source: Source, cells: list[str]) -> list[str]:
    if len(cells) > limits.COLUMNS:
        raise source.error(f"it has {len(cells):,} columns; the limit is {limits.COLUMNS:,}.")
    return [cell.strip(WHITESPACE) for cell in cells]


def body(source: Source, header: list[str], rows: Iterable[Cells]) -> Iterator[Row]:
    """The rows under a header, each cut or padded to its width. One of the wrong width is a bad row."""
    width = len(header)
    named = max((index for index, name in enumerate(header) if name), default=0) + 1
    keys = [header_key(name) for name in header[:named]]
    for line, cells in rows:
        text = "".join(cells)
        if not text.strip(WHITESPACE):
            continue
        if text[0] in REMARK_STARTS and _is_remark(cells):
            source.warn("rows that hold only totals, or only a comment starting with #, were passed over.")
        elif cells[0].strip(WHITESPACE) == header[0] and list(map(header_key, cells[:named])) == keys:
            continue  # the header again, from a page break or from joined files
        elif len(cells) == width:
            yield line, None, cells
        elif named <= len(cells) < width:
            yield line, None, cells + [""] * (width - len(cells))
        else:
            yield from _misfit(line, cells, width)


def _is_remark(cells: list[str]) -> bool:
    first = next(cell for cell in cells if cell)
    if not REMARK.match(first):
        return False
    others = [cell for cell in cells if cell.strip()][1:]
    if first.lstrip().startswith("#"):
        return not others
    return 2 * len(others) <= len(cells) and not any(re.search("[A-Za-z]", cell) for cell in others)


def _misfit(line: int, cells: list[str], width: int) -> Iterator[Row]:
    """Nobody knows where the cells slipped, so the record's id is sought from the left and from the right."""
    padding = [""] * width
    yield line, f"has {len(cells)} values where the header has {width}", (cells + padding)[:width]
    yield line, "", (padding + cells)[-width:]
