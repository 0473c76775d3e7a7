"""Kills, a full disk and a second writer: nothing half-written shows, and the next run recovers."""

import datetime as dt
import random
import resource
import signal
import subprocess
import sys
import time

import pandas as pd
import pytest

from builds.small_market import BASE, LATER, write
from fareindex.synthetic import market
from fareindex.workspace import Workspace, results
from support import assert_same_tables, cli, copy_of, public_tables

KILLS = 20


def start(*arguments, **options):
    command = [sys.executable, "-m", "fareindex", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, **options)


def published(workspace):
    return {path.name: path.read_bytes() for path in workspace.published.glob("SIDF*")}


def test_a_second_writer_is_refused_while_readers_go_on(demo_workspace):
    with demo_workspace.lock():
        writer = start("run", "--workspace", demo_workspace.root)
        reader = start("export", "index_values", "--workspace", demo_workspace.root)
        refusal, table = writer.communicate()[0], reader.communicate()[0]
    assert (writer.returncode, reader.returncode) == (4, 0)
    assert "Another fareindex or dbt process is writing" in refusal
    assert table.startswith("series,flight_date,")


@pytest.mark.slow
def test_after_a_full_disk_the_results_stand_and_the_next_run_recovers(tmp_path):
    """A limit on file size makes writes fail as a full disk does."""
    base, later = write(tmp_path / "base", BASE), write(tmp_path / "later", LATER)
    cli("run", base, "--workspace", tmp_path / "first", "--as-of", "2021-03-20")
    cli("run", base, later, "--workspace", tmp_path / "whole", "--as-of", "2021-03-22")
    first, whole = Workspace.open(tmp_path / "first"), Workspace.open(tmp_path / "whole")

    for limit in (500, 200_000, first.database.stat().st_size // 2):
        workspace = copy_of(first, tmp_path / str(limit))
        arguments = ("run", later, "--workspace", workspace.root, "--as-of", "2021-03-22")
        process = start(
            *arguments, preexec_fn=lambda n=limit: resource.setrlimit(resource.RLIMIT_FSIZE, (n, n))
        )
        output = process.communicate()[0]
        assert "Traceback" not in output
        assert process.returncode == 0 or "Error" in output
        assert_same_tables(workspace, whole if process.returncode == 0 else first)
        assert limit > 200_000 or process.returncode != 0
        cli(*arguments)
        assert_same_tables(workspace, whole)


@pytest.mark.slow
def test_twenty_kills_lose_nothing(tmp_path):
    """The daily job, killed at random moments, ends with the tables and files of one that never was."""
    first_day, chance = market.FIRST_FLIGHT_DATE, random.Random(20)
    market.write_market(tmp_path / "market", days=12, tickets_per_day=120)
    dates = [first_day + dt.timedelta(days=days) for days in (8, 9, 10, 11)]
    for kind, column in (("tickets", "issue_date"), ("offers", "search_date")):
        rows = pd.read_parquet(tmp_path / "market" / kind)
        for number, part in rows.groupby(rows[column].map(lambda day: day.toordinal() % len(dates))):
            (tmp_path / str(dates[number])).mkdir(exist_ok=True)
            part.to_parquet(tmp_path / str(dates[number]) / f"{kind}.parquet", index=False)

    calm, killed = Workspace.create(tmp_path / "calm"), Workspace.create(tmp_path / "killed")
    kills = 0
    for date in dates:
        job = [
            ("load", tmp_path / str(date)),
            ("run", "--as-of", date),
            ("publish", "--date", date, "--force"),
        ]
        for step, attempts in zip(job, (1, 3, 1), strict=True):
            before = public_tables(calm) if results.current(calm) else None
            began = time.monotonic()
            undisturbed = start(*step, "--workspace", calm.root)
            output = undisturbed.communicate()[0]
            assert undisturbed.returncode == 0, output
            seconds = time.monotonic() - began

            for _ in range(attempts):
                kills += kill_once(step, killed, seconds, chance)
                if results.current(killed):
                    assert public_tables(killed) in (before, public_tables(calm))
                assert published(killed).items() <= published(calm).items()
            cli(*step, "--workspace", killed.root)

    assert kills == KILLS
    assert_same_tables(killed, calm)
    assert published(killed) == published(calm) != {}
    cli("verify", "--workspace", killed.root)


def kill_once(step, workspace, seconds, chance):
    """Kill the step partway. If it ends first, undo it and try again sooner, so that every kill is real."""
    spare = workspace.root.with_name("spare")
    while True:
        subprocess.run(["cp", "-a", workspace.root, spare], check=True)
        process = start(*step, "--workspace", workspace.root)
        try:
            process.communicate(timeout=seconds * chance.uniform(0.3, 1))
        except subprocess.TimeoutExpired:
            process.kill()
            process.communicate()
        was_killed = process.returncode == -signal.SIGKILL
        subprocess.run(["rm", "-r", spare if was_killed else workspace.root], check=True)
        if was_killed:
            return 1
        spare.rename(workspace.root)
        seconds *= 0.8
