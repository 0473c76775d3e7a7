from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, options
from fareindex.oversight import method_changes
from fareindex.workspace import Workspace, results


@click.group()
def command() -> None:
    """Record a change of method that applies from a flight date on (§4.2)."""


@command.command()
@options.workspace
@click.option("--vars", "dbt_vars", type=options.Vars(), default="{}", help="The vars' new values.")
@click.option(
    "--seeds",
    "folder",
    type=click.Path(exists=True, file_okay=False, path_type=Path),
    help="A folder of whole seeds, as they are to be.",
)
@decisions.effective
@decisions.by
@decisions.reason
@options.target
def change(workspace_path: Path, target: str, **details: Any) -> None:
    """Adopt other vars or seeds from a flight date on. Earlier days keep the method that they had.

    `fareindex compare` measures a change beforehand. To change every day, use `run --save`.
    """
    if not details["dbt_vars"] and not details["folder"]:
        raise click.UsageError("Give --vars or --seeds.")
    workspace = Workspace.open(workspace_path)
    built = results.current(workspace, "fares", target)
    decisions.announce(workspace, method_changes.adopt(workspace, built, **details))
    click.echo("It is saved in fareindex.yml, and applies from the next `fareindex run`.")
