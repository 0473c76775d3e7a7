from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.reading import inputs, reading_options
from fareindex.cli.text import loading as text
from fareindex.errors import FareindexError, InputError
from fareindex.intake.meaning.advice import UnplacedError
from fareindex.intake.store.checking import check
from fareindex.intake.store.options import LoadOptions


@click.command()
@inputs
@options.seeds
@reading_options
def command(inputs: tuple[Path, ...], seeds: Path | None, load_options: LoadOptions) -> None:
    """Say what each file is recognised as, and what is wrong with it. Nothing is stored.

    Exits with 2 if `load` would refuse a file, and with 1 if it would set rows aside.
    """
    refused, reports = 0, []
    for outcome in check(inputs, load_options, options.progress):
        if isinstance(outcome, InputError):
            refused += 1
            click.echo(f"Refused: {outcome}")
            if isinstance(outcome, UnplacedError) and refused == 1:
                click.echo("\n".join(text.advice(outcome)))
        else:
            reports.append(outcome)
    if reports:
        click.echo("\n".join(text.files(reports, with_columns=True)))
    set_aside = sum(report.converted.aside.rows for report in reports if report.converted)
    if refused:
        raise InputError(f"{refused:,} of the files would be refused.")
    if set_aside:
        raise FareindexError(f"{set_aside:,} of the rows would be set aside.")
