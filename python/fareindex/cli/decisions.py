"""Command-line options and output that the commands for decisions share."""

import click

from fareindex.cli import options
from fareindex.cli.text import journal, publication
from fareindex.publishing import notices
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.store import Entry


def _filled(ctx: click.Context, param: click.Parameter, value: str) -> str:
    if not value.strip():
        raise click.BadParameter("it cannot be blank")
    return value


by = click.option("--by", required=True, callback=_filled, help="Who decided, for the ledger.")
reason = click.option("--reason", required=True, callback=_filled, help="Why, for the ledger and the notice.")
effective = click.option(
    "--effective",
    type=options.Date(),
    help="The first flight date to which it applies.  [default: the next that is not published]",
)
through = click.option(
    "--through",
    type=options.Date(),
    help="The last of the 91 flight dates.  [default: the last with complete data]",
)


def announce(workspace: Workspace, entry: Entry) -> None:
    click.echo(f"Recorded as ledger entry {entry.number}: {journal.describe(entry)}")
    for line in publication.drafted(notices.draft(workspace, store.read(workspace))):
        click.echo(line)
