"""What `yfinance.download(...).to_csv()` writes: two header rows, and a column for each ticker and field."""

import csv
import re
from collections.abc import Iterator
from pathlib import Path

from fareindex.intake.table import Row, Source, Table, header_key, table_of_rows
from fareindex.intake.vendors import shares

# The fields come first unless the download was grouped by ticker.
LABEL = rb'[ "]*(?:Price|Ticker)[ "]*'
START = re.compile(LABEL + rb"([,;\t])[^\r\n]*[\r\n]+" + LABEL + rb"\1", re.IGNORECASE)
START_BYTES = 2**16
FIELDS = ("close", "open", "volume")


def delimiter(file: Path) -> str | None:
    """The delimiter of a file that starts with these two rows."""
    with file.open("rb") as stream:
        found = START.match(stream.read(START_BYTES).lstrip(b"\xef\xbb\xbf \r\n"))
    return found[1].decode() if found else None


def read(source: Source, file: Path, mark: str) -> Table:
    with file.open(encoding="utf-8-sig", newline="") as stream:
        reader = csv.reader(stream, delimiter=mark, skipinitialspace=True)
        lines = ((reader.line_num, cells) for cells in reader if "".join(cells).strip())
        try:
            stocks, width = _stocks(source, [cells for _, (_, cells) in zip(range(2), lines, strict=False)])
            headers, adjustment = ["date", "ticker", *FIELDS], []
            if "adjusted_for" not in source.settings.mapping.constants:
                is_plain = all("adjclose" in places for places in stocks.values())
                headers.append("adjusted_for")
                adjustment = ["splits" if is_plain else shares.warn_of_dividends(source)]
            rows = (row for line, cells in lines for row in _rows(line, cells, width, stocks, adjustment))
            decimal_mark = "." if mark == "," else None
            return table_of_rows(source, "yfinance", headers, rows, kind="prices", decimal_mark=decimal_mark)
        except csv.Error as error:
            raise source.error(f"line {reader.line_num} is damaged ({error}).") from None


def _stocks(source: Source, top: list[list[str]]) -> tuple[dict[str, dict[str, int]], int]:
    """For each ticker, the position of each of its fields; and the width of a row."""
    header = {header_key(cells[0]): cells for cells in top}
    if header.keys() != {"price", "ticker"} or len(header["price"]) != len(header["ticker"]):
        raise source.error("it starts like a yfinance download, but its Price and Ticker rows do not agree.")
    stocks: dict[str, dict[str, int]] = {}
    for place, (name, ticker) in enumerate(zip(header["price"], header["ticker"], strict=True)):
        field = header_key(name)
        if field not in (*FIELDS, "adjclose"):
            continue
        if stocks.setdefault(ticker.strip(), {}).setdefault(field, place) != place:
            raise source.error(f"two columns hold the {name} of {ticker}. Remove one.")
    if not stocks or not all("close" in places for places in stocks.values()):
        raise source.error(
            "it is a yfinance download that lacks a ticker's Close. Adj Close cannot stand in."
        )
    return stocks, len(header["price"])


def _rows(
    line: int, cells: list[str], width: int, stocks: dict[str, dict[str, int]], adjustment: list[str]
) -> Iterator[Row]:
    if header_key(cells[0]) == "date" and not "".join(cells[1:]).strip():
        return
    problem = f"has {len(cells)} values where the header has {width}" if len(cells) != width else None
    for ticker, places in stocks.items():
        values = [cells[places[name]] if name in places and not problem else None for name in FIELDS]
        # Before its listing, a stock has only blanks.
        if problem or any(values):
            yield line, problem, [cells[0], ticker, *values, *adjustment]
