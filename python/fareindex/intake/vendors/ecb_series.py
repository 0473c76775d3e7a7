"""The ECB's rates as named series, such as EXR.D.USD.EUR.SP00.A, from its Data Portal or data API."""

import re
from collections.abc import Iterable
from xml.etree.ElementTree import Element

from fareindex.intake.table import Source, Table, header_key
from fareindex.intake.vendors import ecb_base, rates

KEY = re.compile(r"\bEXR(?:\.\w+){5}\b")
DIMENSIONS = ("FREQ", "CURRENCY", "CURRENCY_DENOM", "EXR_TYPE", "EXR_SUFFIX")
HEADERS = {*map(header_key, DIMENSIONS), "timeperiod", "obsvalue", "serieskey"}


def is_header(cell: str) -> bool:
    return bool(KEY.search(cell.upper())) or header_key(cell) in HEADERS


def recognises(table: Table) -> bool:
    return bool(_date(table) and (_columns(table) or (table.cell("obs value") and _key(table))))


def read(source: Source, table: Table) -> Table:
    """A series has a column of its own, or a row for each day."""
    if keys := _columns(table):
        days = rates.wide_days(source, table, keys, _date(table))
    else:
        cells = f"{_date(table)}, upper({_key(table)}), {table.cell('obs value')}"
        rows = source.connection.execute(f"select line, problem, {cells} from ({table.sql})").fetchall()
        days = rates.long_days(source, rows, table.unit)
    return _dollar_rates(source, table.format, days, table.unit)


def is_in(root: Element) -> bool:
    return root.find(".//{*}Series") is not None


def read_xml(source: Source, root: Element) -> Table:
    """SDMX-ML, in which a value is an attribute or, in the generic form, an element."""
    rows: list[rates.Quote] = []
    for series in root.iterfind(".//{*}Series"):
        named = {each.get("id"): each.get("value", "") for each in series.iterfind("{*}SeriesKey/{*}Value")}
        key = ".".join(["EXR", *(series.get(name) or named.get(name, "?") for name in DIMENSIONS)])
        for day in series.iterfind("{*}Obs"):
            date = day.get("TIME_PERIOD") or _value(day.iterfind("{*}ObsDimension"))
            rate = day.get("OBS_VALUE") or _value(day.iterfind("{*}ObsValue"))
            rows.append((len(rows) + 1, None, date, key, rate))
    return _dollar_rates(source, "SDMX", rates.long_days(source, rows, "observation"), "observation")


def _value(elements: Iterable[Element]) -> str | None:
    return next((element.get("value") for element in elements), None)


def _date(table: Table) -> str | None:
    return table.cell("date", "time period")


def _columns(table: Table) -> dict[int, str]:
    return {n: found[0] for n, header in enumerate(table.headers) if (found := KEY.search(header.upper()))}


def _key(table: Table) -> str | None:
    parts = [part for name in DIMENSIONS if (part := table.cell(name))]
    if len(parts) == len(DIMENSIONS):
        return f"concat_ws('.', 'EXR', {', '.join(parts)})"
    return table.cell("key", "series key")


def _dollar_rates(source: Source, container: str, days: list[rates.Day], unit: str) -> Table:
    currencies = {
        key: _currency(source, key) for key in sorted({key for *_, quotes in days for key in quotes})
    }
    if days and "USD" not in currencies.values():
        raise source.error(
            "the ECB's rates are per euro, so it must include the dollar, EXR.D.USD.EUR.SP00.A."
        )
    days = [(*day[:3], {currencies[key]: text for key, text in day[3].items()}) for day in days]
    return rates.dollar_rates(source, f"ECB series ({container})", "ecb", "EUR", days, unit)


def _currency(source: Source, key: str) -> str:
    if not KEY.fullmatch(key) or key.split(".")[4] != "SP00":
        raise source.error(f"series {key[:60]!r} is not one of the ECB's reference exchange rates.")
    _, frequency, currency, base, _, suffix = key.split(".")
    if base != "EUR":
        raise ecb_base.not_per_euro(source, f"the rates of series {key} are per {base}")
    if (frequency, suffix) != ("D", "A"):
        raise source.error(f"series {key} does not hold daily rates. Download EXR.D.{currency}.EUR.SP00.A.")
    return currency
