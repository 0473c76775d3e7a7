"""Leaving out of a daily build the seeds, views and lookup tables that the last one left as they should be.

They are trusted while the code, vars and seeds are the same, and nothing else has written to the warehouse.
"""

import json
from pathlib import Path
from typing import Any

from fareindex.build.plan import Plan
from fareindex.build.spark import store
from fareindex.files import digest, write_json

SELECTOR = "fares_again"


def selector(plan: Plan, family: str) -> str:
    try:
        return (
            SELECTOR if family == "fares" and json.loads(_file(plan).read_bytes()) == _state(plan) else family
        )
    except (FileNotFoundError, ValueError):
        return family


def record(plan: Plan, family: str) -> None:
    """Call this after a successful build, once the database is closed."""
    if family == "fares":
        write_json(_file(plan), _state(plan))


def _file(plan: Plan) -> Path:
    return plan.workspace.scratch / plan.target / "as_left.json"


def _state(plan: Plan) -> str:
    stamp: Any
    if plan.target == "duckdb":
        database = plan.workspace.database.stat()
        stamp = [database.st_size, database.st_mtime_ns]
    else:
        stamp = store.stamp(plan)
    return digest([plan.project.stamp, plan.project.seed_hashes, plan.vars, plan.workspace.root, stamp])
