"""What the central banks' layouts share: each quotes units of a currency per euro or per pound."""

from collections.abc import Iterable, Iterator

from fareindex.intake.table import Row, Source, Table, table_of_rows, trimmed
from fareindex.intake.values import numbers
from fareindex.intake.values.dates import AmbiguousError

HEADERS = ["date", "source", "currency", "usd_per_unit"]
NO_QUOTE = ("n/a", "na", "-", "..", "null", "nan")
# A line number, its fault if it has one, its date, and the units of each currency that buy one of the base.
Day = tuple[int, str | None, str | None, dict[str, str | None]]
# A line number, its fault if it has one, its date, a series, and that series' rate.
Quote = tuple[int, str | None, str | None, str | None, str | None]


def wide_days(source: Source, table: Table, currencies: dict[int, str], date: str | None = None) -> list[Day]:
    """The days of a table with a date column, and a currency or series at each of the given positions."""
    for name in currencies.values():
        if list(currencies.values()).count(name) > 1:
            raise source.error(f"it is a table of rates, but {name} has two columns.")
    cells = ", ".join(trimmed(f"c{position}") for position in currencies)
    rows = source.connection.execute(
        f"select line, problem, {date or table.cell('date')}, {cells} from ({table.sql})"
    )
    return [
        (line, problem, date, dict(zip(currencies.values(), quotes, strict=True)))
        for line, problem, date, *quotes in rows.fetchall()
    ]


def long_days(source: Source, quotes: Iterable[Quote], unit: str) -> list[Day]:
    """The days of a table with a row for each date and series."""
    days: dict[str | None, Day] = {}
    faults: list[Day] = []
    for line, problem, date, code, value in quotes:
        if problem is not None:
            faults.append((line, problem, date, {}))
        elif days.setdefault(date, (line, None, date, {}))[3].setdefault(code or "", value) != value:
            raise source.error(f"{unit} {line}: {code} has two different rates for {date}.")
    return [*days.values(), *faults]


def decimal_mark(source: Source, days: list[Day]) -> str | None:
    marks = {numbers.shows_decimal_mark(text) for day in days[:200] for text in day[3].values() if text}
    marks.discard(None)
    return marks.pop() if len(marks) == 1 else source.setting("decimal_mark")


def dollar_rates(
    source: Source, format: str, bank: str, base: str, days: list[Day], unit: str = "line"
) -> Table:
    """Cross each quote with the same day's dollar."""
    mark = decimal_mark(source, days)
    rows = (row for day in days for row in _day_rows(source, bank, base, day, mark))
    return table_of_rows(source, format, HEADERS, rows, kind="fx", unit=unit, decimal_mark=".")


def _day_rows(source: Source, bank: str, base: str, day: Day, mark: str | None) -> Iterator[Row]:
    line, problem, date, quotes = day
    if problem is not None:
        yield line, problem, [date, bank, None, None]
        return
    given = {currency: text for currency, text in quotes.items() if text and text.lower() not in NO_QUOTE}
    units = {base: 1.0} if given else {}
    for currency, text in given.items():
        try:
            units[currency] = numbers.read_number(text, mark)
            if not 0 < units[currency] < float("inf"):
                raise ValueError("is not above zero and finite")
        except AmbiguousError:
            raise source.error(
                f"line {line}: {text!r} can be read in two ways. Give --decimal-mark."
            ) from None
        except ValueError as error:
            units.pop(currency, None)
            yield line, f"{currency} {text[:60]!r} {error}", [date, bank, currency, text]
    dollars = units.pop("USD", None)
    for currency, quote in units.items():
        if dollars is None:
            yield line, "the day has no usable US dollar rate", [date, bank, currency, None]
        else:
            yield line, None, [date, bank, currency, numbers.number_text(dollars / quote)]
