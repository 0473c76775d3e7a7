"""Leaving out of a build the nodes whose outcome is known.

The seeds, views and lookup tables of the last build are trusted while the code, vars and seeds are the same,
and nothing else has written to the warehouse. The seeds' own tests are passed over once any workspace has
seen the same seeds pass them.
"""

import contextlib
import json
from pathlib import Path
from typing import Any

from fareindex.build import parses
from fareindex.build.plan import Plan
from fareindex.build.spark import store
from fareindex.files import digest, sha256, write_json

AGAIN, ON_TESTED_SEEDS = "fares_again", "fares_on_tested_seeds"


def selector(plan: Plan, family: str) -> str:
    if family != "fares":
        return family
    with contextlib.suppress(FileNotFoundError, ValueError):
        if json.loads(_file(plan).read_bytes()) == _state(plan):
            return AGAIN
    with contextlib.suppress(OSError):
        if _seeds_mark(plan).exists():
            return ON_TESTED_SEEDS
    return family


def record(plan: Plan, family: str) -> None:
    """Call this after a successful build, once the database is closed."""
    if family == "fares":
        write_json(_file(plan), _state(plan))
        with contextlib.suppress(OSError):
            _seeds_mark(plan).touch()


def _file(plan: Plan) -> Path:
    return plan.workspace.scratch / plan.target / "as_left.json"


def _seeds_mark(plan: Plan) -> Path:
    root = plan.project.root
    tests = [sha256(path) for path in sorted([*root.glob("seeds/**/*.yml"), *root.glob("tests/generic/*")])]
    return parses.shared_folder(root, "duckdb") / f"tested-{digest([plan.project.seed_hashes, tests])[:24]}"


def _state(plan: Plan) -> str:
    stamp: Any
    if plan.target == "duckdb":
        database = plan.workspace.database.stat()
        stamp = [database.st_size, database.st_mtime_ns]
    else:
        stamp = store.stamp(plan)
    return digest([plan.project.stamp, plan.project.seed_hashes, plan.vars, plan.workspace.root, stamp])
