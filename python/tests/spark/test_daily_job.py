"""One workspace through several days, a withdrawal and a kill, beside DuckDB's full runs."""

import datetime as dt
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
import spark_processes
from spark_checks import assert_same_tables, assert_small_broadcasts, frame, partition_files

from benchmarks.market import write_day
from benchmarks.spark import event_log
from fareindex.workspace import Workspace, results
from support import cli

pytestmark = pytest.mark.spark

OLD_DAYS = ["2021-10-30", "2021-10-31"]
NEW_DAY = "2021-11-01"
VARS = "{volume_threshold_scale: 0.0001, model_min_tickets: 10}"
# Chisinau had 02:30 twice on 31 October: at 23:30 UTC on the 30th, and an hour later.
# No other ticket flies on 5 November.
EXTRA = """\
ticket_id,issue_date,flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price
repeated,2021-10-21,1,KIV,IST,2021-10-31 02:30,economy,TK,Y,USD,200
alone,2021-10-21,1,LHR,MAD,2021-11-05 10:00,economy,BA,Y,USD,200
"""


def run(root, *inputs, as_of="2021-11-02", target="spark"):
    return ["run", *inputs, "-w", root, "--as-of", as_of, "--target", target, "--vars", VARS]


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """The input, and DuckDB's full runs with the extra file and without it."""
    folder = tmp_path_factory.mktemp("market")
    old, new, extra = folder / "old", folder / "new", folder / "extra.csv"
    for day in [*OLD_DAYS, NEW_DAY]:
        write_day(new if day == NEW_DAY else old, dt.date.fromisoformat(day), 400, seed=1, one_way=True)
    extra.write_text(EXTRA)
    cli(*run(folder / "all", old, extra, new, target="duckdb"))
    cli(*run(folder / "without", old, new, target="duckdb"))
    return SimpleNamespace(
        old=old, new=new, extra=extra, all=Workspace(folder / "all"), without=Workspace(folder / "without")
    )


def two_days(market, workspace):
    """Build the old days and then the new one, which must leave their partitions as they are."""
    cli(*run(workspace.root, market.old, market.extra, as_of=NEW_DAY))
    before = partition_files(workspace)
    cli(*run(workspace.root, market.new))
    after = partition_files(workspace)

    old = {key: files for key, files in before.items() if key[1] in OLD_DAYS}
    for table in ("screened_tickets", "matched_packages", "cross_referenced_itineraries", "leg_count_totals"):
        assert all(old[table, day, "schema"] for day in OLD_DAYS)
        assert after[table, NEW_DAY, "schema"]
    assert all(old["ticket_outcomes", day, "results"] for day in OLD_DAYS)
    assert {key: files for key, files in after.items() if key[1] in OLD_DAYS} == old
    assert_same_tables(workspace, market.all)


@pytest.fixture(scope="class")
def workspace(tmp_path_factory):
    folder = tmp_path_factory.mktemp("local")
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("FAREINDEX_SPARK_CONF", spark_processes.conf(event_log(folder / "events")))
        yield Workspace(folder / "the desk's workspace")


class TestLocalSession:
    """In order: each test starts where the one before left the workspace."""

    def test_a_second_day_rewrites_only_its_own_partitions(self, market, workspace):
        two_days(market, workspace)

    def test_it_broadcasts_only_small_tables(self, workspace):
        assert_small_broadcasts(workspace.root.with_name("events"))

    def test_a_repeated_clock_time_is_its_later_instant(self, workspace):
        tickets = frame(workspace, "ticket_outcomes", "spark").set_index("ticket_id")
        assert str(tickets.filed_under["repeated"].date()) == "2021-10-31"

    def test_an_unload_rewrites_the_partitions_that_held_its_tickets(self, market, workspace):
        before = partition_files(workspace)
        cli("unload", market.extra, "-w", workspace.root)
        cli(*run(workspace.root))
        after = partition_files(workspace)

        screened = {
            key[1] for key in before if key[0] == "screened_tickets" and before[key] != after.get(key)
        }
        assert screened == {"2021-10-31", "2021-11-05"}
        assert [key for key in after if key[1] == "2021-11-05"] == []
        assert_same_tables(workspace, market.without)

    def test_the_build_after_a_kill_recovers(self, market, workspace):
        cli("load", market.extra, "-w", workspace.root, "--restore")
        log = workspace.scratch / "spark/logs/dbt.log"
        log.unlink()
        shown = results.require(workspace, target="spark").folder
        with subprocess.Popen([sys.executable, "-m", "fareindex", *run(workspace.root)]) as job:
            while not (log.exists() and "OK created sql incremental model" in log.read_text()):
                assert job.poll() is None
                time.sleep(0.5)
            job.kill()
        assert results.require(workspace, target="spark").folder == shown

        cli(*run(workspace.root))
        assert_same_tables(workspace, market.all)


def test_two_days_on_a_thrift_server(market, tmp_path, monkeypatch):
    with spark_processes.thrift_server(tmp_path) as port:
        monkeypatch.setenv("FAREINDEX_SPARK_HOST", spark_processes.LOOPBACK)
        monkeypatch.setenv("FAREINDEX_SPARK_PORT", str(port))
        two_days(market, Workspace(tmp_path / "workspace"))
