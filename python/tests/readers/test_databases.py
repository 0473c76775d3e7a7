"""Tables and views of a DuckDB file."""

import subprocess
import sys

import duckdb
import pytest

from fareindex.intake.store import ecb_history
from fareindex.sql import literal
from readers.samples import OFFERS, RATES, TICKETS, exported, write
from support import cli


@pytest.fixture(autouse=True)
def no_history(monkeypatch):
    monkeypatch.setattr(ecb_history, "stage", lambda stage: None)


def change(path, statements):
    with duckdb.connect(path) as connection:
        connection.execute(statements)


@pytest.fixture
def database(tmp_path):
    tickets, offers, rates = (
        literal(write(tmp_path / f"csv/{name}.csv", text))
        for name, text in {"tickets": TICKETS, "offers": OFFERS, "fx": RATES}.items()
    )
    values = ", ".join(str(tuple(line.split(","))) for line in RATES.split()[1:])
    change(
        tmp_path / "our data.db",
        f"""
        create schema raw;
        create table raw."Tickets" as
            from read_csv({tickets}, types = {{ticket_id: text, booking_class: text}});
        create table tickets_backup as select * replace (1 as price) from raw.tickets;
        create table "it's ""scraped""\" as from {offers};
        create table staff (name varchar, rates struct(source varchar, rate double));
        create view fx as select * from (values {values})
            as rates(date, source, currency, usd_per_unit);
        create view elsewhere as from {rates};
        """,
    )
    return tmp_path / "our data.db"


def test_tables_load_as_their_files_do(database, tmp_path):
    before = database.read_bytes()
    output = cli("load", database, "-w", tmp_path / "a").output
    cli("load", tmp_path / "csv", "-w", tmp_path / "b")
    for kind in ("tickets", "offers", "fx"):
        assert exported(tmp_path / "a", kind) == exported(tmp_path / "b", kind)
    assert all(name in output for name in ("main.staff", "main.tickets_backup", "main.elsewhere"))
    assert cli("check", database).output.count("(DuckDB)") == 3
    assert database.read_bytes() == before


def test_each_table_is_a_delivery_that_changes_only_with_its_rows(database, tmp_path):
    load = ("load", database, "-w", tmp_path / "w")
    cli(*load)
    change(database, "insert into staff (name) values ('new')")
    assert cli(*load).output.count("already loaded") == 3
    change(database, "update raw.tickets set price = 77")
    assert "raw.Tickets was loaded on" in cli(*load, exit_code=3).output
    cli(*load, "--replace")
    assert exported(tmp_path / "w", "tickets").count(",77.0,") == len(TICKETS.splitlines()) - 1
    assert "names several deliveries" in cli("unload", database, "-w", tmp_path / "w", exit_code=3).output
    cli("unload", "main.fx", "-w", tmp_path / "w")
    assert len(exported(tmp_path / "w", "fx").splitlines()) == 1


@pytest.mark.parametrize(
    ("statements", "said"),
    [
        ("create or replace view fx as from elsewhere", "main.fx: the view reads something outside"),
        ("create table offers (price double)", "main.offers: as offers, it lacks the columns search_date"),
        ("create view offers as from staff; drop table staff", "main.offers: it cannot be read"),
        ("update raw.tickets set cabin = 'hold'", "row 1: cabin 'hold'"),
    ],
)
def test_a_table_that_cannot_be_used_is_named(database, statements, said):
    change(database, statements)
    assert said in cli("check", database, exit_code=2).output


def test_a_database_with_no_input_is_refused(tmp_path):
    change(tmp_path / "other.duckdb", "create table staff (name varchar)")
    assert "It has 'main.staff'" in cli("check", tmp_path / "other.duckdb", exit_code=2).output


@pytest.mark.parametrize("kept", [30, 5000, 300_000])
def test_a_damaged_database_gives_a_sentence(database, kept):
    write(database, database.read_bytes()[:kept])
    assert "damaged" in cli("check", database, exit_code=2).output.replace(str(database), "")


def test_a_busy_database_gives_a_sentence(database):
    script = "import duckdb, sys; held = duckdb.connect(sys.argv[1]); print(flush=True); sys.stdin.read()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script, database], **pipes) as writer:
        writer.stdout.readline()
        assert "has this database open for writing" in cli("check", database, exit_code=2).output
