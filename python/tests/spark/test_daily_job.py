"""One workspace through offers alone, a kill, the conformance case and a second day, beside DuckDB.

A build on Spark takes minutes even with no data, so each of these serves many tests.
"""

import datetime as dt
import re
import subprocess
import sys
import time

import pytest
import spark_processes
from spark_checks import assert_same_tables, assert_small_broadcasts, frame, partition_files

from benchmarks.market import write_sold_days
from benchmarks.spark import event_log, read_events
from fareindex import sql
from fareindex.workspace import results
from oversight.two_routes import Desk
from support import CONFORMANCE_VARS, assert_agrees, copy_of

pytestmark = pytest.mark.spark

# The conformance case is as of this day, so its flights are the first that it does not price.
NEW_DAY, DAY_AFTER = "2021-04-09", "2021-04-10"
# A search can price a market's flights of the day before, in UTC. So a day lies between.
LAST_OLD_DAY = "2021-04-07"
FLIGHT = "flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price"
WAITING = f"waiting,2021-04-01,1,LHR,MAD,{NEW_DAY} 10:00,economy,BA,Y,USD,200"
WEIGHTS = """market,origin,destination,weight
EUEUE,FCO,AMS,5000
EUEUE,MAD,MUC,700
EUEUE,MUC,FCO,30
EUEUE,HEL,LHR,2000
EUEUE,LHR,HEL,900
"""
FILES = {
    "offer.csv": f"offer_id,search_date,{FLIGHT}\n{WAITING}",
    "ticket.csv": f"ticket_id,issue_date,{FLIGHT}\n{WAITING}",
    # Chisinau had 02:30 twice on 31 October: at 23:30 UTC on the 30th, and an hour later.
    # No other ticket flies as late as December 2022.
    "extra.csv": f"""ticket_id,issue_date,{FLIGHT}
repeated,2021-04-01,1,KIV,IST,2021-10-31 02:30,economy,TK,Y,USD,200
alone,2021-04-01,1,LHR,MAD,2022-12-05 10:00,economy,BA,Y,USD,200""",
    "untimed.csv": """search_date,origin,destination,via,depart_date,return_date,price,currency
2021-03-30,VIE,LIS,,2021-04-09,,88,EUR
2021-03-30,LON,NYC,DUB,2021-04-09,2021-04-16,612,GBP""",
    "sales.csv": """month,carrier,origin,destination,price,currency,passengers,domestic_in
2021-02-10,TP,LIS,OPO,50,EUR,3,
2021-03-01,TAP,LPPT,LPPR,60,EUR,2,
2021-03-01,,LPPT,ZZZZ,70,GBP,1,PT""",
}


class Job:
    """A workspace with a market in euros and the conformance case's offers, and the steps that follow."""

    def __init__(self, folder, shared):
        self.folder, self.input = folder, shared / "conformance/input"
        self.desk = Desk(folder / "the desk's workspace")
        self.workspace = self.desk.workspace
        self.tickets = [self.input / "tickets.csv.gz", folder / "ticket.csv", folder / "extra.csv"]
        for name, text in FILES.items():
            (folder / name).write_text(text + "\n")
        self.desk("market", "add", "EURO", "--side-a", "region:EU", "--side-b", "*", "--currency", "EUR")
        (self.workspace.root / "seeds/market_weights.csv").write_text(WEIGHTS)
        self.desk("load", self.input / "offers.csv.gz", self.input / "fx.csv")
        self.desk("load", folder / "offer.csv", folder / "untimed.csv", folder / "sales.csv")

    def run(self, *inputs, as_of=NEW_DAY):
        """Each build on Spark must equal a full refresh on DuckDB."""
        for options in (["--full-refresh"], ["--target", "spark"]):
            self.desk("run", *inputs, "--as-of", as_of, "--vars", CONFORMANCE_VARS, *options)
        assert_same_tables(self.workspace)

    def add_tickets(self):
        self.run(*self.tickets)

    def next_day(self):
        """A day's sales and searches come, a file is withdrawn, and that day is priced."""
        before = partition_files(self.workspace)
        write_sold_days(self.folder / "new", dt.date.fromisoformat(NEW_DAY), days=1, tickets=20, seed=1)
        self.desk("unload", self.folder / "extra.csv")
        self.run(self.folder / "new", as_of=DAY_AFTER)
        after = partition_files(self.workspace)

        def changed(table, place="schema"):
            keys = {key for key in before | after if key[::2] == (table, place)}
            assert len(keys) > 30
            return {key[1] for key in keys if before.get(key) != after.get(key)}

        for table in ("matched_packages", "matched_itineraries", "leg_count_totals"):
            assert min(changed(table)) > LAST_OLD_DAY
            assert after[table, NEW_DAY, "schema"]
        refiled = {"2021-10-31", "2022-12-05", *self._filed_under_of_news()}
        assert changed("screened_tickets") == refiled
        assert {day for day in changed("ticket_outcomes", "results") if day <= LAST_OLD_DAY} <= refiled
        assert [key for key in after if key[1] == "2022-12-05"] == []

    def _filed_under_of_news(self):
        """The days of the tickets that had a record received on the new day."""
        self.desk("export", "tickets", "--output", exported := self.folder / "tickets.parquet")
        news = f"from {sql.file_literal(exported)} where coalesce(received_date, issue_date) = '{NEW_DAY}'"
        theirs = f"ticket_outcomes semi join ({news}) using (ticket_id, issue_date)"
        return [day for (day,) in self.desk.query(f"select filed_under::text from {theirs}")]


