"""Bringing a family's results up to date with the workspace."""

import datetime as dt
from dataclasses import replace
from pathlib import Path
from typing import Any

from fareindex.build import shortcuts, warehouse
from fareindex.build.plan import Plan
from fareindex.errors import FareindexError
from fareindex.memory import seldom_collecting_garbage
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace, results, stored_inputs
from fareindex.workspace.integrity import DamagedError
from fareindex.workspace.results import Results


def make_plan(
    workspace: Workspace,
    *,
    as_of: dt.date | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    target: str = "duckdb",
    remembered: bool = True,
) -> Plan:
    """Call this while holding the workspace's lock. Without `remembered`, its fareindex.yml is ignored."""
    overrides = (dbt_vars or {}) | ({"as_of": as_of} if as_of else {})
    return Plan.make(workspace, target, overrides, seeds, remembered=remembered)


def build(
    workspace: Workspace,
    family: str = "fares",
    *,
    as_of: dt.date | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    target: str = "duckdb",
    full_refresh: bool = False,
    remembered: bool = True,
    progress: Progress = silent,
) -> Results:
    """Run `dbt build` for `fares` or `equity`, unless its results already come from the same inputs."""
    with workspace.lock():
        plan = make_plan(
            workspace, as_of=as_of, dbt_vars=dbt_vars, seeds=seeds, target=target, remembered=remembered
        )
        stored_inputs.require(workspace, plan.deliveries, remember=True)
        try:
            last = results.current(workspace, family, target)
        except DamagedError as error:
            progress(f"{error.faults}. The results are made again.")
            last = None
        if last and last.inputs == plan.describe(family) and not (_rows_left(plan, family) or full_refresh):
            progress("Nothing is new since the last build.")
            return last
        plan = replace(plan, is_batched=True)
        with seldom_collecting_garbage():
            try:
                _build_in_batches(plan, family, full_refresh, progress)
            except FareindexError as error:
                if target != "duckdb" or not warehouse.is_damage(str(error)):
                    raise
                progress(f"{workspace.database} is damaged. It is made again from the stored inputs.")
                warehouse.remove(plan)
                _build_in_batches(plan, family, full_refresh, progress)
        return results.require(workspace, family, target)


def _build_in_batches(plan: Plan, family: str, full_refresh: bool, progress: Progress) -> None:
    """Each batch is a whole `dbt build`, whose work stays in the warehouse. The last saves the results."""
    # Importing dbt takes seconds, which a run with nothing new does not pay.
    from fareindex.build import invocation

    all_rows = sum(d.rows for d in plan.deliveries if d.kind in ("tickets", "offers"))
    rows_left = 0 if full_refresh else _rows_left(plan, family)
    progress("Going on with the unfinished build ..." if rows_left else "Building with dbt ...")
    while True:
        options = [family, "--full-refresh"] if full_refresh else [shortcuts.selector(plan, family)]
        report = _over_all_batches(progress, all_rows, rows_left, int(float(plan.vars["batch_rows"])))
        invocation.invoke(plan, ["build", "--selector", *options, "--no-write-json"], report)
        shortcuts.record(plan, family)
        if not (rows_left := _rows_left(plan, family)):
            return
        progress(f"  A batch is done and kept. {rows_left:,} of {all_rows:,} input rows are left.")
        full_refresh = False


def _over_all_batches(progress: Progress, all_rows: int, rows_left: int, batch_rows: int) -> Progress:
    """Once it is known that there are batches, report a batch's steps as its share of all the rows."""

    def report(message: str, done: float | None = None, total: float | None = None) -> None:
        if done is None or not total:
            progress(message)
        else:
            share = done / (total + 1) * min(batch_rows, rows_left)
            progress("Rebuilding", all_rows - rows_left + share, all_rows)

    return report if rows_left else progress


def _rows_left(plan: Plan, family: str) -> int:
    try:
        return int(plan.unfinished_file.read_bytes()) if family == "fares" else 0
    except FileNotFoundError:
        return 0
    except ValueError:
        return 1  # the file is damaged, and says only that some are left
