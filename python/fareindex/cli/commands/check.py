from pathlib import Path

import click

from fareindex import files
from fareindex.cli import options
from fareindex.cli.reading import inputs, reading_options
from fareindex.cli.text import loading as text
from fareindex.errors import FareindexError, InputError
from fareindex.intake.meaning.columns import UnplacedError
from fareindex.intake.store.checking import check
from fareindex.intake.store.options import LoadOptions
from fareindex.intake.store.report import FileReport


@click.command()
@inputs
@options.seeds
@click.option(
    "--write-mapping",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Save the reading as a new mapping file, to edit and give with --mapping.",
)
@reading_options
def command(
    inputs: tuple[Path, ...], seeds: Path | None, write_mapping: Path | None, load_options: LoadOptions
) -> None:
    """Say what each file is recognised as, and what is wrong with it. Nothing is stored.

    Exits with 2 if `load` would refuse a file, and with 1 if it would set rows aside.
    """
    if write_mapping and write_mapping.exists() and write_mapping.stat().st_size:
        raise InputError(f"{write_mapping} exists. Remove it, or give --write-mapping another name.")
    refused, reports, mappings = 0, list[FileReport](), list[str]()
    for outcome in check(inputs, load_options, options.progress):
        if isinstance(outcome, InputError):
            refused += 1
            click.echo(f"Refused: {outcome}")
            if isinstance(outcome, UnplacedError) and not mappings:
                click.echo("\n".join(text.starter(outcome)))
                mappings.append(outcome.mapping)
        else:
            reports.append(outcome)
    if reports:
        click.echo("\n".join(text.files(reports)))
    mappings += dict.fromkeys(report.converted.mapping for report in reports if report.converted)
    if write_mapping and mappings:
        with files.replacing(write_mapping) as draft:
            draft.write_text(mappings[0], encoding="utf-8")
        others = " Other files are read otherwise, and need mappings of their own." * (len(mappings) > 1)
        click.echo(f"Wrote {write_mapping}.{others}")
    set_aside = sum(report.converted.aside.rows for report in reports if report.converted)
    if refused:
        raise InputError(f"{refused:,} of the files would be refused.")
    if set_aside:
        raise FareindexError(f"{set_aside:,} of the rows would be set aside.")
