import contextlib
import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.errors import FareindexError
from fareindex.oversight.status import status
from fareindex.publishing import notices
from fareindex.workspace import Workspace, results


@click.command()
@options.workspace
@click.option(
    "--date",
    type=options.Date(),
    help="Expect publications up to this day.  [default: the day before the last build's as-of date]",
)
@click.option("--all", "every", is_flag=True, help="List every alert, not only the current ones.")
@click.option("--strict", is_flag=True, help="Exit with 1 if anything needs attention.")
@options.target
def command(workspace_path: Path, date: dt.date | None, every: bool, strict: bool, target: str) -> None:
    """Show what needs attention: monitors' alerts, missed publications, and errors that await a decision.

    It reads the last complete build and the ledger, so it works while a build is running.
    """
    workspace = Workspace.open(workspace_path)
    found = status(workspace, results.require(workspace, "fares", target), date, every)
    click.echo("\n".join([*found.facts, "", *(found.concerns or ["Nothing needs attention."])]))
    # An analyst may have no right to write here.
    with contextlib.suppress(OSError):
        for line in notices.lines(notices.draft_missed(workspace, found.missed)):
            click.echo(line)
    if strict and found.concerns:
        raise FareindexError("Something needs attention; see above.")
