import datetime as dt
from pathlib import Path

import click

from fareindex.cli import decisions, options
from fareindex.explain.monitors import MONITORS
from fareindex.oversight.acknowledging import Choice, acknowledge
from fareindex.oversight.status import MISSED, status
from fareindex.workspace import Workspace, results


@click.command()
@click.argument("monitor", metavar="[MONITOR]", required=False, type=click.Choice([*MONITORS, MISSED]))
@options.workspace
@click.option("--series", metavar="CODE", help="Only the alerts on this series.")
@click.option("--subject", metavar="NAME", help="Only those on this contributor, currency or code.")
@click.option("--date", type=options.Date(), help="Only those of this date.")
@click.option("--all", "every", is_flag=True, help="Every alert that needs attention now.")
@click.option(
    "--through", type=options.Date(), help="Also later alerts on the same things, dated up to this day."
)
@decisions.by
@decisions.reason
@options.target
def command(
    monitor: str | None,
    workspace_path: Path,
    series: str | None,
    subject: str | None,
    date: dt.date | None,
    every: bool,
    through: dt.date | None,
    by: str,
    reason: str,
    target: str,
) -> None:
    """Record on the ledger that alerts were reviewed, so that `status --strict` passes over them.

    MONITOR is the name that `status` gives in brackets. An alert of another date or subject, or one that
    gets worse, needs attention again. Doubts and errors cannot be acknowledged: they need a decision.
    """
    choice = Choice(monitor, date, series, subject)
    if every != (choice == Choice()):
        raise click.UsageError(
            "Choose alerts with MONITOR, --series, --subject or --date, or else give --all."
        )
    workspace = Workspace.open(workspace_path)
    found = status(workspace, results.require(workspace, "fares", target))
    decisions.announce(workspace, acknowledge(workspace, found, choice, through, by, reason))
