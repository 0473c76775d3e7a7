import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.report import write_report
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@options.target
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: report.html in the workspace]",
)
@click.option("--from", "start", type=options.Date(), help="Also split the change from this flight date ...")
@click.option("--to", "end", type=options.Date(), help="... to this one.")
@options.base
def command(
    workspace_path: Path,
    target: str,
    output: Path | None,
    start: dt.date | None,
    end: dt.date | None,
    base: str | None,
) -> None:
    """Write the last build's results as one HTML page that works offline, and print its path."""
    if bool(start) != bool(end):
        raise click.UsageError("Give both --from and --to, or neither.")
    between = (start, end) if start and end else None
    click.echo(write_report(Workspace.open(workspace_path), output, target, between, base))
