"""What is lost or damaged is named, and never read as empty."""

import json
import os
import shutil

import pytest

import fareindex
from daily_job.troubled_market import AS_OF, WORKSPACE
from fareindex.errors import FareindexError
from fareindex.workspace import Workspace, deliveries, integrity, results, stored_inputs
from support import public_tables

A_DAY = "index_prices/flight_date=2021-03-05"


def cut(path):
    os.truncate(path, 100)


def alter(path):
    """One bit, with the file's size and date as they were."""
    before, content = path.stat(), bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def double(path):
    shutil.copy(path, path.with_name("copy.parquet"))


def redate(path):
    path.write_text(path.read_text().replace(str(AS_OF), "2021-03-11"))


@pytest.mark.parametrize(
    ("pattern", "spoil", "named"),
    [
        ("doubts/*", os.unlink, "doubts/data.parquet is missing"),
        ("index_values/*", cut, "index_values/data.parquet was cut short"),
        ("index_values/*", double, "copy.parquet does not belong there"),
        (A_DAY, shutil.rmtree, A_DAY),
        (f"{A_DAY}/*", alter, A_DAY),
        ("method.zip", cut, "method.zip was cut short"),
        ("build.json", os.unlink, "build.json is missing"),
        ("build.json", cut, "build.json was cut short"),
        ("build.json", redate, "build.json was cut short or altered"),
        ("../.fares-*", shutil.rmtree, "build.json is missing"),
    ],
)
def test_nothing_reads_damaged_results(desk, pattern, spoil, named):
    (path,) = results.require(desk.workspace).folder.glob(pattern)
    spoil(path.resolve())
    assert named in desk.publish(AS_OF, "--force", exit_code=3)
    assert not desk.files()
    for command in (["export", "doubts"], ["explain", "--series", "EUEUE"], ["status"], ["verify"]):
        output = desk(*command, exit_code=1)
        assert named in output
        assert "`fareindex run` makes the results again" in output
    with pytest.raises(FareindexError, match=named):
        fareindex.open_workspace(desk.workspace.root).table("index_values")


def test_results_with_no_list_of_files_open_but_not_with_a_table_lost_or_cut(desk):
    folder, before = results.require(desk.workspace).folder, desk("export", "index_values")
    record = json.loads((folder / "build.json").read_text())
    del record["files"], record["seal"]
    (folder / "build.json").write_text(json.dumps(record))
    assert desk("export", "index_values") == before
    (folder / "doubts/data.parquet").unlink()
    cut(folder / "index_values/data.parquet")
    output = desk.publish(AS_OF, exit_code=3)
    assert "doubts/data.parquet is missing" in output
    assert "index_values/data.parquet was cut short" in output


@pytest.mark.parametrize("spoil", [os.unlink, cut, alter])
def test_nothing_rests_on_a_damaged_input(desk, spoil):
    (delivery,) = (d for d in deliveries.read(desk.workspace) if d.path.endswith("daily.csv"))
    spoil(delivery.stored_file(desk.workspace))
    named = f"the stored copy of {delivery.path},"
    assert named in desk.publish(AS_OF, "--force", exit_code=3)
    for command in (["run"], ["export", "tickets"], ["explain", "OLD"], ["status", "--strict"], ["verify"]):
        assert named in desk(*command, exit_code=1)


def test_a_lost_log_is_not_an_empty_one(desk):
    (desk.workspace.inputs / "deliveries.json").unlink()
    assert "deliveries.json, the log of the stored files, is missing" in desk("run", exit_code=1)


def test_the_daily_check_reads_no_file_of_the_history(troubled, monkeypatch):
    workspace, read = Workspace(troubled / WORKSPACE), []
    monkeypatch.setattr(integrity, "_hash", lambda path, stamp: read.append(path) or integrity.sha256(path))
    built = results.require(workspace)
    assert stored_inputs.damage(workspace, deliveries.read(workspace)) == []
    assert {path.name for path in read} == {"data.parquet", "method.zip"}
    assert all(built.folder in path.parents[:2] for path in read)


@pytest.mark.slow
def test_a_run_makes_damaged_results_and_a_damaged_warehouse_again(desk):
    before = public_tables(desk.workspace)
    shutil.rmtree(results.require(desk.workspace).folder / A_DAY)
    assert "is missing. The results are made again" in desk("run")
    assert public_tables(desk.workspace) == before

    cut(results.require(desk.workspace).folder / "build.json")
    os.truncate(desk.workspace.database, desk.workspace.database.stat().st_size // 2)
    assert "warehouse.duckdb is damaged. It is made again" in desk("run")
    assert public_tables(desk.workspace) == before
