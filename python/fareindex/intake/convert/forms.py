"""SQL that accepts a value only in its plain spelling. `spellings` reads whatever this does not."""

import re

from fareindex.intake.table import NULL_WORDS, WHITESPACE
from fareindex.intake.values.limits import FIRST_YEAR, LAST_YEAR
from fareindex.sql import literal
from fareindex.workspace.kinds import STORED_TYPES, Column

LARGEST = {"amount": 1e12, "positive": 1e12, "number": 1e15}
TIMES = ("clock", "instant")
WHOLE = r"u?(tiny|small|big)?int(eger)?"
# The Parquet types that are cast to each stored type directly, and not by way of text.
CASTABLE = {
    "integer": WHOLE,
    "double": rf"double|decimal\(.*\)|{WHOLE}",
    "timestamp": r"timestamp(_ns|_ms|_s)?",
    "date": "date",
    "boolean": "boolean",
}
ROUNDED_ID = re.compile(r"\d([.,]\d+)?[eE]\+\d+|\d\.\d+E\d\d")


def is_castable(column: Column, source_type: str) -> bool:
    return bool(re.fullmatch(CASTABLE.get(STORED_TYPES[column.form], "varchar"), source_type))


def plain(column: Column, cell: str, source_type: str) -> str:
    """The cell's stored value, or null if it is blank or not plainly written."""
    stored = STORED_TYPES[column.form]
    if stored == "varchar":
        return f"if({is_valid(column, f'{cell}::varchar')}, {cell}::varchar, null)"
    if is_castable(column, source_type):
        value = f"try_cast({cell} as {stored})"
        return f"if({is_valid(column, value)}, {value}, null)"
    text = f"{cell}::varchar"
    shape, value = _shape(column, text), f"try_cast({text} as {stored})"
    if column.form in LARGEST:
        value = f"try_cast(replace({text}, ',', '.') as double)"
    if column.form in TIMES:
        value = f"try_cast(if(strlen({text}) = 25, left({text}, 19), {text}) as timestamp)"
    return f"if({shape} and {is_valid(column, value)}, {value}, null)"


def plain_offset(cell: str, source_type: str) -> str:
    """The minutes east of UTC in a plainly written time."""
    if re.fullmatch(CASTABLE["timestamp"], source_type):
        return "null::integer"
    text = f"({cell}::varchar)"
    minutes = f"try_cast({text}[21:22] as integer) * 60 + try_cast({text}[24:25] as integer)"
    return f"if(strlen({text}) = 25 and {text}[23] = ':', ({minutes}) * if({text}[20] = '-', -1, 1), null)"


def is_valid(column: Column, value: str) -> str:
    """Whether a value of the stored type can be stored as it is."""
    match column.form:
        case "id" | "text":
            words = "|".join(map(re.escape, NULL_WORDS + column.blanks))
            odd = rf"(?s)([{WHITESPACE}'=#].*|.*[{WHITESPACE}]|\d+\.0|{ROUNDED_ID.pattern}|(?i:{words}))?"
            return f"(not regexp_full_match({value}, {literal(odd)}))"
        case "code":
            return f"(regexp_full_match({value}, '[A-Z0-9]+') and {value} <> 'NULL')"
        case "place":
            return f"regexp_full_match({value}, '[A-Z]{{3}}')"
        case "airline":
            return f"regexp_full_match({value}, '[A-Z][A-Z0-9]|[0-9][A-Z]')"
        case "currency":
            return f"regexp_full_match({value}, '[A-Z]{{3}}')"
        case "letter":
            return f"(strlen({value}) = 1 and ascii({value}) between 65 and 90)"
        case "word" | "choice":
            return f"({value} in {_list(tuple(column.vocabulary))})" if column.vocabulary else "false"
        case "amount" | "number":
            return f"({value} between 0 and {LARGEST[column.form]})"
        case "positive":
            return f"({value} > 0 and {value} <= {LARGEST[column.form]})"
        case "date":
            return f"({value} between date '{FIRST_YEAR}-01-01' and date '{LAST_YEAR}-12-31')"
        case "clock" | "instant":
            in_range = (
                f"{value} between timestamp '{FIRST_YEAR}-01-01' and timestamp '{LAST_YEAR}-12-31 23:59:59'"
            )
            return (
                f"({in_range} and epoch_us({value}) % 1000000 = 0)"
                if column.form == "clock"
                else f"({in_range})"
            )
    return "true"


def _shape(column: Column, text: str) -> str:
    """DuckDB's casts are lenient: they round 1.5 to a whole number, and take 21-03-04 for a date."""
    if column.form == "boolean":
        return f"{text} in ('true', 'false')"
    if column.form in LARGEST:
        # Not 1.234, where the point may separate thousands.
        pattern = r"\d+([.,](\d\d?|\d{4,}))?|(0|\d{4,})\.\d{3}"
    elif column.form in TIMES:
        offset = r"|[+-](0\d|1[0-4]):[0-5]\d" if column.offset_column else ""
        pattern = rf"\d{{4}}-\d\d-\d\d[ T]\d\d:\d\d(:\d\d(\.\d{{1,4}}|\.\d{{6}}{offset})?)?"
        pattern += r"|\d{4}-\d\d-\d\d" if column.may_be_untimed else ""
    else:
        pattern = r"\d{4}-\d\d-\d\d" if column.form == "date" else r"-?\d+"
    return f"regexp_full_match({text}, {literal(pattern)})"


def _list(words: tuple[str, ...]) -> str:
    return "(" + ", ".join(map(literal, words)) + ")"
