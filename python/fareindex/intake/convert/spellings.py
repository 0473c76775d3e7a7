"""Reading the values that are not plainly written, once for each distinct spelling."""

import datetime as dt
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from fareindex.csv_output import unescape
from fareindex.intake.convert.forms import LARGEST, ROUNDED_ID, TIMES
from fareindex.intake.table import NULL_WORDS, Source, Table, header_key
from fareindex.intake.values import dates, money, numbers, words
from fareindex.workspace.kinds import Column

BOOLEANS = {
    **dict.fromkeys(("true", "t", "yes", "y", "1", "1.0", "x", "wahr", "vrai", "verdadero"), True),
    **dict.fromkeys(("false", "f", "no", "n", "0", "0.0", "falsch", "faux", "falso"), False),
}
# These mean a blank where they cannot be a code or a name. NaN is not among them: as a price it is bad.
NO_VALUE = ("n/a", "na", "none", "nat", "-")
NO_FARE = "says that there was no fare"
NAMED = ("place", "airline")
SHEET_ERROR = re.compile(r"#(N/A|[A-Z/0]+[!?]|##+)")


class RefusalError(Exception):
    """One value stops the whole file, because others like it may be wrong without showing it."""

    def __init__(self, column: str, text: str, cause: str) -> None:
        super().__init__(f"{column} {text[:60]!r} {cause}")
        self.column, self.text = column, text


@dataclass(frozen=True)
class Reading:
    text: str
    value: Any = None
    offset: int | None = None
    reason: str | None = None  # why the value is bad
    is_date: bool = False  # a time that has only its date
    currencies: tuple[str, ...] | None = None  # those that an amount's sign allows


@dataclass(frozen=True)
class Habits:
    """How one column is written."""

    day_first: bool | None
    decimal_mark: str | None
    assumed_mark: str | None
    has_names: bool  # of places, and not only their codes


def read_all(
    source: Source,
    table: Table,
    columns: list[Column],
    odd: dict[str, list[str]],
    plain_marks: dict[str, list[str]],
) -> dict[str, list[Reading]]:
    """Read the odd spellings of each column. `plain_marks` has the decimal marks of its other values."""
    orders = {
        c.name: _shown(dates.shows_day_first, odd[c.name]) for c in columns if c.form in ("date", *TIMES)
    }
    marks = {
        c.name: _shown(_shows_decimal_mark, odd[c.name]) | set(plain_marks[c.name])
        for c in columns
        if c.form in LARGEST
    }
    has_names = any(
        len(text) > 3 and text != text.upper() for c in columns if c.form == "place" for text in odd[c.name]
    )
    readings = {}
    for column in columns:
        day_first, mark = _habit(orders, column.name), _habit(marks, column.name)
        if any(dates.NUMERIC.match(text.lower()) for text in odd[column.name] if column.name in orders):
            given = source.setting("day_first")
            day_first = day_first if given is None else given == "True"
            source.used |= {} if day_first is None else {"day_first": str(day_first)}
        if odd[column.name] and column.name in marks and table.format != "Parquet":
            mark = source.setting("decimal_mark") or mark
            source.used |= {} if mark is None else {"decimal_mark": mark}
        habits = Habits(
            day_first, mark, None if "," in marks.get(column.name, ()) else table.decimal_mark, has_names
        )
        readings[column.name] = [
            _read(source, column, text, habits, table) for text in sorted(odd[column.name])
        ]
    return readings


def _shown(evidence: Callable[[str], Any], texts: Iterable[str]) -> set[Any]:
    return {evidence(text) for text in texts} - {None}


def _shows_decimal_mark(text: str) -> str | None:
    try:
        return numbers.shows_decimal_mark(money.split(text).number)
    except ValueError:
        return None


def _habit(shown: dict[str, set[Any]], name: str) -> Any:
    """What the column's own values prove, or else what all the file's other columns agree on."""
    proofs = shown.get(name) or set().union(*shown.values())
    return next(iter(proofs)) if len(proofs) == 1 else None


def _read(source: Source, column: Column, text: str, habits: Habits, table: Table) -> Reading:
    is_text = column.form in ("id", "text", "code") or (
        column.form in NAMED and text.isalnum() and len(text) < 4
    )
    if text.lower() in (*NULL_WORDS, *column.blanks, *(() if is_text else NO_VALUE)):
        return Reading(text, reason="is blank" if column.filled else None)
    meant = source.settings.mapping.values.get("currency")
    try:
        if SHEET_ERROR.fullmatch(text):
            raise ValueError("is a spreadsheet's error")
        bare = text if table.format == "Parquet" else _unwrapped(text)
        if source.days_early and column.form in ("date", *TIMES):
            bare = re.sub(r"^[2-7]\d{4}(?=$|[., ])", lambda day: str(int(day[0]) + source.days_early), bare)
        if column.name == "price" and _says_no_fare(bare):
            raise ValueError(NO_FARE)
        if column.form in TIMES:
            return _time(column, text, bare, habits.day_first)
        if column.form == "place":
            return Reading(text, _place(source, bare, habits.has_names))
        if column.form == "airline":
            return Reading(text, _airline(source, bare))
        if column.currency_column and (price := money.split(bare, meant)).currencies:
            return Reading(text, _signed_amount(column, price, habits), currencies=price.currencies)
        if column.form == "id" and ROUNDED_ID.fullmatch(bare):
            raise RefusalError(
                column.name,
                text,
                "was rounded by a spreadsheet, and its digits are lost. Export the file again with "
                "that column as text, or load the xlsx workbook itself.",
            )
        return Reading(text, _value(column, bare, habits))
    except dates.AmbiguousError:
        cause = (
            "may have a decimal mark or a thousands separator, and the file does not settle which. "
            "Give --decimal-mark . or --decimal-mark ,"
            if column.form in (*LARGEST, "integer")
            else "may have the day or the month first, and the file does not settle which. "
            "Give --day-first or --month-first."
        )
        raise RefusalError(column.name, text, cause) from None
    except ValueError as error:
        return Reading(text, reason=str(error))


