"""A build that catches up ends exactly where a build from nothing does, and redoes only what it must."""

import re
import signal
import subprocess
import sys
import time
from datetime import date

import duckdb
import pyarrow.parquet as pq
import pytest

from builds.running import march, run, saved_files, watching
from builds.small_market import OFFERS, TICKETS, offer, ticket, write
from fareindex.workspace import Workspace, results, seeds
from support import assert_same_tables, cli, copy_of, public_tables

MARKETS = "market,name,side_a,side_b,carriers,cabin,min_lead_days,max_lead_days,currency"


def edited_seed(folder, name, old, new):
    text = seeds.built_in()[name].read_text()
    assert old in text
    return write(folder, {name: text.replace(old, new).splitlines()})


def assert_as_a_full_refresh(workspace, *arguments, **options):
    caught_up = public_tables(workspace)
    run(workspace, *arguments, "--full-refresh", **options)
    assert caught_up == public_tables(workspace)


@pytest.mark.slow
def test_late_files_and_missed_days_can_be_loaded_and_unloaded(folder, first, whole, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)

    for path in (folder / "later").iterdir():
        cli("unload", path, "--workspace", workspace.root)
    run(workspace, as_of="2021-03-20")
    assert_same_tables(workspace, first)


def test_a_usual_day_prices_one_day_and_reads_no_old_offer(first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    before = saved_files(workspace)
    sold = {
        "tickets": [
            TICKETS,
            ticket("NEW", 28, received="2021-03-20").replace("2021-03-01", "2021-03-20"),
            "T10,2021-03-01,,,,,,,,,,2021-03-20,refund",
        ],
        "offers": [OFFERS, offer("NEW", 28, 100).replace("2021-03-01", "2021-03-20")],
    }
    with watching() as batches:
        run(workspace, write(tmp_path / "sold", sold), as_of="2021-03-21")

    # The refund came after the flight of the 10th, so it is recorded there and prices nothing.
    assert vars(batches[0]) == {
        "priced": march(20),
        "searches": march(20),
        "screened": ["NEW", "RECEIVED-LATER", "T10"],
    }
    after = saved_files(workspace)
    assert {day for day in after if after[day] != before.get(day)} == {"03-10", "03-20", "03-25", "03-28"}
    with duckdb.connect(workspace.database, read_only=True) as connection:
        assert connection.sql("from duckdb_tables() where schema_name = 'slices'").fetchall() == []


def test_a_refund_is_judged_without_the_delivery_that_held_its_sale(first, tmp_path, monkeypatch):
    monkeypatch.setattr("fareindex.workspace.stored_inputs.damage", lambda *arguments: [])
    workspace = copy_of(first, tmp_path / "workspace")
    # The same columns and no rows, so a build that read the file would find no sale.
    for path in workspace.inputs.glob("tickets/*/*.parquet"):
        if max(pq.read_table(path)["received_date"].drop_null().to_pylist(), default=date.min) < date(
            2021, 3, 20
        ):
            pq.write_table(pq.read_schema(path).empty_table(), path)
    refund = write(tmp_path / "refund", {"tickets": [TICKETS, "T21,2021-03-01,,,,,,,,,,2021-03-20,refund"]})
    run(workspace, refund, as_of="2021-03-21")
    query = "select exclusion, records, transaction from ticket_outcomes where ticket_id = 'T21'"
    assert results.require(workspace).connect().sql(query).fetchall() == [("not_issued", 2, "sale")]


def test_a_run_with_nothing_new_builds_nothing(folder, whole):
    before = results.require(whole).folder
    assert "Nothing is new" in run(whole, folder / "base").stderr
    assert results.require(whole).folder == before


@pytest.mark.slow
def test_labels_holidays_and_monitors_vars_reprice_nothing(whole, tmp_path):
    workspace, own = copy_of(whole, tmp_path / "workspace"), tmp_path / "seeds"
    edited_seed(own, "series", "Skytra", "Acme")
    edited_seed(own, "bank_holidays", "2021-04-02", "2021-03-15")
    edited_seed(own, "carriers", "\nBA,", "\nZZ,Newcomer,2021-06-01,\nBA,")
    options = ("--seeds", own, "--vars", "{max_rate_age_days: 0, recent_days: 3, volume_threshold_scale: 0}")
    with watching() as batches:
        run(workspace, *options)
    assert vars(batches[0]) == {"priced": [], "searches": [], "screened": []}
    assert_as_a_full_refresh(workspace, *options)


@pytest.mark.slow
def test_a_dated_seed_row_and_a_data_event_reach_from_their_dates(whole, tmp_path):
    workspace = copy_of(whole, tmp_path / "workspace")
    (listing,) = (
        line for line in seeds.built_in()["airports"].read_text().splitlines() if line[:4] == "MAD,"
    )
    own = edited_seed(tmp_path / "seeds", "airports", listing, listing + "2021-03-19")
    with watching() as batches:
        run(workspace, "--seeds", own)
    assert batches[0].priced == march(19, 20, 21)
    assert_as_a_full_refresh(workspace, "--seeds", own)

    cli("event", "hold", "--carrier", "BA", "--by", "A", "--reason", "B", "--workspace", workspace.root)
    run(workspace)
    assert_as_a_full_refresh(workspace)


def test_a_changed_rule_reaches_every_day(whole, tmp_path):
    workspace = copy_of(whole, tmp_path / "workspace")
    assert "air_miles" not in run(workspace).stdout
    run(workspace, "--vars", "{air_miles_usd_per_flight: 1000}")
    outcomes = results.require(workspace).connect()
    assert outcomes.sql("select count(*) from ticket_outcomes where exclusion is null").fetchall() == [(0,)]


@pytest.mark.slow
def test_markets_screen_no_ticket_again_and_follow_later_files(folder, first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    markets = [MARKETS, "SPAIN,Spain,LON,ES,BA,,0,12,EUR", "ALL,All,*,*,,,0,365,"]
    options = ("--seeds", write(tmp_path / "seeds", {"markets": markets}))
    with watching() as batches:
        run(workspace, *options, as_of="2021-03-20")
    assert batches[0].screened == []
    run(workspace, folder / "later", *options)
    assert {"SPAIN", "ALL"} <= {row[0] for row in public_tables(workspace)["index_values"]}
    assert_as_a_full_refresh(workspace, *options)


@pytest.mark.slow
def test_a_void_with_no_issue_date_meets_its_sale_whichever_comes_first(first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    voids = [TICKETS, "T12,,,,,,,,,,,2021-03-05,void", "SOLD-LATER,,,,,,,,,,,2021-03-05,void"]
    run(workspace, write(tmp_path / "voids", {"tickets": voids}))
    run(workspace, write(tmp_path / "sale", {"tickets": [TICKETS, ticket("SOLD-LATER", 13)]}))
    query = "select ticket_id, exclusion from ticket_outcomes where exclusion is not null and records = 2"
    assert sorted(results.require(workspace).connect().sql(query).fetchall()) == [
        ("SOLD-LATER", "not_issued"),
        ("T12", "not_issued"),
    ]
    assert_as_a_full_refresh(workspace)


@pytest.mark.slow
@pytest.mark.parametrize("lost", ["database", "results", "scratch"])
def test_whatever_is_derived_can_be_deleted(folder, first, whole, tmp_path, lost):
    workspace = copy_of(first, tmp_path / "workspace")
    subprocess.run(["rm", "-r", getattr(workspace, lost)], check=True)
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)


@pytest.mark.slow
def test_a_rebuild_that_is_killed_halfway_goes_on_from_there(shared, conformance_workspace, tmp_path):
    workspace = Workspace.create(tmp_path / "workspace")
    run(workspace, shared / "conformance/input", "--vars", "{max_flights: 1}", as_of="2021-04-09")
    earlier = public_tables(workspace)
    options = ("--as-of", "2021-04-09", "--vars", "{volume_threshold_scale: 0.0009, batch_rows: 14000}")

    command = [sys.executable, "-m", "fareindex", "run", "--workspace", workspace.root, *options]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as rebuild:
        batches = (line for line in rebuild.stderr if "A batch is done" in line)
        assert next(batches) and next(batches)
        log = workspace.scratch / "duckdb/logs/dbt.log"
        medians = re.compile(r"OK created .* main\.package_medians")
        before = len(medians.findall(log.read_text()))
        while rebuild.poll() is None and len(medians.findall(log.read_text())) == before:
            time.sleep(0.1)
        rebuild.kill()
    assert rebuild.returncode == -signal.SIGKILL
    assert public_tables(workspace) == earlier

    with watching() as second_half:
        assert "Going on" in cli("run", "--workspace", workspace.root, *options).stderr
    assert_same_tables(workspace, conformance_workspace)
    tables = results.require(workspace).connect()
    for work, query in (
        ("priced", "select distinct flight_date::varchar from index_values"),
        ("searches", "select distinct search_date::varchar from offer_counts"),
    ):
        redone = {day for batch in second_half for day in getattr(batch, work)}
        kept = {day for (day,) in tables.sql(query).fetchall()} - redone
        assert len(kept) > 10 < len(redone)
        assert max(kept) < min(redone)
