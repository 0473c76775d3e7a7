"""What --received-date does to a file. Tickets that come on or after their flight date are late (§3.0)."""

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import Source, Table
from fareindex.workspace.contract import CANCELLATIONS, TICKETS

COLUMN = "received_date"
# The entry of a delivery's settings. No later load offers it, so a file keeps the day on which it first came.
RECEIVED_ON = "received_on"


def supply(source: Source, table: Table, match: Match) -> None:
    """Settle `match.received`, and what the summary says of it."""
    if (day := source.settings.received_date) is None:
        return
    if match.kind.name != TICKETS.name:
        source.assume("not_received", match.kind.name)
        return
    source.used[RECEIVED_ON], given = str(day), f"date '{day}'"
    if table.kind:
        # A void that has no issue date finds its sale by the day that it states.
        is_unplaced = f"{{issue_date}} is null and {{transaction}} in {CANCELLATIONS}"
        match.received = f"if({is_unplaced}, {{{COLUMN}}}, greatest({{{COLUMN}}}, {given}))"
        source.assume("received_after_made", str(day))
    elif COLUMN in match.cells and COLUMN not in match.mapping.constants:
        match.received = f"coalesce({{{COLUMN}}}, {given})"
        source.assume("own_received", match.cells[COLUMN].origin)
    else:
        match.received = given
        source.assume("received", str(day))
