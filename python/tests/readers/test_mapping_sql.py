"""SQL in a mapping, and the mappings that `check` writes."""

import sqlite3
from contextlib import closing

import pytest

from fareindex.errors import InputError
from readers.samples import exported, fareindex, loaded_trips, write
from readers.test_reading_by_values import ONE_WAY, READ, RETURN, table


def database(folder, script):
    folder.mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(folder / "made.db")) as connection:
        connection.executescript(script)
    return {"fares.db": (folder / "made.db").read_bytes()}


WATCHES = """
    create table subscriptions (id integer primary key, a text, b text, leaves text, last_price real);
    create table history (sub_id integer, seen_at text, price_eur real);
    create table users (name text, joined text);
    insert into subscriptions values (1, 'OSL', 'BGO', '2025-04-20', 99);
    insert into history values (1, '2025-03-14', 75);
    insert into users values ('Ada', '2025-01-01');
"""
NAMED_WATCHES = WATCHES.replace("a text, b text, leaves", "origin text, destination text, depart")


@pytest.mark.parametrize(
    ("changes", "columns", "trip"),
    [
        ({"price": None, "out": 40, "home": 35}, "price: out + home", ONE_WAY),
        ({"price": None, "Two Seats": 150}, """price: '"Two Seats" / 2'""", ONE_WAY),
        ({"length": "7 sleeps"}, """nights: "split_part(length, ' ', 1)" """, RETURN),
        ({"depart_date": None, "n": 37}, "departure_date: scraped_at + n", ONE_WAY),
        ({"depart_date": "20x04x25"}, """departure_date: "strptime(depart_date, '%dx%mx%y')" """, ONE_WAY),
    ],
)
def test_a_column_may_be_an_expression(changes, columns, trip, tmp_path):
    assert loaded_trips(tmp_path, {"a.csv": table(**changes)}, mapping=f"columns:\n  {columns}").trips == [
        trip
    ]


def test_where_leaves_rows_out_and_counts_them(tmp_path):
    text = table(notes="") + "OSL,BGO,2025-04-21,40,EUR,2025-03-14,half only\n"
    loaded = loaded_trips(tmp_path, {"a.csv": text}, mapping="where: notes not like 'half%'")
    assert loaded.trips == [ONE_WAY]
    assert "left out 1 of the rows" in loaded.said


def test_a_row_that_an_expression_fails_on_is_bad(tmp_path):
    text = table(cost="75", price=None) + "OSL,BGO,2025-04-21,EUR,2025-03-14,dear\n"
    with pytest.raises(InputError, match="line 3: cost::double cannot be worked out"):
        loaded_trips(tmp_path, {"a.csv": text}, mapping="columns:\n  price: cost::double")


@pytest.mark.parametrize(
    "sql",
    [
        "(select max(content) from read_text('{secret}'))",
        "(select 1 from '{secret}')",
        "current_setting('temp_directory')",
        "getenv('HOME')",
        "now()",
        "repeat('x', 1000000000)",
        "1) from '{secret}' where (true",
        "1); copy (select 1) to '{secret}'; select (1",
        "list_transform([1], lambda x: x)",
        "system.main.getenv('HOME')",
    ],
)
@pytest.mark.parametrize(
    "place", ["where: >\n  {}", "columns:\n  carrier: >\n    {}", "select: >\n  select {} from users"]
)
def test_a_mappings_sql_reaches_nothing_outside(sql, place, tmp_path):
    secret = write(tmp_path / "secret.csv", "word\nswordfish\n")
    files = database(tmp_path, WATCHES) if "select" in place else {"a.csv": table()}
    with pytest.raises(InputError, match="the mapping") as refusal:
        loaded_trips(tmp_path, files, mapping="kind: offers\n" + place.format(sql.format(secret=secret)))
    assert "swordfish" not in str(refusal.value)
    assert secret.read_text() == "word\nswordfish\n"


@pytest.mark.parametrize("name", ["duckdb_settings()", "pg_settings", "information_schema.tables"])
def test_select_reads_only_the_databases_tables(name, tmp_path):
    with pytest.raises(InputError, match="the mapping's select cannot be used"):
        loaded_trips(tmp_path, database(tmp_path, WATCHES), mapping=f"select: select * from {name}")


def test_select_may_join_a_databases_tables(tmp_path):
    mapping = """select: >
      select seen_at, a as origin, b as destination, leaves as departure_date, price_eur
      from history join subscriptions on sub_id = id"""
    assert loaded_trips(tmp_path, database(tmp_path, WATCHES), mapping=mapping).trips == [ONE_WAY]


def test_a_sqlite_table_takes_the_columns_of_those_that_it_refers_to(tmp_path):
    loaded = loaded_trips(tmp_path, database(tmp_path, NAMED_WATCHES))
    assert loaded.trips == [ONE_WAY]
    assert "subscriptions" in loaded.said and "'users'" in loaded.said


def test_a_sqlite_file_is_read_with_its_log_and_is_not_changed(tmp_path):
    (tmp_path / "in").mkdir()
    with closing(sqlite3.connect(tmp_path / "in/fares.db")) as connection:
        connection.executescript(f"pragma journal_mode = wal; {NAMED_WATCHES}")
        before = {path: path.read_bytes() for path in (tmp_path / "in").iterdir()}
        assert len(before) == 3
        assert loaded_trips(tmp_path, {}).trips == [ONE_WAY]
        assert {path: path.read_bytes() for path in (tmp_path / "in").iterdir()} == before


def test_a_sqlite_file_that_is_cut_short_is_refused(tmp_path):
    with pytest.raises(InputError, match="damaged, cut short"):
        loaded_trips(tmp_path, {"a.db": database(tmp_path, WATCHES)["fares.db"][:5000]})


@pytest.mark.parametrize("name", READ)
def test_a_written_mapping_gives_the_same_offers(name, tmp_path):
    files = dict([next(iter(READ[name][0].items()))])
    loaded_trips(tmp_path, files)
    assert fareindex("check", tmp_path / "in", "--write-mapping", tmp_path / "saved.yml").exit_code == 0
    loaded_trips(tmp_path / "again", files, mapping=(tmp_path / "saved.yml").read_text())
    assert exported(tmp_path / "again/w", "offers") == exported(tmp_path / "w", "offers")


def test_a_mapping_is_not_written_over_another_file(tmp_path):
    fares = write(tmp_path / "a.csv", table())
    assert fareindex("check", fares, "--write-mapping", fares).exit_code == 2
    assert fares.read_text() == table()
