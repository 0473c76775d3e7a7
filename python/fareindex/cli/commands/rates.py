from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.text import rates
from fareindex.intake import download, recent_rates


@click.command()
@options.workspace
@click.option(
    "--url",
    default=recent_rates.ECB_URL,
    metavar="URL",
    help="Where to fetch them, in any format of rates that `load` reads.  [default: the ECB's last 90 days]",
)
@click.option(
    "--timeout",
    type=click.FloatRange(0, 3600, min_open=True),
    default=download.TIMEOUT_SECONDS,
    show_default=True,
    metavar="SECONDS",
    help="How long each of the three tries may take.",
)
@click.option("--restore", is_flag=True, help="Take back fetched rates that were withdrawn.")
def command(workspace_path: Path, url: str, timeout: float, restore: bool) -> None:
    """Fetch the ECB's recent exchange rates, and load those that are new.

    Run it each day before `run`. It is the only command that uses the network. If it fails, the workspace is
    as it was.
    """
    update = recent_rates.update(
        workspace_path, url, timeout=timeout, restore=restore, progress=options.progress
    )
    click.echo("\n".join(rates.lines(update)))
