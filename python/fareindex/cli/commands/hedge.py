from pathlib import Path
from typing import Any

import click

from fareindex.cli import options
from fareindex.cli.text import as_json
from fareindex.cli.text import hedge as text
from fareindex.settlement import hedging, page
from fareindex.settlement.figures import rows
from fareindex.workspace import Workspace


@click.command()
@click.argument("series")
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--built", is_flag=True, help="Use the last build's values even for published days.")
@click.option("--json", "is_json", is_flag=True, help="Print JSON.")
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Also draw the test in this HTML file.")
@click.option(
    "--week-ending/--week-starting", default=None, help="Whether a week's date is its last day or its first."
)
@click.option("--day-first/--month-first", default=None, help="How to read a date such as 01/04/2025.")
@click.option("--decimal-mark", type=click.Choice([".", ","]), help="How to read a figure such as 1,234.")
@click.option("--encoding", metavar="NAME", help="The file's code page, if it is not Unicode.")
@click.option("--sheet", metavar="NAME", help="The workbook's sheet that holds the figures.")
@options.workspace
@options.target
def command(
    series: str,
    file: Path,
    built: bool,
    is_json: bool,
    output: Path | None,
    workspace_path: Path,
    target: str,
    **reading: Any,
) -> None:
    """Test how well SERIES would have hedged your own yield, which FILE gives.

    FILE is a CSV or xlsx file with a column `week` or `month`, and either `yield` (revenue per passenger-km)
    or both `revenue` and `passenger_km`. Nothing of it is stored. Each day of the index has its published
    value, or its built value if it is not published.

    \b
    fareindex hedge EUEUE yields.xlsx --output hedge.html -w W
    """
    workspace = Workspace.open(workspace_path)
    test = hedging.hedge(workspace, series, rows.read(file, **reading), built=built, target=target)
    drawn = output and page.write_page(workspace, test, output)
    click.echo(as_json.dumps(test.as_dict()) if is_json else "\n".join(text.lines(test)))
    if drawn:
        click.echo(f"The page is {drawn}", err=is_json)
