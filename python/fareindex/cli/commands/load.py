from pathlib import Path

import click

from fareindex.cli import options, reading
from fareindex.cli.reading import inputs
from fareindex.cli.text import loading as text
from fareindex.intake import store


@click.command()
@inputs
@options.workspace
@options.seeds
@reading.load_options
def command(
    inputs: tuple[Path, ...], workspace_path: Path, seeds: Path | None, load_options: store.LoadOptions
) -> None:
    """Store tickets, offers, sales, rates or share data in a workspace.

    Each INPUT is a file or a folder, and files are recognised by their content. Loads add up; the same file
    twice changes nothing. If any file is refused, nothing is stored.
    """
    click.echo("\n".join(text.lines(store.load(workspace_path, inputs, load_options, options.progress))))
