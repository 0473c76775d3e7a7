"""Leaving out of a daily build the seeds, views and lookup tables that the last one left as they should be.

They are trusted while the code, vars and seeds are the same, and nothing else has written to the warehouse.
"""

import json
from dataclasses import replace

from fareindex.build.lineage import Lineage
from fareindex.build.plan import Plan
from fareindex.files import digest, write_json

# A patch of the results is made with this view's SQL.
ALWAYS_RUN = ("ticket_outcomes",)
# The folders of models that a build of the fares does not run.
OTHERS = {"equity", "package"}


def selection(plan: Plan, family: str, full_refresh: bool) -> tuple[Plan, list[str]]:
    """The plan, knowing which models are left out, and dbt's options that select the others."""
    if full_refresh:
        return plan, ["--selector", family, "--full-refresh"]
    if not (family == "fares" and _is_as_left(plan)):
        return plan, ["--selector", family]
    lineage = plan.project.lineage
    ours = {part.name for part in plan.project.parts if part.is_model}
    fares = [name for name, model in lineage.models.items() if not OTHERS & {*model.path.parts[-3:-1]}]
    unchanged = tuple(name for name in fares if name in ours and _is_static(lineage, name))
    chosen = [name for name in fares if name not in unchanged]
    return replace(plan, unchanged_models=unchanged), [
        *("--select", *chosen, "test_type:singular"),
        *("--exclude", "resource_type:unit_test", "tag:full_history", "tag:seeds_only", "fqn:equity"),
    ]


def record(plan: Plan, family: str) -> None:
    """Call this after a successful build, once the database is closed."""
    if family == "fares" and plan.target == "duckdb":
        write_json(plan.workspace.scratch / plan.target / "left.json", _state(plan))


def _is_as_left(plan: Plan) -> bool:
    try:
        return json.loads((plan.workspace.scratch / plan.target / "left.json").read_bytes()) == _state(plan)
    except (FileNotFoundError, ValueError):
        return False


def _state(plan: Plan) -> str:
    database = plan.workspace.database.stat()
    method = [plan.project.code_version, plan.project.seed_hashes, plan.vars]
    return digest([method, plan.workspace.root, database.st_ino, database.st_size, database.st_mtime_ns])


def _is_static(lineage: Lineage, name: str) -> bool:
    """A view whose SQL is the same on every day, or a table that is made from seeds alone."""
    model = lineage.models[name]
    is_view = "materialized='view'" in model.code or (
        model.path.parent.name == "staging" and "materialized=" not in model.code
    )
    if is_view:
        return name not in ALWAYS_RUN and not any(
            part.name == "can_query" for part in lineage.macros_of(name)
        )
    is_table = "materialized=" not in model.code or "materialized='table'" in model.code
    return is_table and not any("source(" in part.code for part in lineage.upstream([name]) if part.is_model)
