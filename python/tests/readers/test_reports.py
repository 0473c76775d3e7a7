"""An agency's own report: its headers, a mapping file, and workbooks."""

import datetime as dt

import pytest

from fareindex.errors import InputError
from readers.samples import TICKETS, cells, pick, read, workbook

REPORT = """\
Beleg,Ausgestellt,Cpn,From,To,Flugtag,Zeit,Klasse,Airline,Betrag,Source
007,03/04/2021,1,OSL,FRA,05/04/2021,0705,NO,LH,99,Phone
"""
MAPPING = """
kind: tickets
columns: {ticket_id: Beleg, issue_date: Ausgestellt, departure_date: Flugtag, departure_time: Zeit,
  cabin: Klasse, price: Betrag, source: }
values: {cabin: {NO: economy}}
constants: {currency: NOK, contributor: "O'Neill"}
day_first: true
"""


def test_common_headers_need_no_mapping():
    header = "Ticket No.,Date of Issue,Coupon,From,To,Dep Date,Dep Time,Class,Airline,"
    header += "Operating Carrier,Fare,Total,CCY,Name"
    row = [
        1,
        dt.date(2021, 3, 2),
        1,
        "LHR",
        "JFK",
        dt.datetime(2021, 3, 9),
        dt.time(0, 0),
        "Y",
        "AA",
        "BA",
        80,
        99.125,
        "gbp",
        "x",
    ]

    def pad_number(book):
        book.active["A2"].number_format = "0000"

    loaded = read(workbook([header.split(","), row], pad_number))
    assert pick(loaded, "ticket_id", "departure_local", "cabin", "carrier", "price", "currency") == [
        ("0001", "2021-03-09 00:00:00", "economy", "BA", 99.125, "GBP")
    ]
    assert loaded.result.ignored == ["Airline", "Fare", "Name"]


def test_a_mapping_gives_names_values_constants_and_date_order():
    assert pick(
        read(REPORT, mapping=MAPPING),
        "ticket_id",
        "issue_date",
        "departure_local",
        "cabin",
        "currency",
        "contributor",
    ) == [("007", dt.date(2021, 4, 3), "2021-04-05 07:05:00", "economy", "NOK", "O'Neill")]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("Betrag", "Summe", "takes price from a column 'Summe'"),
        ("price:", "prize:", "columns has 'prize'"),
        ("day_first: true", "day_first: maybe", "day_first takes one of"),
        ("kind: tickets", "kind: [", "mapping.yml"),
        ("currency: NOK, ", "", "prices but no currency. Give --currency"),
        ("ticket_id: Beleg, ", "", "lacks the columns ticket_id"),
    ],
)
def test_a_faulty_mapping_is_explained(old, new, cause):
    with pytest.raises(InputError, match=cause):
        read(REPORT, mapping=MAPPING.replace(old, new))


def test_a_fare_beside_its_taxes_is_warned_of():
    assert (
        "taxes are not added" in read(TICKETS.replace("price", "Fare").replace("contributor", "Tax")).warnings
    )


def test_two_columns_of_one_name_are_refused():
    with pytest.raises(InputError, match="two columns are named 'price'"):
        read(TICKETS.replace("contributor", "Price"))


def test_cells_merged_down_a_trip_count_on_each_flight():
    content = workbook(cells(TICKETS), lambda book: book.active.merge_cells("A2:A3"))
    assert read(content).rows == read(TICKETS).rows


def test_sheets_with_one_header_add_up_and_others_are_named():
    def add_sheets(book):
        book.create_sheet("Notes", 0).append(["Made on Monday"])
        april = book.create_sheet("April")
        for row in cells(TICKETS)[:2]:
            april.append(row)

    content = workbook(cells(TICKETS), add_sheets)
    loaded = read(content)
    assert loaded.result.rows == 4
    assert "passed over: 'Notes'" in loaded.warnings
    assert read(content, sheet="april").result.rows == 1


def test_a_formula_with_no_result_is_not_a_blank():
    with pytest.raises(InputError, match=r"cell J4 .* formula with no result"):
        read(workbook(cells(TICKETS.replace("12345.5", "=1+1"))))
