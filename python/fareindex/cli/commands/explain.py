import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.explain import changes, explain_change, explain_day, explain_ticket
from fareindex.explain.series import find
from fareindex.workspace import Workspace, results
from fareindex.workspace.ledger.publications import DAY


@click.command()
@click.argument("ticket_id", required=False)
@click.option("--issue-date", type=options.Date(), help="Which ticket, if its id was used on several days.")
@click.option("--series", metavar="CODE", help="Explain a value of this series, such as EUEUE.")
@click.option(
    "--flight-date",
    "--date",
    "date",
    type=options.Date(),
    help="The value's flight date.  [default: the latest]",
)
@click.option("--index-date", type=options.Date(), help="Or its date in a SIDF file, which is one day later.")
@click.option("--from", "start", type=options.Date(), help="Or explain its change since this flight date.")
@click.option("--to", "end", type=options.Date(), help="Where that change ends.  [default: the latest]")
@click.option(
    "--month", metavar="YYYY-MM", help="Or explain a month's mean value against the month before's."
)
@options.workspace
@options.target
def command(
    ticket_id: str | None,
    issue_date: dt.date | None,
    series: str | None,
    date: dt.date | None,
    index_date: dt.date | None,
    start: dt.date | None,
    end: dt.date | None,
    month: str | None,
    workspace_path: Path,
    target: str,
) -> None:
    """Tell one ticket's story, why a series has its value on a day, or why it moved.

    \b
    fareindex explain 0012345678901 -w W
    fareindex explain --series EUEUE --flight-date 2025-05-13 -w W
    fareindex explain --series EUEUE --from 2025-03-04 --to 2025-06-24 -w W
    fareindex explain --series EUEUE --month 2025-05 -w W
    """
    if (ticket_id is None) == (series is None):
        raise click.UsageError("Give either a TICKET_ID or --series.")
    dates = [given for given in (date, index_date, start or end, month) if given]
    if (issue_date and series) or (ticket_id is not None and dates):
        raise click.UsageError("--issue-date goes with a TICKET_ID, and the other dates with --series.")
    if len(dates) > 1:
        raise click.UsageError("Give only one of --flight-date, --index-date, --month, and --from with --to.")
    if end and not start:
        raise click.UsageError("--to needs --from.")
    workspace = Workspace.open(workspace_path)
    built = results.require(workspace, "fares", target)
    if series is None:
        click.echo(explain_ticket(workspace, built, str(ticket_id).strip(), issue_date))
    elif month:
        click.echo(explain_change(built, series, changes.month(month)))
    elif start:
        click.echo(explain_change(built, series, changes.between(start, end or find(built, series).last)))
    else:
        click.echo(explain_day(workspace, built, series, index_date - DAY if index_date else date))
