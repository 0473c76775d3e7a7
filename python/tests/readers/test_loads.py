"""Loads adding up in a workspace, through the command line."""

import errno
import json
import os
import subprocess
import sys
import zipfile

import pytest

from fareindex import files, sql
from fareindex.intake import store
from fareindex.intake.store import ecb_history
from fareindex.workspace import Workspace, deliveries
from readers.samples import (
    ECB,
    OFFERS,
    RATES,
    TICKETS,
    amadeus_offer,
    cells,
    exported,
    fareindex,
    many_tickets,
    write,
)

FIXED = TICKETS.replace("12345.5", "123.45")
BUILT_IN_HISTORY = ecb_history.packaged_file()


def history(path, day):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("eurofxref-hist.csv", f"Date,USD,JPY,\n{day},1.25,125,\n")
    return path


@pytest.fixture(autouse=True)
def small_history(tmp_path, monkeypatch):
    path = history(tmp_path / "history.zip", "2021-01-04")
    monkeypatch.setattr(ecb_history, "packaged_file", lambda: path)
    return path


@pytest.fixture
def home(tmp_path):
    return tmp_path / "it's a [workspace]"


@pytest.fixture
def tickets(tmp_path, home):
    path = write(tmp_path / "in" / "tickets.csv", TICKETS)
    assert fareindex("load", path.parent, "-w", home).exit_code == 0
    return path


def log(home, kind="tickets"):
    return [delivery for delivery in deliveries.read(Workspace.open(home)) if delivery.kind == kind]


def state(home):
    return {
        path: (path.stat().st_mtime_ns, path.read_bytes()) for path in home.rglob("[!.]*") if path.is_file()
    }


def prices(home):
    return [row[10] for row in cells(exported(home, "tickets"))[1:]]


def test_a_folder_is_read_by_content(tmp_path, home):
    for name, text in {
        "a/x.txt": TICKETS,
        "offers/1.csv": OFFERS,
        "fx.csv": RATES,
        "README.md": "Hi",
        ".junk": "?",
    }.items():
        write(tmp_path / "in" / name, text)
    result = fareindex("load", tmp_path / "in", "-w", home)
    assert "README.md: skipped" in result.output
    assert "x.txt: 3 rows of tickets, 2021-03-02 to 2021-03-14" in result.output
    stored = deliveries.read(Workspace.open(home))
    assert [each.kind for each in stored] == ["tickets", "fx", "offers", "ecb_history"]
    assert all(files.sha256(each.stored_file(Workspace.open(home))) == each.stored_sha256 for each in stored)


def test_a_load_can_look_for_some_kinds_only(tmp_path, home):
    paths = [write(tmp_path / "a.csv", TICKETS), write(tmp_path / "b.csv", ECB)]
    assert "skipped: it holds tickets" in store.load(home, paths, kinds=["fx"]).files[0].notes[0]
    assert not log(home)


def test_the_same_content_twice_changes_nothing(tickets, home):
    before = state(home)
    write(tickets.with_name("copy.csv"), TICKETS)
    assert "already loaded" in fareindex("load", tickets.parent, "-w", home, "--currency", "EUR").output
    assert state(home) == before


def test_a_changed_file_waits_for_a_decision(tickets, home):
    before = state(home)
    result = fareindex("load", write(tickets, FIXED), "-w", home)
    assert (result.exit_code, state(home)) == (3, before)
    assert "--replace" in result.output
    fareindex("load", tickets, "-w", home, "--append")
    assert prices(home)[2::3] == ["12345.5", "123.45"]


def test_replace_withdraws_only_the_last_version(tickets, home):
    fareindex("load", write(tickets, FIXED), "-w", home, "--append")
    fareindex("load", write(tickets, FIXED.replace("123.45", "7")), "-w", home, "--replace")
    assert prices(home)[2::3] == ["12345.5", "7.0"]
    assert fareindex("load", write(tickets, FIXED), "-w", home).exit_code == 3
    fareindex("load", tickets, "-w", home, "--replace")
    assert [each.is_active for each in log(home)] == [True, False, False, True]
    assert len({each.delivery_id for each in log(home)}) == 4


def test_another_search_date_is_other_content(tmp_path, home):
    reply = write(tmp_path / "reply.json", json.dumps(amadeus_offer()))
    assert fareindex("load", reply, "-w", home, "--search-date", "2021-03-01").exit_code == 0
    assert fareindex("load", reply, "-w", home).exit_code == 0
    assert fareindex("load", reply, "-w", home, "--search-date", "2021-03-02").exit_code == 3
    fareindex("load", write(tmp_path / "2021-03-05.json", reply.read_bytes()), "-w", home)
    assert [each.first_date for each in log(home, "offers")] == ["2021-03-01", "2021-03-05"]


def test_an_unloaded_file_stays_on_record_and_stays_out(tickets, home):
    assert fareindex("unload", "tickets.csv", "-w", home, "--reason", "Test feed").exit_code == 0
    assert "withdrawn (Test feed)" in fareindex("load", tickets.parent, "-w", home).output
    assert prices(home) == []
    assert log(home)[0].stored_file(Workspace.open(home)).exists()
    assert "Test feed" in exported(home, "deliveries")
    assert "withdrawn already" in fareindex("unload", tickets, "-w", home).output
    fareindex("load", tickets, "-w", home, "--restore")
    assert len(prices(home)) == 3


