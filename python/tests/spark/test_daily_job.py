"""One workspace through several days, a withdrawal and a kill, beside DuckDB's full runs."""

import datetime as dt
import subprocess
import sys
import time
from types import SimpleNamespace

import pytest
import spark_processes
from spark_checks import assert_same_tables, assert_small_broadcasts, frame, partition_files

from benchmarks.market import write_day, write_sold_days
from benchmarks.spark import event_log
from fareindex.workspace import Workspace, results
from support import cli

pytestmark = pytest.mark.spark

OLD_DAYS = ["2021-10-30", "2021-10-31"]
# A search can price a market's flights of the day before, in UTC. So a day lies between.
NEW_DAY = "2021-11-02"
VARS = "{volume_threshold_scale: 0.0001, model_min_tickets: 10}"
# Chisinau had 02:30 twice on 31 October: at 23:30 UTC on the 30th, and an hour later.
# No other ticket flies as late as December 2022.
EXTRA = """\
ticket_id,issue_date,flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price
repeated,2021-10-21,1,KIV,IST,2021-10-31 02:30,economy,TK,Y,USD,200
alone,2021-10-21,1,LHR,MAD,2022-12-05 10:00,economy,BA,Y,USD,200
"""
UNTIMED = """\
search_date,origin,destination,via,depart_date,return_date,price,currency
2021-10-21,VIE,LIS,,2021-11-01,,88,EUR
2021-10-21,LON,NYC,DUB,2021-11-01,2021-11-08,612,GBP
"""


def run(root, *inputs, as_of="2021-11-03", target="spark"):
    return ["run", *inputs, "-w", root, "--as-of", as_of, "--target", target, "--vars", VARS]


def add_market(root):
    cli("market", "add", "EURO", "--side-a", "region:EU", "--side-b", "*", "--currency", "EUR", "-w", root)


@pytest.fixture(scope="module")
def market(tmp_path_factory):
    """The input, and DuckDB's full runs: of all of it, without the extra file, and of the offers alone."""
    folder = tmp_path_factory.mktemp("market")
    old, new, extra = folder / "old", folder / "new", folder / "extra.csv"
    for day in [*OLD_DAYS, NEW_DAY]:
        write_day(old, dt.date.fromisoformat(day), 400, seed=1, one_way=True)
    (old / "offers/untimed.csv").write_text(UNTIMED)
    write_sold_days(new, dt.date.fromisoformat(NEW_DAY), days=1, tickets=20, seed=1)
    extra.write_text(EXTRA)
    inputs = {
        "all": [old, extra, new],
        "without": [old, new],
        "offers_only": [old / "offers", new / NEW_DAY / "offers"],
    }
    for name, paths in inputs.items():
        add_market(folder / name)
        cli(*run(folder / name, *paths, target="duckdb"))
    return SimpleNamespace(
        old=old, new=new, extra=extra, **{name: Workspace(folder / name) for name in inputs}
    )


def two_days(market, workspace):
    """The second build has a day's sales and searches, and prices that day. Older partitions must stay."""
    add_market(workspace.root)
    cli(*run(workspace.root, market.old, market.extra, as_of=NEW_DAY))
    before = partition_files(workspace)
    cli(*run(workspace.root, market.new))
    after = partition_files(workspace)

    old = {key: files for key, files in before.items() if key[1] in OLD_DAYS}
    for table in ("screened_tickets", "matched_packages", "matched_itineraries", "leg_count_totals"):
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

    def test_a_market_has_values_and_a_price_index(self, workspace):
        for table in ("index_values", "price_indices"):
            assert "EURO" in set(frame(workspace, table, "spark").series)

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
        assert screened == {"2021-10-31", "2022-12-05"}
        assert [key for key in after if key[1] == "2022-12-05"] == []
        assert_same_tables(workspace, market.without)

    def test_the_build_after_a_kill_recovers(self, market, workspace):
        """The tickets are withdrawn too, so that this is also the build of offers alone."""
        for path in [*market.old.glob("tickets/*"), *market.new.glob("*/tickets/*")]:
            cli("unload", path, "-w", workspace.root)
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
        assert_same_tables(workspace, market.offers_only)
        assert "EUEUE" in set(frame(workspace, "price_indices", "spark").series)


@pytest.mark.soak
def test_two_days_on_a_thrift_server(market, tmp_path, monkeypatch):
    with spark_processes.thrift_server(tmp_path) as port:
        monkeypatch.setenv("FAREINDEX_SPARK_HOST", spark_processes.LOOPBACK)
        monkeypatch.setenv("FAREINDEX_SPARK_PORT", str(port))
        two_days(market, Workspace(tmp_path / "workspace"))
