"""The conformance case on a master and two workers."""

import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
import spark_processes
from spark_checks import assert_same_tables, assert_small_broadcasts

from benchmarks.spark import event_log, read_events
from fareindex.workspace import Workspace, results
from support import CONFORMANCE, cli, copy_of

pytestmark = pytest.mark.spark


@pytest.fixture(scope="module")
def built(shared, environment, tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    events, start = folder / "events", folder / "start"
    start.mkdir()
    # Two partitions, so that the workers exchange rows.
    conf = spark_processes.conf(event_log(events) | {"spark.sql.shuffle.partitions": "2"})
    with spark_processes.cluster(folder) as master, pytest.MonkeyPatch.context() as patch:
        patch.chdir(start)
        patch.setenv("FAREINDEX_SPARK_MASTER", master)
        patch.setenv("FAREINDEX_SPARK_CONF", conf)
        cli("run", shared / "conformance/input", "-w", folder / "w", "--target", "spark", *CONFORMANCE)
    return SimpleNamespace(workspace=Workspace.open(folder / "w"), events=events, start=start)


@pytest.mark.parametrize("expected", ["index_values.csv", "ticket_outcomes.csv.gz"])
def test_every_row_conforms(built, shared, tmp_path, expected):
    exported = cli("export", expected.partition(".")[0], "-w", built.workspace.root, "--target", "spark")
    (tmp_path / "got.csv").write_text(exported.stdout)
    case = shared / "conformance"
    subprocess.run(
        [sys.executable, case / "compare.py", case / "expected" / expected, tmp_path / "got.csv"], check=True
    )


def test_every_public_table_equals_duckdbs(built, conformance_workspace):
    assert_same_tables(built.workspace, conformance_workspace)


def test_sidf_files_equal_duckdbs_byte_for_byte(built, conformance_workspace, tmp_path):
    files = {}
    for target, original in {"spark": built.workspace, "duckdb": conformance_workspace}.items():
        workspace = copy_of(original, tmp_path / target)
        for day in ("2021-04-01", "2021-04-06", "2021-04-07", "2021-04-08", "2021-04-09"):
            cli("publish", "-w", workspace.root, "--date", day, "--force", "--target", target)
        files[target] = {path.name: path.read_bytes() for path in workspace.published.iterdir()}
    assert len(files["duckdb"]) >= 5 * 7
    assert files["spark"] == files["duckdb"]


def test_the_results_record_the_version_of_the_time_zones(built):
    recorded = results.require(built.workspace, target="spark").time_zones
    assert re.fullmatch(r"tzdata 20\d\d[a-z] in Java [\w.]+", recorded)


def test_both_workers_wrote_rows(built):
    writers = {
        event["Task Info"]["Executor ID"]
        for event in read_events(built.events, "SparkListenerTaskEnd")
        if event.get("Task Metrics", {}).get("Output Metrics", {}).get("Records Written")
    }
    assert writers == {"0", "1"}


def test_only_small_tables_are_broadcast(built):
    assert_small_broadcasts(built.events)


def test_nothing_is_written_to_the_current_folder(built):
    assert list(built.start.iterdir()) == []
