import datetime as dt
from pathlib import Path
from typing import Any

import click

from fareindex.build.project import Project
from fareindex.build.runner import build
from fareindex.cli import options, reading
from fareindex.cli.text import loading as loading_text
from fareindex.cli.text import restatements, summary
from fareindex.intake import store
from fareindex.intake.store.cabins import stale_cabins
from fareindex.publishing import corrections
from fareindex.workspace import Workspace, settings
from fareindex.workspace.contract import FARE_KINDS
from fareindex.workspace.ledger import store as ledger
from fareindex.workspace.ledger.publications import History


@click.command()
@click.argument("inputs", metavar="[INPUT]...", nargs=-1, type=click.Path(exists=True, path_type=Path))
@options.workspace
@click.option(
    "--as-of",
    type=options.Date(),
    help="Price the flight dates before this day, from records received before it.  "
    "[default: as in fareindex.yml, or today in UTC]",
)
@options.dbt_vars
@options.seeds
@options.target
@click.option("--full-refresh", is_flag=True, help="Recompute every flight date. The ledger is not touched.")
@click.option("--save", is_flag=True, help="Remember these vars, seeds and as-of date in fareindex.yml.")
@reading.load_options
def command(
    inputs: tuple[Path, ...],
    workspace_path: Path,
    as_of: dt.date | None,
    dbt_vars: dict[str, Any],
    seeds: Path | None,
    target: str,
    full_refresh: bool,
    save: bool,
    load_options: store.LoadOptions,
) -> None:
    """Load tickets, offers, sales and rates, build the airfare indices, and summarise them.

    Only the flight dates that changed are recomputed. With no INPUT, it builds what is already loaded.
    """
    Project.built_in().resolve_vars(dbt_vars)
    if inputs:
        report = store.load(workspace_path, inputs, load_options, options.progress, kinds=FARE_KINDS)
        click.echo("\n".join(loading_text.lines(report)))
    if stale := stale_cabins(Workspace.open(workspace_path), seeds):
        click.echo(
            f"Warning: your booking letters give another cabin to flights already loaded ({stale:,}). "
            "Load their files again with --replace."
        )
    results = build(
        Workspace.open(workspace_path),
        as_of=as_of,
        dbt_vars=dbt_vars,
        seeds=seeds,
        target=target,
        full_refresh=full_refresh,
        progress=options.progress,
    )
    if save:
        with (workspace := Workspace.open(workspace_path)).lock():
            path = settings.save(workspace, dbt_vars, seeds, as_of)
        click.echo(
            f"Saved the method in {path}."
            + (" The seeds are copied to the folder that it names." if seeds else "")
        )
        if fixed := settings.read(workspace).as_of:
            click.echo(f"Every build is now as of {fixed}. For a daily job, empty as_of in that file.")
    click.echo("\n".join(summary.lines(results)))
    history = History.of(ledger.read(Workspace.open(workspace_path)))
    for line in restatements.lines(corrections.newly_restated(results, history)):
        click.echo(line)
