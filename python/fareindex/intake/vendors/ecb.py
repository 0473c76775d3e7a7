"""The European Central Bank's euro reference rates: the history or one day, as CSV or XML."""

import re
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from fareindex.intake.table import Source, Table, header_key
from fareindex.intake.values import dates, limits, numbers
from fareindex.intake.vendors import ecb_base, ecb_series, rates

BASE_HEADERS = ("base", "base currency", "base code", "base ccy", "from", "source")


def is_header(cell: str) -> bool:
    return cell.strip().upper() == "USD"


def recognises(table: Table) -> bool:
    """A date and then mostly currencies, with the dollar and without the euro."""
    others = rf"(unnamed\d*|index|{'|'.join(map(header_key, BASE_HEADERS))})?"
    keys = [key for key in map(header_key, table.headers) if not re.fullmatch(others, key)]
    currencies = [key for key in keys if len(key) == 3]
    return (
        "date" in keys and "usd" in keys and "eur" not in keys and 3 * len(currencies) >= 2 * (len(keys) - 1)
    )


def read(source: Source, table: Table) -> Table:
    currencies = {
        n: header.upper() for n, header in enumerate(table.headers) if re.fullmatch("[A-Za-z]{3}", header)
    }
    for base in filter(None, map(table.cell, BASE_HEADERS)):
        for (code,) in source.connection.execute(
            f"select distinct upper({base}) from ({table.sql})"
        ).fetchall():
            if re.fullmatch("[A-Z]{3}", code or "") and code not in ("EUR", "ECB"):
                raise ecb_base.not_per_euro(source, f"it says that its rates are from {code}")
    return _dollar_rates(source, table.format, rates.wide_days(source, table, currencies), table.unit)


def read_xml(source: Source, file: Path) -> Table:
    if file.stat().st_size > limits.DOCUMENT_BYTES:
        raise source.error(f"an XML file may be {limits.DOCUMENT_BYTES // limits.MIB} MiB at most.")
    document = file.read_text(encoding="utf-8-sig").strip()
    if not re.search("eurofxref|CURRENCY_DENOM", document) or "<!DOCTYPE" in document.upper():
        raise source.error("it is XML or HTML, but not the ECB's reference rates.")
    try:
        root = ElementTree.fromstring(document)
    except ElementTree.ParseError as error:
        raise source.error(f"the XML is damaged or cut short ({error}).") from None
    if ecb_series.is_in(root):
        return ecb_series.read_xml(source, root)
    days: list[rates.Day] = []
    dated = (cube for cube in root.iterfind(".//{*}Cube") if any("rate" in quote.attrib for quote in cube))
    for number, cube in enumerate(dated, 1):
        quotes = {quote.get("currency", "").strip().upper(): quote.get("rate", "").strip() for quote in cube}
        problem = "a currency is quoted twice" if len(quotes) < len(cube) else None
        days.append((number, problem, cube.get("time"), dict(quotes)))
    return _dollar_rates(source, "XML", days, "day")


def _dollar_rates(source: Source, container: str, days: list[rates.Day], unit: str) -> Table:
    """Refuse the table if a currency that is always 1, or the rates themselves, show another base."""
    mark = rates.decimal_mark(source, days)
    orders = {dates.shows_day_first(date or "") for _, _, date, _ in days} - {None}
    day_first = orders.pop() if orders else source.settings.day_first
    seen: dict[str, set[float]] = {}
    dated: ecb_base.Quotes = {}
    for _, _, date, texts in days:
        quotes = {currency: quote for currency, text in texts.items() if (quote := _quote(text, mark))}
        for currency, quote in quotes.items():
            seen.setdefault(currency, set()).add(quote)
        with suppress(ValueError):
            dated[dates.read_date(date or "", day_first)] = quotes
    for currency, values in seen.items():
        if values == {1} and currency != "EUR" and not ecb_base.was_at_parity(currency, list(dated)):
            raise ecb_base.not_per_euro(source, f"{currency} is 1 on every day: its rates are per {currency}")
    if seen.get("EUR", {1}) != {1}:
        raise ecb_base.not_per_euro(source, "its rates include one for the euro")
    ecb_base.check(source, dated)
    return rates.dollar_rates(source, f"ECB rates ({container})", "ecb", "EUR", days, unit)


def _quote(text: str | None, mark: str | None) -> float | None:
    """A usable quote. The others are reported with their rows."""
    with suppress(ValueError):
        if 0 < (quote := numbers.read_number(text or "", mark, ".")) < float("inf"):
            return quote
    return None
