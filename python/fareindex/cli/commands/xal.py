from pathlib import Path
from typing import Any

import click

from fareindex.cli import options, reading
from fareindex.cli.text import loading, stock_index
from fareindex.equity.run import run
from fareindex.intake.store import LoadReport


@click.command()
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(exists=True, path_type=Path))
@options.workspace
@click.option(
    "--base-date",
    type=options.Date(),
    help="The reference date on which the index starts.  [default: the last one given, or 1994-10-21]",
)
@click.option(
    "--base-level", type=float, metavar="N", help="Its level then.  [default: the last one given, or 200]"
)
@options.dbt_vars
@options.seeds
@reading.load_options
def command(inputs: tuple[Path, ...], workspace_path: Path, **settings: Any) -> None:
    """Load share data, and build the airline stock index.

    It needs prices, and a universe or constituents; actions and trades are optional. A changed file replaces
    its last version unless you give --append, and the levels that this restates are listed. With no INPUT, it
    builds what is already loaded. `fareindex export xal_levels` prints the result.
    """
    done = run(workspace_path, inputs, progress=options.progress, loaded=_show, **settings)
    click.echo("\n".join(stock_index.lines(done)))


def _show(report: LoadReport) -> None:
    """Before the build, which may fail for a reason that the load has warned of."""
    for line in loading.lines(report):
        options.progress(line)
