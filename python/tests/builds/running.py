"""Running builds, and seeing what they did."""

import contextlib
import os
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from fareindex.build import snapshot
from fareindex.build.project import Project
from fareindex.workspace import results
from support import cli


def run(workspace, *arguments, as_of="2021-03-22", exit_code=0):
    return cli("run", *arguments, "--workspace", workspace.root, "--as-of", as_of, exit_code=exit_code)


def dbt(root, *arguments, artifacts, project=None, exit_code=0):
    """A bare dbt command, as typed in a checkout. `artifacts` is a folder that tests share, to parse once."""
    command = [Path(sys.executable).with_name("dbt"), *map(str, arguments)]
    paths = {"DBT_TARGET_PATH": artifacts, "DBT_LOG_PATH": artifacts, "FAREINDEX_WORKSPACE": root}
    done = subprocess.run(
        command,
        cwd=project or Project.built_in().root,
        env=os.environ | paths,
        capture_output=True,
        text=True,
    )
    assert done.returncode == exit_code, done.stdout + done.stderr
    return done.stdout + done.stderr


@contextlib.contextmanager
def watching():
    """Yields a list, which gains what each batch priced, read and screened."""
    batches, save = [], snapshot.save

    def spy(plan, warehouse, **arguments):
        with warehouse.connection.cursor() as cursor:

            def column(query):
                return sorted(value for (value,) in cursor.sql(query).fetchall())

            due = "select due_date::varchar from due_dates where scope ="
            batches.append(
                SimpleNamespace(
                    priced=column(f"{due} 'touched_days'"),
                    searches=column(f"{due} 'wanted_searches'"),
                    screened=column("select ticket_id from working.ticket_screening"),
                )
            )
        save(plan, warehouse, **arguments)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(snapshot, "save", spy)
        yield batches


def march(*days):
    return [f"2021-03-{day:02}" for day in days]


def saved_files(workspace):
    folder = results.require(workspace).folder / "ticket_outcomes"
    return {path.parent.name[-5:]: path.stat().st_ino for path in folder.rglob("*.parquet")}
