"""Timing whole commands, and the smallest possible dbt build to compare them with."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

import click

TRIVIAL_PROJECT = {
    "dbt_project.yml": "{name: trivial, profile: trivial, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "trivial: {target: db, outputs: {db: {type: duckdb, path: trivial.duckdb}}}",
    "models/one.sql": "select 1 as one",
}


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_gib: float


def timed(*arguments: object, cwd: Path | None = None, **variables: str) -> Cost:
    """What `python *arguments` costs, from start to exit."""
    command = [sys.executable, *map(str, arguments)]
    with tempfile.TemporaryFile("w+") as output:
        start = time.perf_counter()
        process = subprocess.Popen(command, cwd=cwd, env=os.environ | variables, stdout=output, stderr=output)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode:
            output.seek(0)
            raise click.ClickException(output.read())
    bytes_per_unit = 1 if sys.platform == "darwin" else 1024
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * bytes_per_unit / 2**30)


def trivial_builds(folder: Path) -> list[Cost]:
    """A first `dbt build` of one trivial model, and a later one, which reuses the parse."""
    for name, text in TRIVIAL_PROJECT.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return [timed("-m", "dbt.cli.main", "build", cwd=folder) for _ in ("first", "later")]
