"""The European Central Bank's euro reference rates: the history or one day, as CSV or XML."""

import re
from pathlib import Path
from xml.etree import ElementTree

from fareindex.intake.readers import limits, rates
from fareindex.intake.readers.table import Source, Table, header_key


def is_header(cell: str) -> bool:
    return cell.strip().upper() == "USD"


def recognises(table: Table) -> bool:
    """A date and then mostly currencies, with the dollar and without the euro."""
    keys = [key for key in map(header_key, table.headers) if not re.fullmatch(r"(unnamed\d*|index)?", key)]
    currencies = [key for key in keys if len(key) == 3]
    return (
        "date" in keys and "usd" in keys and "eur" not in keys and 3 * len(currencies) >= 2 * (len(keys) - 1)
    )


def read(source: Source, table: Table) -> Table:
    currencies = {
        n: header.upper() for n, header in enumerate(table.headers) if re.fullmatch("[A-Za-z]{3}", header)
    }
    if len(set(currencies.values())) < len(currencies):
        raise source.error("it looks like the ECB's rates, but a currency has two columns.")
    days = rates.wide_days(source, table, currencies)
    if (
        days
        and all(re.fullmatch(r"1([.,]0*)?", quotes["USD"] or "") for *_, quotes in days)
        and len(days) > 1
    ):
        raise source.error("its rates are per US dollar, so they are not the ECB's.")
    return rates.dollar_rates(source, f"ECB rates ({table.format})", "ecb", "EUR", days, table.unit)


def read_xml(source: Source, file: Path) -> Table:
    if file.stat().st_size > limits.DOCUMENT_BYTES:
        raise source.error(f"an XML file may be {limits.DOCUMENT_BYTES // limits.MIB} MiB at most.")
    document = file.read_text(encoding="utf-8-sig").strip()
    if "eurofxref" not in document or "<!DOCTYPE" in document.upper():
        raise source.error("it is XML or HTML, but not the ECB's reference rates.")
    try:
        root = ElementTree.fromstring(document)
    except ElementTree.ParseError as error:
        raise source.error(f"the XML is damaged or cut short ({error}).") from None
    days: list[rates.Day] = []
    dated = (cube for cube in root.iterfind(".//{*}Cube") if any("rate" in quote.attrib for quote in cube))
    for number, cube in enumerate(dated, 1):
        quotes = {quote.get("currency", "").strip().upper(): quote.get("rate", "").strip() for quote in cube}
        problem = "a currency is quoted twice" if len(quotes) < len(cube) else None
        days.append((number, problem, cube.get("time"), dict(quotes)))
    return rates.dollar_rates(source, "ECB rates (XML)", "ecb", "EUR", days, unit="day")
