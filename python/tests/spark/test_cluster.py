"""The conformance case on a master and two workers."""

import json
import re
import subprocess
import sys
from types import SimpleNamespace

import pytest
import spark_processes
from fareindex.workspace import Workspace
from spark_checks import assert_same_tables
from support import CONFORMANCE, cli, copy_of

pytestmark = pytest.mark.spark


@pytest.fixture(scope="module")
def built(shared, environment, tmp_path_factory):
    folder = tmp_path_factory.mktemp("cluster")
    log, start = folder / "events", folder / "start"
    log.mkdir()
    start.mkdir()
    # Two partitions, so that the workers exchange rows.
    conf = {"spark.sql.shuffle.partitions": "2"}
    logging = {"enabled": "true", "dir": log.as_uri(), "compress": "false", "rolling.enabled": "false"}
    with spark_processes.cluster(folder) as master, pytest.MonkeyPatch.context() as patch:
        patch.chdir(start)
        patch.setenv("FAREINDEX_SPARK_MASTER", master)
        patch.setenv(
            "FAREINDEX_SPARK_CONF",
            spark_processes.conf(**conf, **{f"spark.eventLog.{k}": v for k, v in logging.items()}),
        )
        cli("run", shared / "conformance/input", "-w", folder / "w", "--target", "spark", *CONFORMANCE)
    (events,) = log.glob("app-*")
    return SimpleNamespace(workspace=Workspace.open(folder / "w"), events=events, start=start)


def events_of(built, kind):
    with built.events.open() as lines:
        return [json.loads(line) for line in lines if f'{kind}"' in line[:120]]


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


def test_both_workers_wrote_rows(built):
    writers = {
        event["Task Info"]["Executor ID"]
        for event in events_of(built, "SparkListenerTaskEnd")
        if event.get("Task Metrics", {}).get("Output Metrics", {}).get("Records Written")
    }
    assert writers == {"0", "1"}


def test_only_small_tables_are_broadcast(built):
    def scans(plan, is_broadcast=False):
        is_broadcast = is_broadcast or plan["nodeName"] == "BroadcastExchange"
        if is_broadcast and plan["nodeName"].startswith("Scan parquet"):
            yield re.split(r"[. ]", plan["nodeName"].strip())[-1]
        for child in plan["children"]:
            yield from scans(child, is_broadcast)

    plans = events_of(built, "SparkListenerSQLExecutionStart") + events_of(
        built, "SQLAdaptiveExecutionUpdate"
    )
    tables = {table for event in plans for table in scans(event["sparkPlanInfo"])}
    assert {"stg_airports__rows", "carriers__rows", "fx_rates__rows", "deliveries__rows"} <= tables
    assert {table for table in tables if not table.endswith("__rows")} == set()


def test_nothing_is_written_to_the_current_folder(built):
    assert list(built.start.iterdir()) == []
