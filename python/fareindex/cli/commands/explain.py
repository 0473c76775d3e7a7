import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.explain import explain_day, explain_ticket
from fareindex.workspace import Workspace, results
from fareindex.workspace.ledger.publications import DAY


@click.command()
@click.argument("ticket_id", required=False)
@click.option("--issue-date", type=options.Date(), help="Which ticket, if its id was used on several days.")
@click.option("--series", metavar="CODE", help="Explain a value of this series, such as EUEUE.")
@click.option("--date", type=options.Date(), help="The value's flight date.  [default: the latest]")
@click.option("--index-date", type=options.Date(), help="Or its date in a SIDF file, which is one day later.")
@options.workspace
@options.target
def command(
    ticket_id: str | None,
    issue_date: dt.date | None,
    series: str | None,
    date: dt.date | None,
    index_date: dt.date | None,
    workspace_path: Path,
    target: str,
) -> None:
    """Tell one ticket's story, or why a series has its value on a day.

    \b
    fareindex explain 0012345678901 -w W
    fareindex explain --series EUEUE --date 2025-05-13 -w W
    """
    if (ticket_id is None) == (series is None):
        raise click.UsageError("Give either a TICKET_ID or --series.")
    if (issue_date and series) or (ticket_id is not None and (date or index_date)):
        raise click.UsageError("--issue-date goes with a TICKET_ID; --date and --index-date with --series.")
    if date and index_date:
        raise click.UsageError("Give either --date or --index-date.")
    workspace = Workspace.open(workspace_path)
    built = results.require(workspace, "fares", target)
    if series is None:
        click.echo(explain_ticket(workspace, built, str(ticket_id).strip(), issue_date))
    else:
        click.echo(explain_day(workspace, built, series, index_date - DAY if index_date else date))
