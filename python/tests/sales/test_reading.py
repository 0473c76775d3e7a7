"""Files of sales: ANAC's, and plain tables in the contract's columns."""

import datetime as dt
import gzip

import duckdb
import pytest

from fareindex.errors import InputError
from readers.samples import TICKETS, cells, exported, joined, pick, read, workbook, write
from support import cli

ROWS = "2020;5;AZU;SBAC;SBGR;1287,9;1\n2020;12;GLO;SBGR;SBMO;455,95;3\n"
ANAC = "ANO;MES;EMPRESA;ORIGEM;DESTINO;TARIFA;ASSENTOS\n" + ROWS
WORDY = (
    "Ano de Referência;Mês de Referência;ICAO Empresa Aérea;ICAO Aeródromo Origem;ICAO Aeródromo Destino;"
    "Tarifa-N;Assentos Comercializados\n" + ROWS
)
SPLIT = [line.split(";") for line in ANAC.splitlines()]
PLAIN = "month,origin,destination,price,currency,passengers\n{},LIS,OPO,50,EUR,{}\n"


@pytest.mark.parametrize(
    "content",
    [
        ANAC,
        ANAC.lower().replace(",", "."),
        WORDY.encode("latin-1"),
        WORDY.encode("utf-8-sig"),
        joined(SPLIT, delimiter=";", quoting=1, lineterminator="\r\n"),
        joined([row[::-1] for row in SPLIT]),
        "Tarifas domésticas\n\n" + ANAC,
        workbook(SPLIT),
    ],
    ids=["plain", "lower case", "Latin-1", "marked UTF-8", "quoted", "reversed", "titled", "xlsx"],
)
def test_anacs_file_however_it_was_saved(content):
    loaded = read(content, name="202005.txt")
    assert [tuple(row.values()) for row in loaded.rows] == [
        (dt.date(2020, 5, 1), "SBAC", "SBGR", "AZU", 1287.9, "BRL", 1, "BR"),
        (dt.date(2020, 12, 1), "SBGR", "SBMO", "GLO", 455.95, "BRL", 3, "BR"),
    ]
    assert (loaded.result.kind, loaded.warnings) == ("sales", "")


def test_a_further_column_is_not_taken_for_anacs_domestic_file():
    with pytest.raises(InputError):
        read(joined([[*SPLIT[0], "RETORNO"], [*SPLIT[1], "SBAC"]], delimiter=";"))


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("2020;13;AZU;SBAC;SBGR;100;1", "month '2020-13-01' is not a date"),
        ("2020;5;AZU;SBAC;SBGR;100;-1", "passengers '-1' is negative"),
        ("2020;5;AZU;SBAC;SBGR;;1", "price is blank"),
    ],
)
def test_a_bad_row_is_set_aside_alone(row, reason):
    loaded = read(ANAC + row, max_bad_percent=50)
    assert (len(loaded.rows), [each[:2] for each in loaded.rejected]) == (2, [(4, reason)])


@pytest.mark.parametrize("month", ["2020-05", "202005", "2020M05", "5/2020", "May 2020", "2020-05-31"])
def test_a_month_may_come_with_or_without_a_day(month):
    (row,) = read(PLAIN.format(month, 2)).rows
    assert (row["month"].replace(day=1), row["passengers"], row["carrier"]) == (dt.date(2020, 5, 1), 2, None)


def test_the_currency_may_come_from_an_option_or_the_price():
    table = "Month,From,To,Fare,Pax\n2020-05,lis,LPPR,{},2\n"
    assert pick(read(table.format(50), currency="usd"), "origin", "currency") == [("LIS", "USD")]
    assert pick(read(table.format("€50")), "price", "currency") == [(50, "EUR")]


def test_a_total_is_not_taken_for_what_one_passenger_paid():
    with pytest.raises(InputError, match="it lacks"):
        read(PLAIN.format("2020-05", 2).replace("price", "total"))


@pytest.mark.parametrize(
    ("header", "back", "one_way"),
    [("return_date", "2020-06-01", ""), ("Is Return", "1", "0"), ("trip", "Round trip", "One way")],
)
def test_a_price_for_both_ways_is_not_taken_for_a_sale(header, back, one_way):
    table = PLAIN.replace("passengers", f"passengers,{header}")
    assert len(read(table.format("2020-05", f"2,{one_way}")).rows) == 1
    with pytest.raises(InputError, match=f"'{header}' .* may mean a flight back"):
        read(table.format("2020-05", f"2,{back}"))


def test_identical_rows_add_up_and_a_file_counts_once_however_it_is_saved(tmp_path):
    text, home = ANAC + ROWS, tmp_path / "workspace"
    write(tmp_path / "in/a.CSV", text)
    write(tmp_path / "in/b.csv.gz", gzip.compress(text.replace("\n", "\r\n").encode()))
    assert "already loaded, as" in cli("load", tmp_path / "in", "-w", home).output
    stored = exported(home, "sales")
    assert [row[-2] for row in cells(stored)] == ["passengers", *["1.0", "3.0"] * 2]
    assert read(stored).rows == read(text).rows

    assert "4 rows of sales" in cli("unload", "a.CSV", "-w", home).output
    cli("load", tmp_path / "in", "-w", home)
    assert len(cells(exported(home, "sales"))) == 1


def test_tickets_stay_tickets_under_the_name_sales(tmp_path):
    header, *rows = cells(TICKETS)
    report = joined([[*header, "month", "pax"], *([*row, "2021-03", "1"] for row in rows)])
    assert "rows of tickets" in cli("check", write(tmp_path / "sales.csv", report)).output


def test_a_databases_table_named_sales_is_passed_over_if_it_holds_something_else(tmp_path):
    with duckdb.connect(tmp_path / "shop.duckdb") as connection:
        connection.execute("create table sales as select 'tea' as product, 2 as cups")
        connection.read_csv(write(tmp_path / "a.csv", TICKETS), all_varchar=True).create("tickets")
    assert "rows of tickets" in cli("check", tmp_path / "shop.duckdb").output
