"""The industry's ticket files: IATA's BSP HOT, and Amadeus AIR.

They hold names, passports and cards. So they are never copied or unpacked to the disk, a value is kept only
if it has the exact shape of its field, and no message quotes what was found.
"""

import itertools
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from fareindex.intake.formats import compressed
from fareindex.intake.table import Source, Table
from fareindex.intake.vendors.ticket_files import air, hot, other_numbers, same_number, streams
from fareindex.intake.vendors.ticket_files.rows import Tally, rows_of, table_of
from fareindex.intake.vendors.ticket_files.ticket import FileFaultError, Ticket

FORMATS = (hot, air)
START = 4096  # characters, by which a file is recognised
FIRST_MEMBERS = 5  # of a zip archive


def format_of(path: Path) -> ModuleType | None:
    """The module that reads this file, if it is a ticket file or a piece of one."""
    try:
        for _, text in itertools.islice(streams.texts(path), FIRST_MEMBERS):
            start = text.read(START)
            if found := next((each for each in FORMATS if each.recognises(start)), None):
                return found
    except streams.DAMAGE:
        pass  # the general readers say what is wrong
    return None


def tickets_in(source: Source, format: ModuleType, tally: Tally) -> Iterator[Ticket]:
    member = ""
    try:
        with source.path.open("rb") as file:
            # Unpacking is far quicker than reading records, so a file past the limit is refused before that.
            sum(map(len, compressed.chunks(source, file)))
        for member, text in streams.texts(source.path):
            for ticket in format.tickets(text, tally):
                yield ticket._replace(problem=member + ticket.problem) if ticket.problem else ticket
    except FileFaultError as fault:
        raise source.error(f"{member}{fault}") from None
    except streams.DAMAGE:
        raise source.error("the compressed file is damaged, cut short or locked.") from None


def read(source: Source, format: ModuleType) -> Table:
    tally = Tally()
    settled = same_number.settled if format is air else other_numbers.settled
    tickets = settled(source, tickets_in(source, format, tally), tally)
    table = table_of(source, format.NAME, rows_of(source, tickets, tally), format.UNIT)
    tally.report(source)
    return table
