"""What CSV files and worksheets share: finding the header, and telling rows from the clutter around them."""

import re
from collections.abc import Iterable, Iterator, Sequence

from fareindex.intake.table import WHITESPACE, Row, Source, header_key
from fareindex.intake.values import limits

Cells = tuple[int, list[str]]  # a line number and its cells
FEWEST_HEADERS = 2
VALUE = re.compile(r"\W*\d[\d\W]*(T[\d\W]+Z?)?")  # a number or a date, which no header is
# How a comment or a row of totals starts.
REMARK = re.compile(r"(?i)^ *(#|(grand |sub-?)?totals?\b)")


def find_header(source: Source, rows: Sequence[Cells]) -> tuple[int, int]:
    """The best header among a file's first rows: its number of known names, and its position."""
    scores = [source.header_score(cells[: limits.COLUMNS]) if cells[1:] else 0 for _, cells in rows] or [0]
    best = max(scores)
    return (best if best >= FEWEST_HEADERS else 0), scores.index(best)


def unknown_header(source: Source, rows: Sequence[Cells]) -> Cells:
    """Where no row has known names, the first of the widest, so that a refusal can say what it lacks."""
    line, cells = max(rows, key=lambda row: sum(map(bool, row[1])), default=(0, []))
    named = [cell.strip(WHITESPACE) for cell in cells if cell.strip(WHITESPACE)]
    if len(named) > FEWEST_HEADERS and not any(VALUE.fullmatch(cell) for cell in named):
        return line, cells
    start = ",".join(next((cells for _, cells in rows if any(cells)), []))[:80]
    remedy = (
        "Add a first row that names its columns, such as search_date,origin,destination,departure_date,price."
        if len(named) > FEWEST_HEADERS
        else "Name its columns in a file given with --mapping."
    )
    raise source.error(
        f"no known header in its first {limits.TITLE_ROWS} rows; it starts with {start!r}. {remedy}"
    )


def clean_header(source: Source, cells: list[str]) -> list[str]:
    if len(cells) > limits.COLUMNS:
        raise source.error(f"it has {len(cells):,} columns; the limit is {limits.COLUMNS:,}.")
    return [cell.strip(WHITESPACE) for cell in cells]


def body(source: Source, header: list[str], rows: Iterable[Cells]) -> Iterator[Row]:
    """The rows under a header, each cut or padded to its width. One of the wrong width is a bad row."""
    width = len(header)
    named = max(index for index, name in enumerate(header) if name) + 1
    keys = [header_key(name) for name in header[:named]]
    for line, cells in rows:
        if not "".join(cells).strip(WHITESPACE):
            continue
        if _is_remark(cells):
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
