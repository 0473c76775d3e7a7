"""Adopting a change of method from a flight date on, so that earlier days stay as they were (§4.2).

The change becomes part of the workspace's method: dated values of vars, and dated rows of seeds. So any
later build, of any day, applies to each flight date the method that was in force for it.
"""

import csv
import datetime as dt
from dataclasses import replace
from pathlib import Path
from typing import Any

from fareindex.build import seed_tables
from fareindex.build.project import Project
from fareindex.errors import InputError
from fareindex.files import replacing
from fareindex.oversight import events
from fareindex.workspace import Workspace, seeds, settings
from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.publications import DAY
from fareindex.workspace.ledger.store import Entry
from fareindex.workspace.results import Results

Row = dict[str, Any]


def adopt(
    workspace: Workspace,
    results: Results | None,
    dbt_vars: dict[str, Any],
    folder: Path | None,
    effective: dt.date | None,
    by: str,
    reason: str,
) -> Entry:
    with workspace.lock():
        entries, method = store.read(workspace), settings.read(workspace)
        Project.built_in().resolve_vars(method.vars | dbt_vars)
        earlier, limits = settings.changes_in(method.vars), events.limits(entries)
        if earlier:
            limits["an earlier change of method takes effect then"] = dt.date.fromisoformat(
                earlier[-1]["from"]
            )
        day = events.effective_from(effective, limits, effective or events.next_flight_date(entries, results))
        changes = {settings.CHANGES: [*earlier, {"from": str(day)} | dbt_vars]}
        Project.built_in().resolve_vars(changes)
        dated = {
            name: _dated_rows(workspace, name, path, day)
            for name, path in seeds.supplied(folder=folder).items()
        }

        for name, rows in dated.items():
            _write(seeds.supplied(workspace).get(name) or settings.own_seeds(workspace) / f"{name}.csv", rows)
        settings.write(workspace, replace(settings.read(workspace), vars=method.vars | changes))
        content = {"effective": day, "vars": dbt_vars, "seeds": sorted(f"{name}.csv" for name in dated)}
        return store.append(workspace, "method_change", content, by, reason)


def _dated_rows(workspace: Workspace, name: str, proposal: Path, day: dt.date) -> list[Row]:
    """The rows in force, ended before `day` where the proposal lacks them, and its new ones from then on."""
    built_in = seeds.built_in()
    datable = [path.name for path in built_in.values() if seeds.VALIDITY[0] in seeds.columns(path)]
    if proposal.name not in datable:
        raise InputError(
            f"{proposal} applies to all flight dates alike. "
            f"These can change from a date on: {', '.join(datable)}."
        )
    old, new = (
        {tuple(row.values()): row for row in seed_tables.typed(path, description).to_pylist()}
        for path in (seeds.supplied(workspace).get(name, built_in[name]), proposal)
        for description in [built_in[name].with_suffix(".yml")]
    )
    if not new:
        raise InputError(f"{proposal} has no rows. It must be the whole seed, as it is to be.")
    rows = [
        row if key in new else row | {"valid_to": min(row["valid_to"] or dt.date.max, day - DAY)}
        for key, row in old.items()
    ]
    rows += [
        row | {"valid_from": max(row["valid_from"] or day, day)} for key, row in new.items() if key not in old
    ]
    return [row for row in rows if (row["valid_from"] or dt.date.min) <= (row["valid_to"] or dt.date.max)]


def _write(path: Path, rows: list[Row]) -> None:
    with replacing(path) as draft, draft.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]), lineterminator="\n")
        writer.writeheader()
        writer.writerows(rows)
