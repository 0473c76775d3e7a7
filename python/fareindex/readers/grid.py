"""What CSV files and worksheets share: finding the header, and telling rows from the clutter around them."""

from collections.abc import Iterable, Iterator, Sequence

from fareindex.readers import limits
from fareindex.readers.table import WHITESPACE, Row, Source, UnrecognisedError, header_key

Cells = tuple[int, list[str]]  # a line number and its cells
FEWEST_HEADERS = 2


def find_header(source: Source, rows: Sequence[Cells]) -> tuple[int, int]:
    """The best header among a file's first rows: its number of known names, and its position."""
    scores = [source.header_score(cells[: limits.COLUMNS]) for _, cells in rows] or [0]
    best = max(scores)
    return (best if best >= FEWEST_HEADERS else 0), scores.index(best)


def no_header(source: Source, first_line: str) -> Exception:
    return source.error(
        f"no known header in its first {limits.TITLE_ROWS} rows; it starts with {first_line[:80]!r}. "
        "Name its columns in a file given with --mapping.",
        UnrecognisedError,
    )


def clean_header(source: Source, cells: list[str]) -> list[str]:
    if len(cells) > limits.COLUMNS:
        raise source.error(f"it has {len(cells):,} columns; the limit is {limits.COLUMNS:,}.")
    return [cell.strip(WHITESPACE) for cell in cells]


def body(source: Source, header: list[str], rows: Iterable[Cells]) -> Iterator[Row]:
    """The rows under a header, each cut or padded to its width. One of the wrong width is a bad row."""
    width = len(header)
    named = max(index for index, name in enumerate(header) if name) + 1
    last_key = header_key(header[named - 1])
    for line, cells in rows:
        filled = len(cells) - cells.count("")
        if not "".join(cells).strip(WHITESPACE):
            continue
        if filled == 1 and cells[0].lstrip().startswith("#"):
            source.warn("lines that hold only a comment, starting with #, were passed over.")
        elif (
            len(cells) >= named
            and cells[0].strip(WHITESPACE) == header[0]
            and header_key(cells[named - 1]) == last_key
        ):
            continue  # the header again, from a page break or from joined files
        elif len(cells) == width:
            yield line, None, cells
        elif named <= len(cells) < width:
            yield line, None, cells + [""] * (width - len(cells))
        else:
            yield from _misfit(line, cells, width)


def _misfit(line: int, cells: list[str], width: int) -> Iterator[Row]:
    """Nobody knows where the cells slipped, so the record's id is sought from the left and from the right."""
    padding = [""] * width
    yield line, f"has {len(cells)} values where the header has {width}", (cells + padding)[:width]
    yield line, "", (padding + cells)[-width:]
