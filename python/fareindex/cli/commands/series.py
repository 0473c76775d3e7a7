from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, options
from fareindex.oversight import events
from fareindex.publishing import corrections, doubts
from fareindex.publishing.labels import require_series, series_labels
from fareindex.workspace import Workspace, results

series_argument = click.argument("series", callback=lambda ctx, param, value: value.upper())


@click.group()
def command() -> None:
    """Record a decision on one series: suspend, resume or cease it, accept a change, or settle an error."""


def _add_state_command(name: str, state: str, summary: str) -> None:
    @command.command(name, help=summary)
    @series_argument
    @options.workspace
    @decisions.effective
    @decisions.by
    @decisions.reason
    @options.target
    def set_state(series: str, workspace_path: Path, target: str, **details: Any) -> None:
        workspace = Workspace.open(workspace_path)
        built = results.require(workspace, "fares", target)
        require_series([series], series_labels(built))
        decisions.announce(workspace, events.set_state(workspace, built, series, state, **details))


_add_state_command("suspend", "suspended", "Stop publishing SERIES for now (§4.6). It is still computed.")
_add_state_command(
    "resume", "live", "Publish a suspended SERIES again. Its files leave out the suspended days."
)
_add_state_command("cease", "ceased", "Stop publishing SERIES for good (§4.5).")


@command.command()
@series_argument
@options.workspace
@click.option(
    "--since", type=options.Date(), required=True, help="The first flight date of the changed market."
)
@decisions.by
@decisions.reason
@options.target
def accept(series: str, workspace_path: Path, target: str, **details: Any) -> None:
    """Record that the market of SERIES has changed for good, so that the days since then are its usual.

    No value changes. After the next `run`, its days are no longer doubted for being unlike earlier ones.
    """
    workspace = Workspace.open(workspace_path)
    built = results.require(workspace, "fares", target)
    require_series([series], series_labels(built))
    decisions.announce(workspace, doubts.accept(workspace, built, series, **details))


@command.command()
@click.argument("series", nargs=-1, required=True)
@options.workspace
@decisions.by
@decisions.reason
@options.target
def decide(series: tuple[str, ...], workspace_path: Path, by: str, reason: str, target: str) -> None:
    """Record how an error in three or more published days of each SERIES is handled (§5.5).

    Until then, `publish` gives out no file of that series.
    """
    workspace = Workspace.open(workspace_path)
    built = results.require(workspace, "fares", target)
    for entry in corrections.decide(workspace, built, [name.upper() for name in series], by, reason):
        decisions.announce(workspace, entry)
