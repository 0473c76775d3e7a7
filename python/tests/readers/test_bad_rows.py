import gzip
import json

import pytest

from fareindex.errors import InputError
from fareindex.intake.values import limits
from fareindex.workspace import contract
from fareindex.workspace.kinds import Column, Kind
from readers.samples import OFFERS, RATES, TICKETS, many_tickets, pick, read

LINES = TICKETS.splitlines(keepends=True)
TRIP = "0010000000001"


def with_second_flight(old, new):
    return "".join([*LINES[:2], LINES[2].replace(old, new), LINES[3], many_tickets(30)])


def trip_rows(loaded):
    return [(row["flight_seq"], row["is_set_aside"]) for row in loaded.rows if row["ticket_id"] == TRIP]


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("1078.21", "-5", "price '-5' is negative"),
        ("1078.21", "NaN", "price 'NaN' is not a number"),
        ("1078.21", "1e13", "price '1e13' is above 1e+12"),
        ("economy", "sleeper", "cabin 'sleeper' is not one of"),
        (",2,", ",1.5,", "flight_seq '1.5' is not a whole number"),
        (",F,", ",FF,", "booking_class 'FF' is not one letter"),
        ("1078.21", "1,078.21", "has 13 values where the header has 12"),
    ],
)
def test_a_bad_row_takes_its_record_and_leaves_a_marker(old, new, reason, either_csv_reader):
    loaded = read(with_second_flight(old, new))
    assert [line for line, *_ in loaded.rejected] == [2, 3]
    assert loaded.rejected[0][1] == "belongs with the bad row at line 3"
    assert loaded.rejected[1][1].startswith(reason)
    assert set(trip_rows(loaded)) == {(None, True)}
    assert loaded.result.rows == 31


def test_a_bad_key_takes_every_row_with_that_id():
    loaded = read(with_second_flight("2021-03-14", "soon"))
    assert set(trip_rows(loaded)) == {(None, True)}


def test_another_contributors_record_of_the_ticket_stays():
    loaded = read(with_second_flight("1078.21", "x") + LINES[1].replace(",NA\n", ",west\n"))
    assert trip_rows(loaded) == [(1, None), (None, True)]


def test_blanks_and_odd_sequence_numbers_are_left_to_the_models():
    loaded = read(with_second_flight("2,SYD,NAN,2021-03-25 16:15,economy,FJ,F,1078.21", "-1,,,,,,,"))
    assert pick(loaded, "flight_seq", "origin", "cabin", "price")[1] == (-1, None, None, None)
    assert loaded.rejected == []


def test_rows_with_no_id_and_names_for_codes_are_warned_of():
    loaded = read(with_second_flight(f"{TRIP},2021-03-14,2,SYD", ",2021-03-14,2,Sydney"))
    assert "1 rows have no ticket_id" in loaded.warnings
    assert loaded.result.assumed["unknown_places"] == {"SYDNEY (BWU or SYD or YQY)"}


def test_line_numbers_count_titles_blank_lines_and_quoted_breaks(either_csv_reader):
    text = "Report\n\n" + TICKETS.replace("Zürich Reisen", '"two\nlines"') + "\n" + many_tickets(30)
    assert read(text.replace("T00000,2021", "T00000,x")).rejected[0][0] == 9


def test_the_share_of_bad_rows_is_limited():
    bad = many_tickets(1).replace("T0", "X0").replace("300", "free")
    assert read(LINES[0] + bad + many_tickets(19)).result.rows == 19
    with pytest.raises(
        InputError, match=r"1 of 19 rows are bad, above the limit of 5%(?s:.*)line 2: price 'free'"
    ):
        read(LINES[0] + bad + many_tickets(18))


def test_a_stray_quote_cannot_swallow_rows(either_csv_reader):
    with pytest.raises(InputError, match="line 3 opens a quote"):
        read(with_second_flight(",NA\n", ',"NA\n'))


def test_two_rates_for_one_day_are_both_bad(either_csv_reader):
    loaded = read(RATES + "2021-01-15,ecb,GBP,1.5\n2021-01-04,boe,TWD,0.035695\n", max_bad_percent=50)
    assert [line for line, *_ in loaded.rejected] == [3, 4]
    assert pick(loaded, "currency") == [("TWD",), ("TWD",)]


def test_a_strict_kind_refuses_one_bad_row_and_names_it(monkeypatch):
    columns = (
        Column("date", "date", True),
        Column("station", "code", True),
        Column("currency", "amount", True),
    )
    kind = Kind("gauges", columns, "date", strict=True, label_columns=("station", "date"))
    monkeypatch.setitem(contract.KINDS, kind.name, kind)
    with pytest.raises(InputError, match=r"line 2 \(KEW 2021-01-04\): currency '-1' is negative"):
        read("date,station,currency\n2021-01-04,kew,-1\n", max_bad_percent=100)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (lambda: OFFERS + "x" * (limits.LINE_BYTES + 1), "line 4 is longer than the limit"),
        (lambda: "[" * 200 + "]" * 200, "nested deeper"),
        (lambda: "[" * 100_000, "nested deeper"),
        (lambda: gzip.compress(bytes(limits.EXPANSION_FLOOR + 1), 1), "unpacks to over 200 times"),
        (lambda: gzip.compress(OFFERS.encode())[:-9], "cut short"),
        (lambda: '<?xml version="1.0"?><!DOCTYPE a [<!ENTITY b "eurofxref">]><a>&b;</a>', "not the ECB's"),
        (lambda: "name,age\nAda,36\n", "no known header"),
        (lambda: "PAR1 and no more", "damaged"),
        (lambda: "", "empty"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(content, cause):
    with pytest.raises(InputError, match=cause):
        read(content())


def test_a_json_document_has_a_size_limit(monkeypatch):
    monkeypatch.setattr(limits, "DOCUMENT_BYTES", 100)
    with pytest.raises(InputError, match="Save it as JSON Lines"):
        read(json.dumps([{"a": 1}] * 50, indent=1))
