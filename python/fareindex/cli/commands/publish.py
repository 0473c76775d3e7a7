import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.publishing import publish
from fareindex.publishing.schedule import NotABusinessDayError, london_now
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@click.option("--date", type=options.Date(), help="The publication day.  [default: today, in London]")
@click.option("--force", is_flag=True, help="Publish days that are insufficient or carried_forward.")
@click.option("--series", multiple=True, metavar="CODE", help="Publish only this series. May be repeated.")
@click.option("--if-due", is_flag=True, help="On a day that is not a business day, do nothing and succeed.")
@click.option("--by", help="Who decided, for the ledger.")
@click.option("--reason", help="Why it is forced or corrected, for the ledger and the notice.")
@options.target
def command(
    workspace_path: Path,
    date: dt.date | None,
    force: bool,
    series: tuple[str, ...],
    if_due: bool,
    by: str | None,
    reason: str | None,
    target: str,
) -> None:
    """Write a publication day's SIDF files to the workspace's published/ folder, and record them.

    Run again with the same date, it writes correction files for each series in which a value has moved by
    more than 0.1%, and otherwise nothing. Rows that were published on earlier days never change.
    """
    try:
        publication = publish(
            Workspace.open(workspace_path),
            date or london_now().date(),
            force=force,
            series=[name.upper() for name in series],
            target=target,
            by=by,
            reason=reason,
        )
    except NotABusinessDayError as error:
        if not if_due:
            raise
        click.echo(str(error))
    else:
        click.echo("\n".join(publication.lines()))