def _says_no_fare(text: str) -> bool:
    return text in ("-1", "-1.0") or bool(words.mentions(text, "no_fare") and not re.search(r"\d", text))


def _time(column: Column, text: str, bare: str, day_first: bool | None) -> Reading:
    if column.may_be_untimed:
        if column.form == "instant" and (moment := dates.read_unix_time(bare)):
            return Reading(text, moment)
        if not dates.has_time(bare, day_first):
            return Reading(
                text, dt.datetime.combine(dates.read_date(bare, day_first), dt.time()), is_date=True
            )
    moment, offset = dates.read_time(bare, day_first)
    return Reading(text, moment.replace(microsecond=0) if column.form == "clock" else moment, offset)


def _place(source: Source, name: str, is_among_names: bool) -> str:
    """A name with no one code is kept, so that the summary and the models can report it."""
    codes = source.gazetteer.places(name, is_among_names)
    if len(codes) == 1 and codes != [name.upper()]:
        source.assume("named_places", f"{name[:40]} = {codes[0]}")
    if len(codes) != 1 and len(name) == 3:
        return f"{name.upper()}?"  # so that it cannot pass for a code
    return codes[0] if len(codes) == 1 else name.upper()


def _airline(source: Source, name: str) -> str | None:
    if name.isdigit():
        return None  # a flight number without its airline
    if len(code := name.rstrip(".") or name) <= 2:
        return code.upper()
    if found := source.gazetteer.airline(name):
        if not any(map(str.isdigit, name)):
            source.assume("named_airlines", f"{name[:40]} = {found}")
        return found
    if len(name) == 3 and name.isalnum():
        return name.upper()  # perhaps ICAO's code, which a user's own seed may list
    source.assume("unknown_airlines", repr(name[:40]))
    return None


def _signed_amount(column: Column, price: money.Price, habits: Habits) -> float:
    """Few currencies have three decimals, so `1,423 SAR` has only one reading."""
    mark, found = habits.decimal_mark, numbers.TWO_READINGS.fullmatch(price.number)
    if found and mark is None and not money.THREE_DECIMALS.intersection(price.currencies):
        mark = "." if found[1] == "," else ","
    return _bounded(column, numbers.read_number(price.number, mark, habits.assumed_mark))


def _unwrapped(text: str) -> str:
    """Without what keeps a value text in a spreadsheet: `="0012"`, `'0012`, or an export's apostrophe."""
    found = re.fullmatch(r"""="([^"]+)"|'(\d+)""", text)
    return (found[1] or found[2]) if found else unescape(text)


def _value(column: Column, text: str, habits: Habits) -> Any:
    match column.form:
        case "id":
            # A column of whole numbers with a gap in it comes out of pandas as 12.0.
            return text.removesuffix(".0") if re.fullmatch(r"\d+\.0", text) else text
        case "text":
            return text
        case "code":
            return text.upper()
        case "currency":
            codes = money.currencies_of(text)
            return _matching("[A-Z]{3}", codes[0] if len(codes) == 1 else text, "a currency code")
        case "letter":
            return _matching("[A-Z]", text, "one letter")
        case "word" | "choice":
            return _word(column, text)
        case "boolean":
            if text.lower() not in BOOLEANS:
                raise ValueError("is not true or false")
            return BOOLEANS[text.lower()]
        case "date":
            return dates.read_date(dates.with_day(text) if column.may_be_month else text, habits.day_first)
        case "integer":
            return int(re.split("[.,]", _matching(r"[+-]?[0-9]{1,9}([.,]00?)?", text, "a whole number"))[0])
    return _bounded(column, numbers.read_number(text, habits.decimal_mark, habits.assumed_mark))


def _matching(pattern: str, text: str, expected: str) -> str:
    if not re.fullmatch(pattern, text.upper()):
        raise ValueError(f"is not {expected}")
    return text.upper()


def _word(column: Column, text: str) -> str:
    for word, spellings in column.vocabulary.items():
        if header_key(text) in map(header_key, (word, *spellings)):
            return word
    if column.form == "choice":
        raise ValueError(
            f"is not one of {', '.join(column.vocabulary)}; a --mapping file can say what it means"
        )
    return text.lower()


def _bounded(column: Column, number: float) -> float:
    if number < 0:
        raise ValueError("is negative")
    if number == 0 and column.form == "positive":
        raise ValueError("is zero")
    if number > LARGEST[column.form]:
        raise ValueError(f"is above {LARGEST[column.form]:.0e}")
    return number
