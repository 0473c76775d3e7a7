"""--received-date makes a late file late, and `run` tells of the published days that it restates."""

import datetime as dt
import json

import duckdb
import pytest

from daily_job.troubled_market import AS_OF, HEADERS, row, write
from oversight.two_routes import Desk
from readers import samples
from support import cli
from ticket_files.ticket_samples import air, hot, record, stored

CAME = "2025-01-05"
ROW = row("A", "2024-12-10", "2024-12-28")
CELLS = [HEADERS["tickets"].split(","), ROW.split(",")]


def parquet(path):
    """It has the stored layout, and would be copied as it is."""
    text = write(path.with_name(".plain.csv"), "tickets", [ROW])
    types = {"flight_seq": "integer", "price": "double", "departure_local": "timestamp"}
    duckdb.read_csv(str(text), dtype=types).to_parquet(str(path))


WRITERS = {
    "a.csv": lambda path: write(path, "tickets", [ROW]),
    "a.parquet": parquet,
    "a.xlsx": lambda path: samples.write(path, samples.workbook(CELLS)),
    "a.json": lambda path: samples.write(path, json.dumps([dict(zip(*CELLS, strict=True))])),
    "a.hot": lambda path: samples.write(path, hot()),
    "a.air": lambda path: samples.write(path, air()),
    "many": lambda path: [write(path / f"{n}.csv", "tickets", [f"{n}{ROW}"]) for n in range(20)],
}


def received(desk):
    return {ticket["received_date"] for ticket in stored(desk.workspace.root)}


@pytest.mark.parametrize("name", WRITERS)
def test_every_format_takes_the_date_and_keeps_it_on_later_days(tmp_path, name):
    desk, path = Desk(tmp_path / "workspace"), tmp_path / name
    WRITERS[name](path)
    assert f"count as received on {CAME}" in cli("check", path, "--received-date", CAME).output
    desk("load", path, "--received-date", CAME)
    assert "keep their received dates" in desk("load", path, "--received-date", "today", "--replace")
    assert received(desk) == {CAME}


def test_today_is_in_utc(tmp_path):
    desk, before = Desk(tmp_path / "workspace"), dt.datetime.now(dt.UTC).date()
    desk("load", write(tmp_path / "a.csv", "tickets", [ROW]), "--received-date", "today")
    assert received(desk) <= {str(before), str(dt.datetime.now(dt.UTC).date())}


def test_a_files_own_dates_stand_and_offers_have_none(tmp_path):
    desk = Desk(tmp_path / "workspace")
    samples.write(
        tmp_path / "in/a.csv", f"{HEADERS['tickets']},received\n{ROW},13/12/2024\nB{ROW},\n,,,,,,,,,,,\n"
    )
    write(tmp_path / "in/b.csv", "offers", [ROW])
    output = desk("load", tmp_path / "in", "--received-date", CAME)
    assert "the received dates in received stand" in output
    assert "--received-date does not apply to offers" in output
    assert [ticket["received_date"] for ticket in stored(desk.workspace.root)] == ["2024-12-13", CAME]


def test_air_files_keep_their_date_when_one_of_them_is_unloaded(tmp_path):
    desk = Desk(tmp_path / "workspace")
    for number in (1259900000010, 1259900000020):
        samples.write(tmp_path / f"in/{number}", air(record(number)))
    desk("load", tmp_path / "in", "--received-date", CAME)
    desk("unload", tmp_path / "in/1259900000010")
    assert received(desk) == {CAME}


@pytest.mark.slow
def test_late_tickets_restate_nothing_and_a_run_says_what_did(desk, tmp_path):
    desk.publish(AS_OF)
    write(
        tmp_path / "in/late.csv",
        "tickets",
        [row(f"LATE{n}", "2021-03-01", "2021-03-06", price=300) for n in "12"],
    )
    dearer = [row(f"dearer{day}", f"2021-03-0{day}", "2021-03-08", price=180) for day in (2, 3, 4)]
    write(tmp_path / "in/offers.csv", "offers", dearer)
    output = desk("run", tmp_path / "in", "--received-date", AS_OF, "--as-of", "2021-03-11")
    assert desk.query("select exclusion from ticket_outcomes where ticket_id like 'LATE%'") == [("late",)] * 2
    assert "3 published daily value(s) are restated" in output
    assert "EUEUE 2021-03-08: published as 0.12061, and now is 0.13268 (+10.00%)" in output
    assert "Verified" in desk("verify", "--files-only")
