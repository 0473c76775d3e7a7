"""The ledger's entries, for a person to read."""

from dataclasses import asdict
from typing import Any

from fareindex.workspace import Workspace
from fareindex.workspace.ledger.calculations import Calculation
from fareindex.workspace.ledger.decisions import subject_of
from fareindex.workspace.ledger.store import Entry


def describe(entry: Entry) -> str:
    content = entry.content
    match entry.kind:
        case "publication":
            marks = "".join(f", {mark}" for mark in ("corrected", "forced") if content[mark])
            return f"{content['date']}, {len(content['files'])} file(s){marks}"
        case "hold":
            return f"{subject_of(entry)} is withheld until an event admits it"
        case "release":
            return f"the hold on {subject_of(entry)} is lifted"
        case "assessment":
            return (
                f"{'insertion' if content['is_insertion'] else 'loss'} of {subject_of(entry)}; "
                f"{_verdict(entry)}"
            )
        case "comparison":
            return f"change of {', '.join(content['changed'])}; {_verdict(entry)}"
        case "event" | "reversion":
            state = "counts" if content["counted_after"] else "is withheld"
            divisors = ", ".join(f"{series} {new:.6f}" for series, (_, new) in content["divisors"].items())
            return (
                f"{subject_of(entry)} {state} from flight date {content['effective']}; "
                f"new divisors: {divisors or 'none'}"
            )
        case "series_state":
            return f"{content['series']} is {content['state']} from flight date {content['effective']}"
        case "error_decision":
            return f"decision on the error in {len(content['days'])} day(s) of {content['series']}"
    return ""


def expanded(workspace: Workspace, entry: Entry) -> dict[str, Any]:
    """The whole entry, with the input files that it names by reference written out."""
    whole = asdict(entry)
    for side in entry.content.keys() & {"calculation", "before", "after"}:
        used = Calculation.from_record(workspace, entry.content[side]).deliveries
        whole["content"][side]["deliveries"] = [asdict(delivery) for delivery in used]
    return whole


def _verdict(entry: Entry) -> str:
    impacts = entry.content["impacts"]
    found = {
        verdict: [row["series"] for row in impacts if row["verdict"] == verdict]
        for verdict in ("material", "inconclusive")
    }
    return (
        "; ".join(f"{verdict} for {', '.join(names)}" for verdict, names in found.items() if names)
        or "immaterial"
    )
