import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.text.verification import line
from fareindex.errors import FareindexError
from fareindex.oversight.verification import verify
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@click.option("--date", type=options.Date(), help="Recompute only this publication day.")
@click.option("--since", type=options.Date(), help="Recompute only the publication days from this one on.")
@click.option("--files-only", is_flag=True, help="Check the hashes, and recompute nothing.")
@options.target
def command(
    workspace_path: Path, date: dt.date | None, since: dt.date | None, files_only: bool, target: str
) -> None:
    """Check the ledger, the published files and the stored inputs, and recompute past publications.

    Each is recomputed with today's code from its recorded inputs, vars, seeds and decisions. If it differs,
    the first stage that does is named. The daily job can run meanwhile.
    """
    if date and since:
        raise click.UsageError("Give --date or --since, not both.")
    failures = 0
    for finding in verify(
        Workspace.open(workspace_path),
        first=date or since,
        last=date,
        recompute=not files_only,
        target=target,
        progress=options.progress,
    ):
        click.echo(line(finding))
        failures += not finding.is_sound
    if failures:
        raise FareindexError(f"{failures} check(s) failed.")
    click.echo("Verified.")
