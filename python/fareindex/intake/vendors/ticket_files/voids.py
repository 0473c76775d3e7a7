"""Finding the year of a void, which Amadeus AIR does not state."""

import datetime as dt
from collections.abc import Iterable, Iterator

from fareindex.intake.table import Source
from fareindex.intake.vendors.ticket_files.ticket import Ticket

# A ticket is voided within days. An older sale of its number may be another ticket.
SOON = dt.timedelta(days=31)
NO_YEAR = (
    "the void states no year, and its sale is not loaded. Load that too, give --received-date, "
    "or put the date in the file's name"
)


class Sales(dict[str, dt.date]):
    """The latest issue date of each ticket number."""

    def note(self, ticket: Ticket) -> None:
        if ticket.transaction in ("sale", "exchange") and ticket.ticket_id and ticket.issue_date:
            self[ticket.ticket_id] = max(ticket.issue_date, self.get(ticket.ticket_id, dt.date.min))

    def look_up(self, source: Source, voids: Iterable[Ticket]) -> None:
        """Ask the workspace for the sales that were not among those noted."""
        if unknown := {void.ticket_id for void in voids if void.ticket_id and void.ticket_id not in self}:
            self.update(source.issue_dates(unknown))


def dated(source: Source, tickets: Iterable[Ticket]) -> Iterator[Ticket]:
    """The tickets of one file, with its voids last, since their sales may come anywhere."""
    sales, waiting = Sales(), []
    for ticket in tickets:
        sales.note(ticket)
        if ticket.void_day:
            waiting.append(ticket)
        else:
            yield ticket
    sales.look_up(source, waiting)
    yield from (with_year(source, void, sales) for void in waiting)


def with_year(source: Source, void: Ticket, sales: Sales) -> Ticket:
    """The year is its sale's, or else the last in which the void came before its file."""
    if void.void_day is None:
        return void
    if issued := sales.get(void.ticket_id or ""):
        day = void.void_day.first_from(issued - dt.timedelta(days=1))
        if day - issued <= SOON or not source.setting("received_date"):
            return void._replace(issue_date=issued, received_date=day)
    if received := source.setting("received_date"):
        return void._replace(received_date=void.void_day.last_until(dt.date.fromisoformat(received)))
    return void._replace(problem=NO_YEAR)
