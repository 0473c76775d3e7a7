import datetime as dt
from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, options
from fareindex.cli.text import journal
from fareindex.oversight import impact
from fareindex.workspace import Workspace

FOLDER = click.Path(exists=True, file_okay=False, path_type=Path)


@click.command()
@options.workspace
@click.option("--vars", "dbt_vars", type=options.Vars(), default="{}", help="The proposed vars.")
@click.option("--seeds", type=FOLDER, help="A folder of proposed seeds.")
@click.option("--base-vars", type=options.Vars(), default="{}", help="The vars to compare with.")
@click.option("--base-seeds", type=FOLDER, help="A folder of seeds to compare with.")
@decisions.through
@options.target
def command(
    workspace_path: Path,
    dbt_vars: dict[str, Any],
    seeds: Path | None,
    base_vars: dict[str, Any],
    base_seeds: Path | None,
    through: dt.date | None,
    target: str,
) -> None:
    """Test a change of vars or seeds for material impact, over 91 days (§4.2).

    On each side, whatever is not given is as in fareindex.yml, or else as in the last build. The evidence is
    filed in the ledger; the results do not change.
    """
    entry = impact.compare(
        Workspace.open(workspace_path),
        (base_vars, base_seeds),
        (dbt_vars, seeds),
        through=through,
        target=target,
        progress=options.progress,
    )
    click.echo("\n".join(journal.evidence(entry)))
