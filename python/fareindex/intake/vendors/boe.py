"""The Bank of England's daily spot rates, exported with their series codes: a column or a row for each."""

import re

from fareindex.intake.table import Source, Table
from fareindex.intake.vendors import rates

DAILY = "XUDL"
# Each daily series of units per pound, by the end of its code.
CURRENCIES = {
    **{"USS": "USD", "ERS": "EUR", "JYS": "JPY", "CDS": "CAD", "SFS": "CHF", "ADS": "AUD", "NDS": "NZD"},
    **{"NKS": "NOK", "SKS": "SEK", "DKS": "DKK", "HDS": "HKD", "SGS": "SGD", "SRS": "SAR", "ZRS": "ZAR"},
    **{"TWS": "TWD", "BK25": "CZK", "BK33": "HUF", "BK47": "PLN", "BK78": "ILS", "BK83": "MYR"},
    **{"BK87": "THB", "BK89": "CNY", "BK93": "KRW", "BK95": "TRY", "BK97": "INR", "ZOS4": "RON"},
    **{"BK85": "RUB", "ZOS3": "BGN"},
}
PERIODS = {"M": "monthly", "Q": "quarterly", "A": "annual"}
# The web export puts the code at the end of a long title.
SERIES = re.compile(r"\bXU[DMQA][AL][A-Z0-9]{2,4}\b")


def is_header(cell: str) -> bool:
    return bool(SERIES.search(cell.upper())) or cell.strip().upper() in ("SERIES", "VALUE")


def recognises(table: Table) -> bool:
    is_long = table.cell("series") and table.cell("value") and len(table.headers) <= 4
    return bool(
        table.cell("date") and (is_long or any(SERIES.search(name.upper()) for name in table.headers))
    )


def read(source: Source, table: Table) -> Table:
    codes = {
        n: found[0] for n, header in enumerate(table.headers) if (found := SERIES.search(header.upper()))
    }
    days = rates.wide_days(source, table, codes) if codes else _long_days(source, table)
    known = _currencies(source, {code for *_, quotes in days for code in quotes} | set(codes.values()))
    days = [(*day[:3], {known[code]: text for code, text in day[3].items() if code in known}) for day in days]
    return rates.dollar_rates(
        source, f"Bank of England rates ({table.format})", "boe", "GBP", days, table.unit
    )


def _long_days(source: Source, table: Table) -> list[rates.Day]:
    rows = source.connection.execute(f"""
        select line, problem, {table.cell("date")}, upper({table.cell("series")}), {table.cell("value")}
        from ({table.sql})
    """)
    return rates.long_days(source, rows.fetchall(), table.unit)


def _currencies(source: Source, codes: set[str]) -> dict[str, str]:
    for code in sorted(codes):
        if SERIES.fullmatch(code) and code[2] in PERIODS:
            figures = "averages" if code[3] == "A" else "figures"
            raise source.error(
                f"series {code} holds {PERIODS[code[2]]} {figures}, not daily rates. "
                f"Export the Bank of England's daily series, {DAILY}{code[4:]}."
            )
    known = {DAILY + end: currency for end, currency in CURRENCIES.items()}
    if f"{DAILY}USS" not in codes:
        raise source.error(
            f"Bank of England rates are per pound, so the export must include the dollar, {DAILY}USS."
        )
    if unknown := sorted(codes - known.keys()):
        source.warn(
            f"these are not known series of daily rates per pound, and were left out: {', '.join(unknown)}."
        )
    return known
