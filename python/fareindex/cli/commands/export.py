import datetime as dt
import sys
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.csv_output import write_csv
from fareindex.errors import InputError
from fareindex.explain import bases, tables
from fareindex.explain.filters import Filter
from fareindex.explain.layout import shown
from fareindex.files import replacing
from fareindex.workspace import Workspace, destinations


@click.command()
@click.argument("name", required=False)
@click.option(
    "--series", metavar="CODE", multiple=True, help="Keep only these series. Repeat it, or use commas."
)
@click.option("--from", "start", type=options.Date(), help="Keep rows from this date on.")
@click.option("--to", "end", type=options.Date(), help="Keep rows up to this date, and on it.")
@click.option(
    "--date-column",
    metavar="NAME",
    help="The column that --from and --to apply to.  [default: the flight date, or else the first date]",
)
@options.base
@options.workspace
@options.target
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write this file instead of standard output.",
)
@click.option(
    "--format",
    "file_format",
    type=click.Choice(["csv", "parquet"]),
    help="[default: parquet if the output's name ends in .parquet, else csv]",
)
def command(
    name: str | None,
    series: tuple[str, ...],
    start: dt.date | None,
    end: dt.date | None,
    date_column: str | None,
    base: str | None,
    workspace_path: Path,
    target: str,
    output: Path | None,
    file_format: str | None,
) -> None:
    """Print a public table as CSV, or write it to a file. Without NAME, list the tables.

    It reads the last complete build, so it works while another is running. The main tables are index_values
    and ticket_outcomes; tickets, offers, sales, rejected_rows and deliveries show what was loaded.
    """
    workspace = Workspace.open(workspace_path)
    if name is None:
        click.echo("\n".join(tables.names(workspace, target)))
        return
    is_parquet = file_format == "parquet" or (not file_format and output and output.suffix == ".parquet")
    codes = [code.strip() for listed in series for code in listed.split(",")]
    wanted = Filter({"series": codes} if codes else {}, start, end, date_column)
    relation = tables.filtered(workspace, name, wanted, target, base)
    if base and (lacking := bases.series_without(relation)):
        click.echo(f"Some rows of {shown(', '.join(lacking))} have no value: {bases.WHY_NO_VALUE}", err=True)
    if output is None:
        if is_parquet:
            raise InputError("Parquet needs a file: give --output.")
        write_csv(relation, sys.stdout.buffer)
        sys.stdout.buffer.flush()
        return
    with replacing(destinations.checked(workspace, output)) as draft:
        if is_parquet:
            relation.to_parquet(str(draft))
        else:
            with draft.open("wb") as file:
                write_csv(relation, file)