@pytest.fixture(scope="class")
def job(shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("job")
    (folder / "start").mkdir()
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder / "start")
        patch.setenv("FAREINDEX_SPARK_CONF", spark_processes.conf(event_log(folder / "local_events")))
        yield Job(folder, shared)


class TestOneWorkspace:
    """In order: each test starts where the one before left the workspace."""

    def test_offers_alone_give_a_price_index(self, job):
        job.run()
        for table in ("price_indices", "lead_curves", "offered_prices"):
            assert {"EUEUE", "EURO"} <= set(frame(job.workspace, table, "spark").series)
        assert "no_weight" in set(frame(job.workspace, "fare_counts", "spark").outcome)

    def test_sales_give_an_index(self, job):
        months = frame(job.workspace, "sales_indices", "spark")
        assert (list(months.passengers), list(months.value)) == ([3, 3], pytest.approx([100, 120]))

    def test_a_killed_build_leaves_the_last_results_in_view(self, job):
        """The next test's build is the one that must recover."""
        (log := job.workspace.scratch / "spark/logs/dbt.log").unlink()
        shown = results.require(job.workspace, target="spark").folder
        options = ["-w", job.workspace.root, "--as-of", NEW_DAY, "--vars", CONFORMANCE_VARS]
        command = [sys.executable, "-m", "fareindex", "run", *job.tickets, *options, "--target", "spark"]
        with subprocess.Popen(command) as process:
            while not (log.exists() and "OK created sql incremental model" in log.read_text()):
                assert process.poll() is None
                time.sleep(0.5)
            process.kill()
        assert results.require(job.workspace, target="spark").folder == shown

    def test_the_tickets_are_built_by_a_master_and_both_its_workers(self, job, monkeypatch):
        # Two partitions, so that the workers exchange rows.
        more = event_log(job.folder / "events") | {"spark.sql.shuffle.partitions": "2"}
        with spark_processes.cluster(job.folder) as master:
            monkeypatch.setenv("FAREINDEX_SPARK_MASTER", master)
            monkeypatch.setenv("FAREINDEX_SPARK_CONF", spark_processes.conf(more))
            job.add_tickets()
        writers = {
            event["Task Info"]["Executor ID"]
            for event in read_events(job.folder / "events", "SparkListenerTaskEnd")
            if event.get("Task Metrics", {}).get("Output Metrics", {}).get("Records Written")
        }
        assert writers == {"0", "1"}

    @pytest.mark.parametrize("expected", ["index_values.csv", "ticket_outcomes.csv.gz"])
    def test_every_row_conforms(self, job, shared, tmp_path, expected):
        expected = shared / "conformance/expected" / expected
        assert_agrees(shared, job.workspace.root, expected, tmp_path, among_others=True, target="spark")

    def test_only_small_tables_are_broadcast(self, job):
        assert_small_broadcasts(job.folder / "events")

    def test_a_market_has_values_and_a_price_index(self, job):
        for table in ("index_values", "price_indices"):
            assert "EURO" in set(frame(job.workspace, table, "spark").series)

    def test_a_repeated_clock_time_is_its_later_instant(self, job):
        tickets = frame(job.workspace, "ticket_outcomes", "spark").set_index("ticket_id")
        assert str(tickets.filed_under["repeated"].date()) == "2021-10-31"

    def test_the_results_record_the_version_of_the_time_zones(self, job):
        recorded = results.require(job.workspace, target="spark").time_zones
        assert re.fullmatch(r"tzdata 20\d\d[a-z] in Java [\w.]+", recorded)

    def test_sidf_files_equal_duckdbs_byte_for_byte_and_duckdb_verifies_them(self, job, tmp_path):
        desks = {name: Desk(copy_of(job.workspace, tmp_path / name).root) for name in ("spark", "duckdb")}
        for target, desk in desks.items():
            for day in ("2021-04-01", "2021-04-06", "2021-04-07", "2021-04-08", "2021-04-09"):
                desk.publish(day, "--force", "--target", target)
        assert len(desks["duckdb"].files()) >= 5 * 7
        assert desks["spark"].files() == desks["duckdb"].files()
        assert "every stage and value agrees" in desks["spark"]("verify", "--target", "duckdb")

    def test_a_second_day_and_an_unload_rewrite_only_their_own_partitions(self, job):
        job.next_day()

    def test_a_local_session_broadcasts_only_small_tables(self, job):
        assert_small_broadcasts(job.folder / "local_events")

    def test_nothing_is_written_to_the_current_folder(self, job):
        assert list((job.folder / "start").iterdir()) == []


@pytest.mark.soak
def test_two_days_on_a_thrift_server(shared, tmp_path, monkeypatch):
    job = Job(tmp_path, shared)
    with spark_processes.thrift_server(tmp_path) as port:
        monkeypatch.setenv("FAREINDEX_SPARK_HOST", spark_processes.LOOPBACK)
        monkeypatch.setenv("FAREINDEX_SPARK_PORT", str(port))
        job.add_tickets()
        job.next_day()
