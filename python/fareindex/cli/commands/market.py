from pathlib import Path
from typing import Any

import click

from fareindex.build.project import Project
from fareindex.cli import options
from fareindex.cli.text import markets as text
from fareindex.workspace import Workspace, markets, settings
from fareindex.workspace.markets import Market


@click.group()
def command() -> None:
    """Define series of your own, such as flights within India, or London to New York in business class."""


@command.command()
@click.argument("market", metavar="CODE")
@options.workspace
@click.option("--side-a", required=True, metavar="PLACES", help="Where trips start or end.")
@click.option(
    "--side-b", default="", metavar="PLACES", help="The other end.  [default: the same as --side-a]"
)
@click.option("--name", default="", help="Its label in files and in the report.  [default: its places]")
@click.option("--carriers", default="", metavar="CODES", help="Carriers of the first flight.  [default: all]")
@click.option(
    "--cabin", default=Market.cabin, show_default=True, help="Or premium_economy, business or first."
)
@click.option(
    "--min-lead-days",
    default="",
    metavar="DAYS",
    help="The fewest days from the search or sale to the flight.  [default: the var market_min_lead_days]",
)
@click.option(
    "--max-lead-days", default="", metavar="DAYS", help="The most.  [default: the var market_max_lead_days]"
)
@click.option(
    "--currency", default=Market.currency, show_default=True, metavar="CODE", help="That of its values."
)
@click.option("--one-direction", is_flag=True, help="Take only the trips that start on side a.")
@click.option("--replace", is_flag=True, help="Redefine the market if there is one with this code.")
@options.seeds
def add(
    workspace_path: Path, one_direction: bool, replace: bool, seeds: Path | None, **definition: str
) -> None:
    """Add a market: the trips between two sides, in either direction unless you give --one-direction.

    PLACES are separated by spaces or commas. Each is a country (IN), an airport (LHR), a city (LON), a region
    (region:LA), or '*' for anywhere.

    \b
      fareindex market add INDIA --side-a IN --currency INR -w W
      fareindex market add LONNYC --side-a LON --side-b NYC --cabin business -w W
    """
    dbt_vars = _vars(workspace_path)
    wanted = Market(**definition, one_direction=str(one_direction).lower())
    market = markets.add(workspace_path, wanted, dbt_vars, seeds, replace)
    click.echo("\n".join(text.added(market.under(dbt_vars))))


@command.command("list")
@options.workspace
@options.seeds
def list_markets(workspace_path: Path, seeds: Path | None) -> None:
    """List the workspace's markets."""
    found, dbt_vars = markets.read(Workspace.open(workspace_path), seeds), _vars(workspace_path)
    click.echo("\n".join(text.listed([market.under(dbt_vars) for market in found])))


@command.command()
@click.argument("code")
@options.workspace
@options.seeds
def remove(code: str, workspace_path: Path, seeds: Path | None) -> None:
    """Remove a market. Its fares, and any files published for it, are kept."""
    workspace = Workspace.open(workspace_path)
    market = markets.remove(workspace, code, seeds)
    click.echo("\n".join(text.removed(market, workspace_path, markets.is_weighted(workspace, market.market))))


def _vars(path: Path) -> dict[str, Any]:
    """Those that a run of the workspace would have. It need not exist yet."""
    return Project.built_in().resolve_vars(settings.read(Workspace(path)).vars if path.is_dir() else {})
