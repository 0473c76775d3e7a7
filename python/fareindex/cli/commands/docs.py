from pathlib import Path

import click

from fareindex.cli import options
from fareindex.report.lineage import write_lineage
from fareindex.workspace import Workspace


@click.command()
@options.workspace
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="The file to write.  [default: lineage.html in the workspace]",
)
def command(workspace_path: Path, output: Path | None) -> None:
    """Write dbt's documentation site as one HTML page, and print its path.

    It shows every model's SQL, columns and tests, and the lineage from input files to published values.
    Column types come from the workspace's database, so build first.
    """
    click.echo(write_lineage(Workspace.open(workspace_path), output, options.progress))
