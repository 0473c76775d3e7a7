"""Records that can only be read beside the sale of their number, in the same load or in the workspace."""

import datetime as dt
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from fareindex.intake.table import Source
from fareindex.intake.vendors.ticket_files.rows import Tally
from fareindex.intake.vendors.ticket_files.ticket import Ticket

# A ticket is voided within days, and is valid for a year. An older sale of its number may be another ticket.
SOON, VALIDITY = dt.timedelta(days=31), dt.timedelta(days=366)
NO_YEAR = (
    "the void states no year, and its sale is not loaded. Load that too, give --received-date, "
    "or put the date in the file's name"
)
REPEATS = "invoices and retransmissions of tickets that have come already, which are passed over"


def waits(ticket: Ticket) -> bool:
    return ticket.is_repeat or ticket.void_day is not None


@dataclass
class Sales:
    """The latest issue date of each ticket number, in the files being read and in the workspace."""

    noted: dict[str, dt.date] = field(default_factory=dict)
    stored: dict[str, dt.date] = field(default_factory=dict)
    firsts: set[int] = field(default_factory=set)  # the repeats that are the first news of their ticket

    def note(self, ticket: Ticket) -> None:
        if ticket.transaction in ("sale", "exchange") and ticket.ticket_id and ticket.issue_date:
            self.noted[ticket.ticket_id] = max(
                ticket.issue_date, self.noted.get(ticket.ticket_id, dt.date.min)
            )

    def look_up(self, source: Source, waiting: list[Ticket]) -> None:
        """Call this once all the other tickets are noted."""
        numbers = {each.ticket_id or "" for each in waiting}
        self.stored = source.issue_dates(numbers | self.noted.keys())
        if twice := [n for n in self.stored.keys() - numbers if self._is_redated(n, self.noted[n])]:
            source.warn(
                f"{len(twice):,} of its tickets, such as {min(twice)}, were loaded before with another issue "
                "date, as from an invoice. Each counts twice until that file is unloaded or replaced."
            )
        for repeat in waiting:
            number, issued = repeat.ticket_id or "", repeat.issue_date
            known = self.noted.get(number, dt.date.min)
            if issued and abs(issued - known) > VALIDITY and not self._is_redated(number, issued):
                self.firsts.add(id(repeat))
                self.note(repeat)

    def settled(self, source: Source, tickets: Iterable[Ticket], tally: Tally) -> Iterator[Ticket]:
        for ticket in tickets:
            if ticket.is_repeat and id(ticket) not in self.firsts:
                tally[REPEATS] += 1
            else:
                yield self._with_year(source, ticket)

    def _is_redated(self, number: str, issued: dt.date) -> bool:
        """Under one issue date, the models take two records as one ticket."""
        return dt.timedelta() < abs(issued - self.stored.get(number, issued)) <= VALIDITY

    def _with_year(self, source: Source, void: Ticket) -> Ticket:
        """The year is its sale's, or else the last in which the void came before its file."""
        if void.void_day is None or void.ticket_id is None:
            return void
        if issued := self.noted.get(void.ticket_id) or self.stored.get(void.ticket_id):
            day = void.void_day.first_from(issued - dt.timedelta(days=1))
            if day - issued <= SOON or not source.setting("received_date"):
                return void._replace(issue_date=issued, received_date=day)
        if received := source.setting("received_date"):
            return void._replace(received_date=void.void_day.last_until(dt.date.fromisoformat(received)))
        return void._replace(problem=NO_YEAR)


def settled(source: Source, tickets: Iterable[Ticket], tally: Tally) -> Iterator[Ticket]:
    """The tickets of one AIR file. Those that wait are last, since their sales may come anywhere."""
    sales, waiting = Sales(), []
    for ticket in tickets:
        if waits(ticket):
            waiting.append(ticket)
        else:
            sales.note(ticket)
            yield ticket
    sales.look_up(source, waiting)
    yield from sales.settled(source, waiting, tally)
