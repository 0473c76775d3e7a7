"""Amadeus AIR."""

import datetime as dt
import re

import pytest

from fareindex.errors import InputError
from fareindex.intake.vendors.ticket_files import air_records
from readers.samples import pick, read, write
from support import cli
from ticket_files.ticket_samples import ISSUED, NUMBER, air, record, stored

NEXT_DAY = dt.date(2024, 12, 11)
VOID = air(record(transaction="void", received_date=NEXT_DAY))


def with_lines(*lines, before="K-"):
    return air().replace(f"\n{before}", "\n" + "\r\n".join([*lines, before]), 1)


@pytest.mark.parametrize(
    ("written", "dates"),
    [
        (("28DEC", "04JAN"), ["2024-12-28", "2025-01-04"]),
        (("08DEC", "07DEC"), ["2024-12-08", "2024-12-07"]),
        (("07DEC", "05DEC"), ["2025-12-07", "2026-12-05"]),
        (("29FEB", "01MAR"), ["2028-02-29", "2028-03-01"]),
    ],
)
def test_a_flight_takes_its_year_from_the_date_before_it(written, dates):
    text = air().replace("28DEC", written[0]).replace("31DEC", written[1])
    assert [time[:10] for (time,) in pick(read(text), "departure_local")] == dates


def test_gaps_codeshares_open_and_unticketed_segments():
    text = with_lines(
        "X-002;002OJFK;NEW YORK;LHR;LONDON;AA    0100 J J 31DEC0825 2330 31DEC",
        "H-000;000OLHR;LONDON;LGW;GATWICK;VOID;GB;GB",
        "U-004X;004OLGW;GATWICK;AMS;AMSTERDAM;BA    0101 Y Y 02JAN0825 1030 02JAN",
        "H-005;005OLGW;GATWICK;FCO;ROME;BA    OPEN Y",
    )
    assert pick(read(text), "flight_seq", "origin", "carrier", "cabin", "departure_local")[1:] == [
        (2, "JFK", "AA", "economy", "2024-12-31 08:25:00"),
        (3, "LGW", "BA", "economy", "None"),
    ]


def test_the_selling_fare_comes_before_the_net_one():
    fares = "K-\r\nKN-BGBP1;;;;;;;;;;;;GBP400.00\r\nKS-BGBP1;;;;;;;;;;;;EUR500.50  ;;"
    assert set(pick(read(re.sub("(?m)^K-.*", fares, air())), "price", "currency")) == {(500.5, "EUR")}


@pytest.mark.parametrize(
    ("text", "transaction"),
    [
        (with_lines("FO1259900000001LON02DEC24", before="FP"), "exchange"),
        (air().replace("K-F", "K-R"), "exchange"),
        (with_lines("FOID PP123", before="FP"), "sale"),
    ],
    ids=["FO", "fare letter", "FOID"],
)
def test_exchanges(text, transaction):
    assert read(text).rows[0]["transaction"] == transaction


def test_each_passenger_with_a_seat_is_a_ticket():
    others = ["I-002;02A/B(CHD);;", "T-K125-9900000020-21", "I-002;02A/C(INF);;", "T-K125-9900000030"]
    text = with_lines(*others, "I-003;03A/D;;", before="ENDX").replace(" MR;", " MR(INFA/C/01JAN24);")
    loaded = read(text)
    assert sorted(set(pick(loaded, "ticket_id", "price"))) == [(NUMBER, 604.33), ("1259900000020", 604.33)]
    assert "infants with no seat, which are left out: 1" in loaded.warnings


def test_a_later_part_may_come_without_a_header():
    second = air(record(1259900000020, "LHR MAD")).partition("\n")[2]
    assert pick(read(air().replace("ENDX", "END") + second), "destination") == [("JFK",), ("LHR",), ("MAD",)]


def test_other_records_are_counted_and_level_206_is_warned_of():
    loaded = read(air().replace(";7A;", ";IM;") + air().replace("BLK207", "BLK206"))
    assert len(loaded.rows) == 2
    assert "no ticketing, which are passed over: 1" in loaded.warnings
    assert "level 206" in loaded.warnings


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (air().replace("BLK207", "BLK204"), "level 204"),
        (air()[:-8], "the record at line 1 does not end"),
        (air()[:-6] + air(), "the record at line 1 does not end"),
        (air().partition("\n")[2], "line 1 is in no record"),
        (air().replace("GBP604.33     ;;;\r", "GBP6,04;;;\r"), "line 8: its total cannot be read"),
        (VOID, "the void states no year"),
    ],
    ids=["level", "no end", "no end of the first", "no start", "total", "void"],
)
def test_refusals(text, said):
    with pytest.raises(InputError, match=said):
        read(text)


@pytest.mark.parametrize("given", [{"name": "AIR_20250102.txt"}, {"received_date": dt.date(2025, 12, 10)}])
def test_a_void_alone_takes_its_year_from_the_day_that_it_came(given):
    assert pick(read(VOID, **given), "issue_date", "received_date") == [(None, NEXT_DAY)]


@pytest.mark.parametrize(
    "loads", [[{"a": VOID, "b": air()}], [{"a": air()}, {"b": VOID}]], ids=["one", "two"]
)
def test_a_void_takes_its_dates_from_its_sale(loads, tmp_path, home):
    for files in loads:
        cli("load", *(write(tmp_path / name, text) for name, text in files.items()), "-w", home)
    (void,) = [row for row in stored(home) if row["transaction"] == "void"]
    assert (void["issue_date"], void["received_date"]) == (str(ISSUED), str(NEXT_DAY))


def test_a_void_that_was_set_aside_is_taken_once_its_sale_has_come(tmp_path, home):
    write(tmp_path / "in/void", VOID)
    cli("load", tmp_path / "in", "-w", home, "--max-bad-percent", 100)
    write(tmp_path / "in/sale", air())
    cli("load", tmp_path / "in", "-w", home)
    assert [row["transaction"] for row in stored(home)] == ["sale", "sale", "void"]
    assert not stored(home, "rejected_rows")


def test_a_net_fare_alone_is_warned_of():
    assert "only a net fare" in read(air().replace("K-F", "KN-F")).warnings
    assert "net fare" not in read(with_lines("KN-BGBP1;;;;;;;;;;;;GBP400.00")).warnings


def test_a_record_that_never_ends_is_refused_before_it_fills_the_memory():
    with pytest.raises(InputError, match="line 1 does not end"):
        read(with_lines(*["X-"] * air_records.LONGEST))
