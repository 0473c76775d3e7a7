import datetime as dt
from pathlib import Path
from typing import Any

import click

from fareindex.cli import options
from fareindex.cli.text import as_json, settlement
from fareindex.settlement import prices
from fareindex.workspace import Workspace


@click.command()
@click.argument("series")
@click.option("--from", "start", type=options.Date(), help="The period's first flight date.")
@click.option("--to", "end", type=options.Date(), help="Its last flight date, which is included.")
@click.option("--month", metavar="YYYY-MM", help="Or a calendar month of flight dates.")
@click.option("--provisional", is_flag=True, help="Use the last build's values for unpublished days.")
@click.option("--known-on", type=options.Date(), help="Use the ledger as it stood at the end of this day.")
@click.option("--agreed-price", metavar="NUMBER", help="A contract's price per passenger-km, for its payoff.")
@click.option("--quantity", metavar="NUMBER", help="That contract's passenger-km.")
@click.option("--json", "is_json", is_flag=True, help="Print JSON.")
@options.workspace
@options.target
def command(
    series: str,
    start: dt.date | None,
    end: dt.date | None,
    month: str | None,
    is_json: bool,
    workspace_path: Path,
    **details: Any,
) -> None:
    """Give the settlement price of SERIES for a period of flight dates, and a contract's payoff.

    It is the plain mean of the daily values as they stand published, rounded half up to five places. The
    convention is ours, since the rule book defines no contract. While a day is unpublished, it exits with 3.

    \b
    fareindex settle EUEUE --month 2025-05 -w W
    fareindex settle EUEUE --from 2025-05-05 --to 2025-05-11 --known-on 2025-05-12 -w W
    fareindex settle EUEUE --month 2025-05 --agreed-price 0.14 --quantity 5000000 -w W
    """
    period = prices.period_of(start, end, month)
    settled = prices.settle(Workspace.open(workspace_path), series, period, **details)
    click.echo(as_json.dumps(settled.as_dict()) if is_json else "\n".join(settlement.lines(settled)))
