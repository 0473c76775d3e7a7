"""The numbers in a HOT file that are no ticket of their own: conjunction tickets, infants' and extras'.

A void or refund does not say what kind of document it cancels, so each delivery keeps these beside its data.
"""

from collections.abc import Iterable, Iterator

import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.intake.table import Source, parquet_scan
from fareindex.intake.vendors.ticket_files.rows import Tally
from fareindex.intake.vendors.ticket_files.ticket import Ticket
from fareindex.workspace.contract import CANCELLATIONS

FILE = "other_numbers.parquet"
SCHEMA = pa.schema([("number", pa.string()), ("issued", pa.date32()), ("part_of", pa.string())])
NO_TICKET = "voids and refunds of extras or of infants' tickets, which are passed over"


def settled(source: Source, tickets: Iterable[Ticket], tally: Tally) -> Iterator[Ticket]:
    """The tickets of one file, and then its voids and refunds, each under the number of its whole ticket."""
    waiting = []
    for ticket in tickets:
        if ticket.transaction in CANCELLATIONS and not ticket.problem:
            waiting.append(ticket)
        else:
            yield ticket
    files = [each for folder in source.ticket_folders() if (each := folder / FILE).exists()]
    if tally.other_numbers:
        files.append(source.scratch.parent / FILE)
        with files[-1].open("wb") as file:
            pq.write_table(pa.table(list(zip(*tally.other_numbers, strict=True)), SCHEMA), file)
        if early := source.issue_dates({number for number, _, _ in tally.other_numbers}):
            source.warn(
                f"{len(early):,} of its extras, infants' or conjunction tickets, such as {min(early)}, were "
                "voided or refunded in a file that was loaded before it, and so count as incomplete tickets. "
                "Unload that file, and load it again with --restore."
            )
    part_of = dict[tuple[str | None, object], str | None]()
    if files and waiting:
        source.connection.register("cancelled", pa.table({"number": [each.ticket_id for each in waiting]}))
        query = f"from {parquet_scan(*files)} semi join cancelled using (number) order by issued"
        for number, issued, first in source.connection.execute(query).fetchall():
            part_of[number, issued] = part_of[number, None] = first
    once = dict[Ticket, Ticket]()
    for ticket in waiting:
        if number := part_of.get((ticket.ticket_id, ticket.issue_date), ticket.ticket_id):
            once.setdefault(ticket._replace(ticket_id=number, line=0), ticket._replace(ticket_id=number))
        else:
            tally[NO_TICKET] += 1
    yield from once.values()
