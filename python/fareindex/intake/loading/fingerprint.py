"""Ids for offers that come as one row each.

An id is a hash of the row, so identical rows count once, in any order, file or load. It takes the values as
they were read, so their spelling does not count. It also takes the row's other cells, so rows that differ
only there stay two offers.
"""

import re

from fareindex.intake.loading.forms import NULL_WORDS
from fareindex.intake.loading.match import Match
from fareindex.intake.readers.table import Table, header_key, trimmed
from fareindex.sql import identifier, literal

DIGITS = 24
# What pandas, R and Spark add when they save a table.
ROW_NUMBER = re.compile(r"(unnamed\d+|index|level0|indexlevel0|c0)?")
# Reading these can lose what tells two rows apart: a flight's number, an unlisted airline, a kind of economy.
LOSSY = ("carrier", "cabin")


def other_cells(table: Table, match: Match) -> str:
    """SQL for the text of the cells that are not read, over the table's own columns."""
    cells: dict[str, str] = {}
    for index, key in enumerate(map(header_key, table.headers)):
        if index not in match.taken | table.outer and not ROW_NUMBER.fullmatch(key):
            cells[f"{key} {index}" if key in cells else key] = f"c{index}"
    cells |= {f"({name})": match.cells[name].sql for name in LOSSY if name in match.cells}
    return _joined({name: _however_saved(cell) for name, cell in cells.items()})


def offer_id(match: Match) -> str:
    """SQL for the id of a row of `typed`. The file's own id, which need not be unique, stays in front."""
    read = {name: f"{identifier(name)}::varchar" for name in match.cells}
    read["search_date"] = "date_trunc('second', search_date)::varchar"
    return f"concat(offer_id || '~', left(md5({_joined(read)} || other_cells), {DIGITS}))"


def _joined(cells: dict[str, str]) -> str:
    """Named and in order of name, with blanks left out: neither order nor an empty column counts."""
    parts = [f"{literal(f'{name}:')} || {cell}" for name, cell in sorted(cells.items())]
    return f"concat_ws(chr(31), {', '.join([*parts, literal('')])})"


def _however_saved(cell: str) -> str:
    text = f"lower({trimmed(cell)})"
    blanks = ", ".join(map(literal, (*NULL_WORDS, "nan", "nat", "n/a", "na", "none")))
    return f"""
        list_transform([{text}], lambda t: case
            when t in ({blanks}) then null
            when ascii(t) not between 45 and 57 then t
            else coalesce(
                try_cast(replace(t, ',', '.') as decimal(38, 9))::varchar,
                try_cast(upper(t) as timestamp)::varchar,
                t
            )
        end)[1]
    """
