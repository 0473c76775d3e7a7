"""The checks that stand between a build's results and their publication."""

import datetime as dt

from fareindex.build.plan import family_deliveries
from fareindex.errors import RefusedError
from fareindex.files import digest
from fareindex.publishing.edition import Edition
from fareindex.workspace import Workspace, deliveries
from fareindex.workspace.ledger.decisions import Decisions
from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.results import Results


def changes_since(workspace: Workspace, results: Results, decisions: Decisions) -> list[str]:
    """What would make a new build give other values than `results`."""
    loaded, built = (
        [(delivery["delivery_id"], delivery["stored_sha256"]) for delivery in log]
        for log in (family_deliveries(deliveries.read(workspace), "fares"), results.inputs["deliveries"])
    )
    records = results.inputs["records"]
    changes = {
        "files were loaded or unloaded": loaded != built,
        "a divisor was changed": records["divisor_changes"] != digest(decisions.divisor_changes()),
        "data was withheld or admitted": records["withheld_data"] != digest(decisions.withheld_data()),
    }
    return [change for change, happened in changes.items() if happened]


def require_current(workspace: Workspace, results: Results, decisions: Decisions, date: dt.date) -> None:
    as_of, target = dt.date.fromisoformat(results.inputs["as_of"]), results.inputs["target"]
    option = "" if target == "duckdb" else f" --target {target}"
    advice = f"First do `fareindex run --as-of {max(as_of, date)}{option}`, with your usual vars and seeds."
    if changes := changes_since(workspace, results, decisions):
        raise RefusedError(f"Since the last build, {' and '.join(changes)}. {advice}")
    if as_of < date:
        raise RefusedError(f"The last build is as of {as_of}, and does not price {date - DAY}. {advice}")


def require_sound(edition: Edition, last_index_date: dt.date | None, force: bool) -> list[str]:
    """Refuse what needs --force, or return what was forced."""
    if last_index_date is None or last_index_date < edition.due[0]:
        end = (
            f"The values end at flight date {last_index_date - DAY}"
            if last_index_date
            else "There are no values"
        )
        raise RefusedError(
            f"{end}, so there is nothing to publish on {edition.date}. Load the missing data, and run again."
        )
    faults = [f"{value.series} {value.index_date} is {value.status}" for value in edition.unsound]
    if edition.files:
        faults += [f"no series has a value for {day}" for day in edition.due if day > last_index_date]
    if faults and not force:
        raise RefusedError(
            "\n".join(
                [f"Nothing was published on {edition.date}. By index date:", *(f"  {f}" for f in faults)]
            )
            + "\nPublish anyway with --force, or only the sound series with --series."
        )
    return faults
