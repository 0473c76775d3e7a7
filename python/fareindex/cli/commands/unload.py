from pathlib import Path

import click

from fareindex.cli import options
from fareindex.intake.store.unloading import unload
from fareindex.workspace import Workspace


@click.command()
@click.argument("file")
@options.workspace
@click.option("--reason", default="unloaded", help="Why, for the record.")
def command(file: str, workspace_path: Path, reason: str) -> None:
    """Withdraw a bad delivery from the calculation, and keep it on record.

    FILE is the path it was loaded from, its name, or its id in `export deliveries`. Later loads leave the
    same content out, unless they are given --restore.
    """
    delivery = unload(Workspace.open(workspace_path), file, reason)
    click.echo(
        f"Withdrew {delivery.path} ({delivery.delivery_id}, {delivery.rows:,} rows of {delivery.kind}). "
        "The next run recomputes the days that it touched."
    )
