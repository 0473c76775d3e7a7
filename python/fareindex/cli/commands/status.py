import contextlib
import datetime as dt
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.text import publication, status_json
from fareindex.cli.text import status as text
from fareindex.errors import FareindexError
from fareindex.oversight.status import status
from fareindex.publishing import notices
from fareindex.workspace import Workspace, results


@click.command()
@options.workspace
@click.option(
    "--date",
    type=options.Date(),
    help="Expect publications up to this day.  [default: up to now, unless fareindex.yml fixes as_of]",
)
@click.option("--all", "every", is_flag=True, help="List every alert, not only the current ones.")
@click.option("--strict", is_flag=True, help="Exit with 1 if anything needs attention.")
@click.option("--json", "as_json", is_flag=True, help="Print one JSON object, for a scheduler.")
@options.target
def command(
    workspace_path: Path, date: dt.date | None, every: bool, strict: bool, as_json: bool, target: str
) -> None:
    """Show what needs attention: monitors' alerts, missed publications, and errors that await a decision.

    It reads the last complete build and the ledger, so it works while a build is running.
    """
    workspace = Workspace.open(workspace_path)
    found = status(workspace, results.require(workspace, "fares", target), date)
    concerns, drafted = list(text.concerns(found, every)), []
    # An analyst may have no right to write here.
    with contextlib.suppress(OSError):
        drafted = notices.draft_missed(workspace, found.missed)
    if as_json:
        click.echo(status_json.document(found, every, concerns, drafted))
    else:
        verdict = concerns or ["Nothing needs attention."]
        click.echo("\n".join([*text.facts(found, every), "", *verdict, *publication.drafted(drafted)]))
    if strict and concerns:
        if as_json:
            click.get_current_context().exit(FareindexError.exit_code)
        raise FareindexError("Something needs attention; see above.")
