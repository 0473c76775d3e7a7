from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.reading import inputs, reading_options
from fareindex.errors import FareindexError, InputError
from fareindex.intake.loading.checking import check
from fareindex.intake.loading.options import LoadOptions


@click.command()
@inputs
@options.seeds
@reading_options
def command(inputs: tuple[Path, ...], seeds: Path | None, load_options: LoadOptions) -> None:
    """Say what each file is recognised as, and what is wrong with it. Nothing is stored.

    Exits with 2 if `load` would refuse a file, and with 1 if it would set rows aside.
    """
    refused = set_aside = 0
    for outcome in check(inputs, load_options):
        if isinstance(outcome, InputError):
            refused += 1
            click.echo(f"Refused: {outcome}")
        else:
            set_aside += outcome.converted.aside.rows if outcome.converted else 0
            click.echo("\n".join(outcome.lines()))
    if refused:
        raise InputError(f"{refused:,} of the files would be refused.")
    if set_aside:
        raise FareindexError(f"{set_aside:,} of the rows would be set aside.")
