import json
from pathlib import Path

import click

from fareindex.cli import options
from fareindex.cli.text import journal
from fareindex.errors import InputError
from fareindex.oversight.journal import expanded
from fareindex.workspace import Workspace
from fareindex.workspace.ledger import store


@click.command()
@click.argument("number", metavar="[ENTRY]", required=False, type=click.IntRange(min=1))
@options.workspace
def command(number: int | None, workspace_path: Path) -> None:
    """List the publications and decisions on record, or print one ENTRY in full, as JSON.

    A publication's entry gives its values, its files' and inputs' hashes, the code version, vars and seeds.
    """
    workspace = Workspace.open(workspace_path)
    entries = store.read(workspace)
    if number is None:
        for entry in entries:
            click.echo(f"{entry.number:>5}  {entry.recorded_at}  {entry.kind}: {journal.describe(entry)}")
            if entry.by or entry.reason:
                click.echo(f"       {': '.join(filter(None, (entry.by, entry.reason)))}")
        if not entries:
            options.progress("The ledger is empty.")
    elif number > len(entries):
        raise InputError(f"There is no entry {number}: the ledger has {len(entries)}.")
    else:
        click.echo(json.dumps(expanded(workspace, entries[number - 1]), indent=1, ensure_ascii=False))
