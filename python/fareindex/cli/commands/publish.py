import datetime as dt
from pathlib import Path
from typing import Any

import click

from fareindex.cli import issuing, options
from fareindex.cli.text import publication
from fareindex.publishing import publish
from fareindex.publishing.schedule import NotABusinessDayError
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@issuing.date
@issuing.force
@issuing.series
@click.option("--if-due", is_flag=True, help="On a day that is not a business day, do nothing and succeed.")
@click.option("--by", help="Who decided, for the ledger.  [default, if forced: your login]")
@click.option("--reason", help="Why it is forced or corrected, for the ledger and the notice.")
@options.target
def command(workspace_path: Path, date: dt.date, if_due: bool, **details: Any) -> None:
    """Write a publication day's SIDF files to the workspace's published/ folder, and record them.

    Run again with the same date, it writes correction files for each series whose labels have changed, or in
    which a value has moved by more than 0.1%, and otherwise nothing. It never changes the rows that were
    published on earlier days.
    """
    with issuing.wording_refusals():
        try:
            click.echo("\n".join(publication.lines(publish(Workspace.open(workspace_path), date, **details))))
        except NotABusinessDayError as error:
            if not if_due:
                raise
            click.echo(str(error))
