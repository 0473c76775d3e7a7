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
def command(workspace_path: Path, target: str, output: Path | None) -> None:
    """Write the last build's results as one HTML page that works offline, and print its path."""
    click.echo(write_report(Workspace.open(workspace_path), output, target))
