"""A build that catches up ends exactly where a build from nothing does, and leaves the other days alone."""

import os
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest

from builds.small_market import BASE, LATER, write
from fareindex.build.project import Project
from fareindex.workspace import Workspace, results
from support import assert_same_tables, cli, copy_of


def run(workspace, *arguments, as_of="2021-03-22", exit_code=0):
    return cli("run", *arguments, "--workspace", workspace.root, "--as-of", as_of, exit_code=exit_code)


def touched_days(workspace):
    with duckdb.connect(workspace.database, read_only=True) as connection:
        days = connection.sql(
            "select flight_date from touched_days where year(flight_date) = 2021"
        ).fetchall()
    return sorted(day.day for (day,) in days)


def saved_files(workspace):
    folder = results.require(workspace).folder / "ticket_outcomes"
    return {path.parent.name[-5:]: path.stat().st_ino for path in folder.rglob("*.parquet")}


def dbt_build(workspace, *arguments):
    command = [Path(sys.executable).with_name("dbt"), "build", *arguments]
    paths = {"DBT_TARGET_PATH": workspace.scratch / "bare", "DBT_LOG_PATH": workspace.scratch / "bare"}
    environment = os.environ | paths | {"FAREINDEX_WORKSPACE": workspace.root}
    done = subprocess.run(
        command, cwd=Project.built_in().root, env=environment, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("incremental")
    write(folder / "base", BASE)
    write(folder / "later", LATER)
    return folder


@pytest.fixture(scope="module")
def first(folder):
    workspace = Workspace.create(folder / "first")
    run(workspace, folder / "base", as_of="2021-03-20")
    return workspace


@pytest.fixture(scope="module")
def whole(folder):
    workspace = Workspace.create(folder / "whole")
    run(workspace, folder / "base", folder / "later")
    return workspace


def test_late_files_and_missed_days_touch_only_their_flight_dates(folder, first, whole, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)
    # 18 and 19 are untouched. 20 and 21 were missed, and a record for the 25th was received meanwhile.
    assert touched_days(workspace) == [10, 11, 12, 13, 14, 15, 16, 17, 20, 21, 25]

    for name in LATER:
        cli("unload", folder / "later" / f"{name}.csv", "--workspace", workspace.root)
    run(workspace, as_of="2021-03-20")
    assert_same_tables(workspace, first)


def test_a_bare_dbt_build_catches_up_and_rewrites_only_the_new_day(first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    before = saved_files(workspace)
    output = dbt_build(workspace, "--vars", "{as_of: 2021-03-21}")

    assert "UNCHANGED" in output
    assert "unit_test" not in output.split("Concurrency")[1]
    assert touched_days(workspace) == [20, 25]
    after = saved_files(workspace)
    # Tickets with no flight date are filed under 1900-01-01, which any touched ticket may enter or leave.
    assert {day for day in after if after[day] != before.get(day)} == {"01-01", "03-20", "03-25"}
    assert "EUEUE,2021-03-20," in cli("export", "index_values", "--workspace", workspace.root).stdout


def test_a_run_with_nothing_new_builds_nothing(folder, whole):
    before = results.require(whole).folder
    assert "Nothing is new" in run(whole, folder / "base").stderr
    assert results.require(whole).folder == before


def test_a_changed_var_or_seed_reaches_every_day(whole, tmp_path):
    workspace = copy_of(whole, tmp_path / "workspace")
    assert "air_miles" not in run(workspace).stdout
    run(workspace, "--vars", "{air_miles_usd_per_flight: 1000}")
    outcomes = results.require(workspace).connect()
    assert outcomes.sql("select count(*) from ticket_outcomes where exclusion is null").fetchall() == [(0,)]

    seeds = write(
        tmp_path / "seeds", {"carriers": ["carrier_code,carrier_name,valid_from,valid_to", "AF,A,,"]}
    )
    run(workspace, "--seeds", seeds)
    exclusions = results.require(workspace).connect().sql("select distinct exclusion from ticket_outcomes")
    assert sorted(exclusions.fetchall()) == [("not_issued",), ("unknown_carrier",)]


@pytest.mark.slow
@pytest.mark.parametrize("lost", ["database", "results", "scratch"])
def test_whatever_is_derived_can_be_deleted(folder, first, whole, tmp_path, lost):
    workspace = copy_of(first, tmp_path / "workspace")
    subprocess.run(["rm", "-r", getattr(workspace, lost)], check=True)
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)


@pytest.mark.slow
@pytest.mark.parametrize(
    "arguments",
    [
        ["--select", "+screened_tickets", "--vars", "{as_of: 2021-03-30}"],
        ["--select", "screened_tickets+", "--vars", "{as_of: 2021-03-30}"],
        ["--select", "+leg_count_totals", "--vars", "{air_miles_usd_per_flight: 1000}"],
        ["--select", "cross_referenced_itineraries", "--full-refresh"],
    ],
)
def test_a_partial_dbt_build_is_neither_saved_nor_trusted(folder, first, whole, tmp_path, arguments):
    workspace = copy_of(first, tmp_path / "workspace")
    dbt_build(workspace, *arguments, "--exclude", "resource_type:test", "resource_type:unit_test")
    assert_same_tables(workspace, first)
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)


@pytest.mark.slow
def test_building_the_stock_index_with_other_vars_keeps_the_fare_history(first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    dbt_build(workspace, "--selector", "equity", "--vars", "{volume_threshold_scale: 0.5}")
    run(workspace, as_of="2021-03-21")
    assert touched_days(workspace) == [20, 25]
