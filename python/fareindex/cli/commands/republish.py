import datetime as dt
from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, issuing, options
from fareindex.cli.text import publication
from fareindex.publishing.republication import republish
from fareindex.workspace import Workspace


@click.command()
@click.argument("abused", metavar="INDEX_DATE...", nargs=-1, required=True, type=options.Date())
@options.workspace
@issuing.date
@issuing.force
@issuing.series
@decisions.by
@decisions.reason
@options.target
def command(abused: tuple[dt.date, ...], workspace_path: Path, date: dt.date, **details: Any) -> None:
    """Publish past days again, because their values rested on suspected market abuse (§5.5).

    First remove the abusive data, and run. The values of each INDEX_DATE that have moved, and the 28-day
    averages that hold them, go out in correction files, and a notice is drafted.
    """
    with issuing.wording_refusals():
        issued = republish(Workspace.open(workspace_path), date, abused, **details)
    click.echo("\n".join(publication.lines(issued)))
