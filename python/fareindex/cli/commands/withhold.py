from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, options
from fareindex.oversight.withholding import withhold
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@click.option("--ticket", "tickets", metavar="ID", multiple=True, help="A ticket's id. It may be repeated.")
@click.option("--offer", "offers", metavar="ID", multiple=True, help="An offer's id. It may be repeated.")
@click.option("--date", type=options.Date(), help="Its issue or search date, if the id was used on several.")
@click.option("--contributor", help="The offer's contributor, if several used the id.")
@click.option("--price", type=float, help="The offer's price, if the id has several.")
@click.option("--lift", is_flag=True, help="Let withheld tickets or offers count again.")
@decisions.by
@decisions.reason
def command(workspace_path: Path, tickets: tuple[str, ...], offers: tuple[str, ...], **details: Any) -> None:
    """Keep single tickets or offers out of every index, as abusive (§4.1).

    Their files stay loaded. `fareindex export tickets` and `export offers` give the ids.
    """
    ids = [("tickets", name) for name in tickets] + [("offers", name) for name in offers]
    if not ids:
        raise click.UsageError("Give --ticket or --offer. For a contributor's data, see `fareindex event`.")
    workspace = Workspace.open(workspace_path)
    decisions.announce(workspace, withhold(workspace, ids, **details))
    click.echo("The values change at the next `fareindex run`.")
