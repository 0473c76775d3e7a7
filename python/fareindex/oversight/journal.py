"""A ledger entry with everything that it refers to."""

from dataclasses import asdict
from typing import Any

from fareindex.workspace import Workspace
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.store import Entry


def expanded(workspace: Workspace, entry: Entry) -> dict[str, Any]:
    """The whole entry, with the input files that it names by reference written out."""
    whole = asdict(entry)
    for side in entry.content.keys() & {"calculation", "before", "after"}:
        used = Calculation.from_record(workspace, entry.content[side]).deliveries
        whole["content"][side]["deliveries"] = [asdict(delivery) for delivery in used]
    return whole
