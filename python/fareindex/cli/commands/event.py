import datetime as dt
import functools
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from fareindex.cli import decisions, options
from fareindex.cli.text import journal
from fareindex.oversight import events, impact, reversals
from fareindex.workspace import Workspace
from fareindex.workspace.ledger.decisions import Subject

NEXT_RUN = "It takes effect with the next `fareindex run`."


def subject_options(function: Callable[..., None]) -> Callable[..., None]:
    """Turn --contributor, --carrier or --country into the argument `subject`."""

    @click.option("--contributor", metavar="NAME", help="A contributor, spelt as in the data.")
    @click.option("--carrier", metavar="CODE", help="An operating carrier's IATA code.")
    @click.option("--country", metavar="CODE", help="A country's two-letter ISO code.")
    @functools.wraps(function)
    def wrapper(**arguments: Any) -> None:
        names = {kind: (arguments.pop(kind) or "").strip() for kind in ("contributor", "carrier", "country")}
        given = [Subject(kind, n if kind == "contributor" else n.upper()) for kind, n in names.items() if n]
        if len(given) != 1:
            raise click.UsageError("Give one of --contributor, --carrier and --country.")
        function(subject=given[0], **arguments)

    return wrapper


@click.group()
def command() -> None:
    """Handle the insertion or loss of a contributor, carrier or country (§5.3, §6.2).

    For new data: hold, load, assess, apply. For lost data: assess, apply.
    """


@command.command()
@options.workspace
@subject_options
@decisions.by
@decisions.reason
def hold(workspace_path: Path, subject: Subject, by: str, reason: str) -> None:
    """Keep a newcomer's data out of the indices until an event admits it. Do this before loading it."""
    workspace = Workspace.open(workspace_path)
    decisions.announce(workspace, events.hold(workspace, subject, by, reason))


@command.command()
@click.argument("change", type=click.Choice(["insertion", "loss"]))
@options.workspace
@subject_options
@decisions.through
@click.option(
    "--include", multiple=True, metavar="ID", help="Count this unloaded delivery too. May be repeated."
)
@options.target
def assess(
    change: str,
    workspace_path: Path,
    subject: Subject,
    through: dt.date | None,
    include: tuple[str, ...],
    target: str,
) -> None:
    """Run the pipeline with and without the data over 91 days, and test for material impact.

    The evidence is filed in the ledger; the results do not change.
    """
    entry = impact.assess(
        Workspace.open(workspace_path),
        subject,
        is_insertion=change == "insertion",
        through=through,
        include=include,
        target=target,
        progress=options.progress,
    )
    click.echo("\n".join(journal.evidence(entry)))
    click.echo(f"To carry it out: fareindex event apply {entry.number} --by WHO --reason WHY")


@command.command()
@click.argument("number", metavar="ASSESSMENT", type=int)
@options.workspace
@decisions.effective
@click.option(
    "--series", multiple=True, metavar="CODE", help="Change this divisor.  [default: the material ones]"
)
@click.option("--no-divisor", is_flag=True, help="Insert or remove the data, and change no divisor.")
@click.option("--already-counted", is_flag=True, help="The data was in past publications: leave it in them.")
@decisions.by
@decisions.reason
def apply(
    number: int, workspace_path: Path, series: tuple[str, ...], no_divisor: bool, **details: Any
) -> None:
    """Carry out the event of an ASSESSMENT, given by its ledger entry, and set the divisors.

    Each divisor is multiplied by the 28-day average with the event over the one without it, from the
    effective date and never backwards.
    """
    if series and no_divisor:
        raise click.UsageError("Give --series or --no-divisor, not both.")
    workspace = Workspace.open(workspace_path)
    chosen = [name.upper() for name in series] if series or no_divisor else None
    decisions.announce(workspace, events.apply(workspace, number, series=chosen, **details))
    click.echo(NEXT_RUN)


@command.command()
@click.argument("number", metavar="EVENT", type=int)
@options.workspace
@decisions.effective
@decisions.by
@decisions.reason
@options.target
def revert(number: int, workspace_path: Path, **details: Any) -> None:
    """Undo an EVENT within 30 days and restore the divisors, or lift a hold. Give its ledger entry.

    Published days stay as they are. Where the old divisors would leave a step, because another event came
    in between or the held data was never measured, the change is assessed first and the divisors absorb it.
    """
    workspace = Workspace.open(workspace_path)
    entry, assessment = reversals.revert(workspace, number, progress=options.progress, **details)
    if assessment:
        click.echo("\n".join(journal.evidence(assessment)))
    decisions.announce(workspace, entry)
    click.echo(NEXT_RUN)
