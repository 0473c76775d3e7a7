"""Share prices as Yahoo, yfinance, Stooq and Nasdaq give them: whose they are, and how they were adjusted."""

import re
from dataclasses import replace

from fareindex.intake.table import Source, Table, header_key, trimmed
from fareindex.sql import literal
from fareindex.workspace.equity_contract import PRICES

ADJUSTED_CLOSE = ("adj close", "adjusted close")
# Stooq and yfinance give these columns for one stock, and both adjust for dividends unless told not to.
BARE_DOWNLOAD = {"date", "open", "high", "low", "close", "volume"}
YFINANCE_ORDER = ["close", "high", "low", "open", "volume"]
STOOQ_NAME = re.compile(
    r"(?P<ticker>[\w-]+?)(?:_(?P<market>[a-z]{2})_(?P<period>[dwmqy])|\.us)", re.IGNORECASE
)
COPY = re.compile(r" ?\(\d+\)$")  # what a browser adds to a second download
TICKER = re.compile(r"[A-Z0-9][A-Z0-9.-]{0,11}|[A-Z]{1,5}_[A-Z]", re.IGNORECASE)
NO_TICKER = {
    "prices",
    "table",
    "quotes",
    "history",
    "download",
    "export",
    "stocks",
    "shares",
    "output",
    "data",
}
REMEDY = "With yfinance, give auto_adjust=False."


def complete(source: Source, table: Table) -> Table:
    """Add the ticker and the adjustment to prices, if only their file's name or layout gives them."""
    if not (_cell(source, table, "date") and _cell(source, table, "close")):
        return table
    adjustment = None if _is_given(source, table, "adjusted_for") else _adjustment(source, table)
    if not _is_given(source, table, "ticker"):
        table = _with_column(table, "ticker", literal(_ticker_in_name(source)))
    elif "<ticker>" in map(str.lower, table.headers):
        table = _stooq_archive(source, table)
    return _with_column(table, "adjusted_for", literal(adjustment)) if adjustment else table


def _ticker_in_name(source: Source) -> str:
    name = COPY.sub("", source.setting("file_name") or "")
    if stooq := STOOQ_NAME.fullmatch(name):
        if (stooq["market"] or "us").lower() != "us" or (stooq["period"] or "d").lower() != "d":
            raise source.error("by its name, it is from Stooq, but not the daily prices of a US listing.")
        return stooq["ticker"]
    if not TICKER.fullmatch(name) or name.lower() in NO_TICKER:
        raise source.error(
            "it has no ticker column, and its name is not a ticker. Name it after its stock, such as "
            "AAL.csv, or give `constants: {ticker: AAL}` in a file given with --mapping."
        )
    return name


def _stooq_archive(source: Source, table: Table) -> Table:
    """Stooq's bulk files give each ticker its market, as in AAL.US, and each row its period."""
    if (period := table.cell("per")) and _has_row(source, table, f"upper({period}) <> 'D'"):
        raise source.error("its <PER> column is not D, so these are not daily prices.")
    cell = f"c{[header.lower() for header in table.headers].index('<ticker>')}"
    plain = rf"regexp_replace({trimmed(cell)}, '\.US$', '', 'i')"
    return replace(table, sql=f"select * replace ({plain} as {cell}) from ({table.sql})", parquet_file=None)


def _adjustment(source: Source, table: Table) -> str | None:
    keys = [key for key in map(header_key, table.headers) if not re.fullmatch(r"(unnamed\d*|index)?", key)]
    if adjusted := table.cell(*ADJUSTED_CLOSE):
        return warn_of_dividends(source) if adjusted == _cell(source, table, "close") else "splits"
    dividends = table.cell("dividends") if "stocksplits" in keys else None
    if dividends and _has_row(source, table, f"regexp_matches({dividends}, '[1-9]')"):
        raise source.error(
            "it lists dividends and has no Adj Close, so yfinance has adjusted its closes for them. They "
            f"would turn the stock index into a total-return one. {REMEDY}"
        )
    is_bare = set(keys) >= BARE_DOWNLOAD and not _cell(source, table, "ticker")
    is_download = is_bare or keys[-len(YFINANCE_ORDER) :] == YFINANCE_ORDER
    if dividends or is_download or "<ticker>" in map(str.lower, table.headers):
        return warn_of_dividends(source)
    return "splits" if "closelast" in keys else None


def warn_of_dividends(source: Source) -> str:
    source.warn(
        "its closes may be adjusted for dividends, as Stooq's and yfinance's are by default. That would turn "
        f"the stock index into a total-return one. {REMEDY}"
    )
    return "dividends"


def _cell(source: Source, table: Table, name: str) -> str | None:
    mapped = source.settings.mapping.for_kind(PRICES.name).columns.get(name)
    aliases = next(column.aliases for column in PRICES.columns if column.name == name)
    return table.cell(*([mapped] if mapped else []), name, *aliases)


def _is_given(source: Source, table: Table, name: str) -> bool:
    mapping = source.settings.mapping.for_kind(PRICES.name)
    return bool(_cell(source, table, name)) or name in mapping.constants | (
        mapping.named_by(source.path) or {}
    )


def _has_row(source: Source, table: Table, condition: str) -> bool:
    query = f"select 1 from ({table.sql}) where problem is null and {condition} limit 1"
    return bool(source.connection.execute(query).fetchall())


def _with_column(table: Table, header: str, value: str) -> Table:
    sql = f"select *, {value} as c{len(table.headers)} from ({table.sql})"
    return replace(table, headers=[*table.headers, header], sql=sql, parquet_file=None)
