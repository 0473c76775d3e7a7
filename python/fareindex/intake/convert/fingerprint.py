"""Ids for offers that come as one row each.

An id is a hash of the row, so identical rows count once, in any order, file or load. It takes the values as
they were read, so their spelling does not count. It also takes the row's other cells, so rows that differ
only there stay two offers.
"""

import re

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import NULL_WORDS, Table, header_key
from fareindex.sql import identifier, literal

DIGITS = 24
# What pandas, R and Spark add when they save a table.
ROW_NUMBER = re.compile(r"(unnamed\d+|index|level0|indexlevel0|c0)?")
# Reading these can lose what tells two rows apart: a flight's number, an unlisted airline, a kind of economy.
LOSSY = ("carrier", "cabin")
OTHER_DATES = ("%d %b %Y", "%d-%b-%y", "%d-%b-%Y", "%b %d, %Y", "%d %B %Y", "%B %d, %Y")
TIMES = ("", " %H:%M", " %H:%M:%S", " %I:%M %p", " %I:%M:%S %p")


def other_cells(table: Table, match: Match, day_first: bool) -> str:
    """SQL for the text of the cells that are not read, over the table's own columns."""
    cells: dict[str, str] = {}
    for index, key in enumerate(map(header_key, table.headers)):
        if index not in match.taken | table.outer and not ROW_NUMBER.fullmatch(key):
            cells[f"{key} {index}" if key in cells else key] = f"c{index}"
    cells |= {f"({name})": match.cells[name].sql for name in LOSSY if name in match.cells}
    if not cells:
        return "''"
    named = sorted(cells.items())
    texts = ", ".join(f"lower({table.trimmed(cell)})" for _, cell in named)
    names = ", ".join(literal(f"{name}:") for name, _ in named)
    blanks = ", ".join(map(literal, (*NULL_WORDS, "nan", "nat", "n/a", "na", "none")))
    slashed = "%d/%m/" if day_first else "%m/%d/"
    days = [slashed + "%y", slashed + "%Y", "%d.%m.%y", "%d.%m.%Y", *OTHER_DATES]
    formats = [day + time for time in TIMES for day in days]
    moment = f"coalesce(try_strptime(text, {formats}), try_cast(upper(text) as timestamp))"
    # However the file was saved, a number gets one spelling, and a time that of a spreadsheet's day number.
    return f"""
        coalesce(list_aggregate(list_transform([{texts}], lambda text, place: [{names}][place] || case
            when text in ({blanks}) then null
            when strlen(text) > 32 or not regexp_matches(text, '^[-.0-9]|[0-9]{{4}}') then nfc_normalize(text)
            else coalesce(
                try_cast(replace(text, ',', '.') as decimal(38, 9))::varchar,
                try_cast(epoch({moment}) / 86400 + 25569 as decimal(38, 9))::varchar,
                nfc_normalize(text)
            )
        end), 'string_agg', chr(31)), '')
    """


def offer_id(match: Match) -> str:
    """SQL for the id of a row of `typed`. The file's own id, which need not be unique, stays in front."""
    read = {name: f"{identifier(name)}::varchar" for name in match.cells}
    read["search_date"] = "date_trunc('second', search_date)::varchar"
    # Named, in order of name, and with blanks left out: neither the columns' order nor an empty one counts.
    parts = ", ".join(f"'{name}:' || {value}" for name, value in sorted(read.items()))
    return f"concat(offer_id || '~', left(md5(concat_ws(chr(31), {parts}, other_cells)), {DIGITS}))"