def test_unload_asks_which_of_several_deliveries(tickets, home):
    fareindex("load", write(tickets, FIXED), "-w", home, "--append")
    assert fareindex("unload", "other.csv", "-w", home).exit_code == 2
    assert fareindex("unload", tickets, "-w", home).exit_code == 3
    fareindex("unload", log(home)[0].delivery_id, "-w", home)
    assert prices(home)[2:] == ["123.45"]


def test_one_refused_file_stores_nothing(tickets, home, tmp_path):
    before = state(home)
    write(tickets.with_name("offers.csv"), OFFERS)
    write(tickets.with_name("staff.csv"), "name,age\nAda,36\n")
    for workspace in (home, tmp_path / "new"):
        result = fareindex("load", tickets.parent, "-w", workspace)
        assert result.exit_code == 2
        assert "staff.csv: no known header" in result.output
    assert state(home) == before
    assert not (tmp_path / "new").exists()


def test_a_full_disk_leaves_the_workspace_as_it_was(tickets, home, monkeypatch):
    def fail(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    before = state(home)
    monkeypatch.setattr(deliveries, "write", fail)
    assert fareindex("load", write(tickets, FIXED), "-w", home, "--replace").exit_code == 1
    assert state(home) == before


def test_the_next_load_clears_up_after_a_killed_one(tickets, home):
    offers = write(tickets.with_name("offers.csv"), OFFERS)
    script = (
        "import os, sys; from fareindex.intake import store; from fareindex.workspace import deliveries; "
        "deliveries.write = lambda *_: os._exit(9); store.load(sys.argv[1], sys.argv[2:])"
    )
    before, environment = state(home), os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    assert subprocess.run([sys.executable, "-c", script, home, offers], env=environment).returncode == 9
    assert list(home.glob("inputs/offers/*/data.parquet"))
    assert not log(home, "offers")
    fareindex("load", tickets, "-w", home)
    assert state(home) == before


def test_a_bad_row_takes_the_rest_of_its_record_from_another_load(tmp_path, home):
    header, first, second, _ = TICKETS.splitlines(keepends=True)
    fareindex("load", write(tmp_path / "1.csv", header + first), "-w", home)
    bad = write(tmp_path / "2.csv", header + second.replace("16:15", "noon") + many_tickets(20))
    assert "line 2: departure_local" in fareindex("load", bad, "-w", home).output
    assert prices(home) == ["300.0"] * 20
    (_, _, file, line, reason, raw) = cells(exported(home, "rejected_rows"))[1]
    assert (file, line, raw) == (str(bad), "2", second.strip().replace("16:15", "noon"))
    assert "cannot be read" in reason


def test_an_export_is_safe_in_a_spreadsheet_and_loads_again(tmp_path, home):
    text = (
        TICKETS.replace("Zürich Reisen", '"=HYPERLINK(""x"",1)"')
        .replace(",NA\n", ",''@a\n")
        .replace("04:15", "04:15-03:30")
    )
    fareindex("load", write(tmp_path / "a.csv", text.replace(",2,", ",-2,")), "-w", home)
    output = exported(home, "tickets")
    assert [row[13] for row in cells(output)[2:]] == ["''@a", '\'=HYPERLINK("x",1)']
    assert ",-2," in output
    assert "2021-03-19 04:15:00-03:30" in output
    fareindex("load", write(tmp_path / "b.csv", output), "-w", tmp_path / "second")
    assert exported(tmp_path / "second", "tickets") == output


def test_a_newer_ecb_history_replaces_the_older(tickets, home, small_history):
    for day in ("2021-01-06", "2021-01-05"):
        history(small_history, day)
        fareindex("load", tickets, "-w", home)
    assert [(each.last_date, each.is_active) for each in log(home, "ecb_history")] == [
        ("2021-01-04", False),
        ("2021-01-06", True),
    ]


def test_the_built_in_history_has_the_euros_first_day(tickets, home, small_history):
    write(small_history, BUILT_IN_HISTORY.read_bytes())
    fareindex("load", tickets, "-w", home)
    stored = log(home, "ecb_history")[-1].stored_file(Workspace.open(home))
    query = f"select currency, usd_per_unit from {sql.file_literal(stored)} where date = '1999-01-04'"
    rates = dict(sql.connect().sql(query).fetchall())
    assert (rates["EUR"], rates["GBP"]) == (1.1789, 1.1789 / 0.7111)


def test_check_reports_every_file_and_stores_nothing(tmp_path):
    folder = write(tmp_path / "in" / "a.csv", TICKETS.replace("ticket_id", "Tkt No")).parent
    before = state(tmp_path)
    result = fareindex("check", folder)
    assert (result.exit_code, state(tmp_path)) == (0, before)
    assert "ticket_id <- Tkt No" in result.output
    write(folder / "b.csv", TICKETS.replace("12345.5", "x") + many_tickets(20))
    assert fareindex("check", folder).exit_code == 1
    write(folder / "0.csv", "\n")
    result = fareindex("check", folder)
    assert result.exit_code == 2
    assert "line 4: price 'x'" in result.output
