"""Bringing a family's results up to date with the workspace."""

import datetime as dt
import gc
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from fareindex.build.plan import Plan
from fareindex.build.project import Project
from fareindex.progress import Progress, silent
from fareindex.workspace import Workspace, results
from fareindex.workspace.results import Results


def make_plan(
    workspace: Workspace,
    *,
    as_of: dt.date | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    target: str = "duckdb",
) -> Plan:
    """Call this while holding the workspace's lock."""
    project = Project.built_in()
    if seeds:
        project = project.with_seeds(seeds, workspace.scratch / "project")
    return Plan.make(workspace, project, target, (dbt_vars or {}) | ({"as_of": as_of} if as_of else {}))


def build(
    workspace: Workspace,
    family: str = "fares",
    *,
    as_of: dt.date | None = None,
    dbt_vars: dict[str, Any] | None = None,
    seeds: Path | None = None,
    target: str = "duckdb",
    full_refresh: bool = False,
    progress: Progress = silent,
) -> Results:
    """Run `dbt build` for `fares` or `equity`, unless its results already come from the same inputs."""
    with workspace.lock():
        plan = make_plan(workspace, as_of=as_of, dbt_vars=dbt_vars, seeds=seeds, target=target)
        last = results.current(workspace, family, target)
        if last and not full_refresh and last.inputs == plan.describe(family):
            progress("Nothing is new since the last build.")
            return last

        progress("Building with dbt ...")
        has_same_seeds = last and not full_refresh and last.inputs["seeds"] == plan.project.seed_hashes
        selector = f"{family}_with_same_seeds" if has_same_seeds else family
        arguments = ["build", "--selector", selector, "--no-write-json"]
        with _seldom_collecting_garbage():
            # Importing dbt takes seconds, which a run with nothing new does not pay.
            from fareindex.build import invocation

            invocation.invoke(plan, [*arguments, "--full-refresh"] if full_refresh else arguments, progress)
        return results.require(workspace, family, target)


@contextmanager
def _seldom_collecting_garbage() -> Iterator[None]:
    """dbt makes millions of small objects and keeps them, so frequent collections find nothing."""
    before = gc.get_threshold()
    gc.set_threshold(500_000, 50, 50)
    try:
        yield
    finally:
        gc.set_threshold(*before)
