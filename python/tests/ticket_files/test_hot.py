"""BSP HOT: its cases, and the counts and totals by which a file proves itself whole."""

import datetime as dt

import pytest

from fareindex.errors import InputError
from readers.samples import pick, read
from ticket_files.ticket_samples import EVERY_KIND, FILES, ISSUED, NUMBER, hot, put, record


def test_conjunction_tickets_are_one_ticket_with_one_price():
    loaded = read(hot(EVERY_KIND[1]))
    assert pick(loaded, "flight_seq", "origin") == list(enumerate("MAN LHR SFO LAX ORD LHR".split(), 1))  # noqa: SIM905
    assert set(pick(loaded, "ticket_id", "price", "currency", "source")) == {
        ("1259900000020", 604.33, "EUR", "settlement")
    }


def test_a_surface_gap_is_no_flight_and_a_missing_flight_is_a_blank_one():
    second_is_third = put(hot(), "BKI63", 41, "3", which=1)
    assert pick(read(put(second_is_third, "BKS24", 41, "FSFV")), "flight_seq", "origin") == [
        (1, "LHR"),
        (2, "JFK"),
    ]
    assert pick(read(put(second_is_third, "BKS24", 41, "FFFV")), "origin") == [("LHR",), (None,), ("JFK",)]


def test_an_open_flight_keeps_its_row():
    rows = record()
    rows[1]["departure_local"] = None
    assert pick(read(hot(rows)), "departure_local") == [("2024-12-28 08:25:00",), ("None",)]


@pytest.mark.parametrize(
    ("written", "time"),
    [("715A ", "07:15"), ("0530P", "17:30"), ("12N  ", "12:00"), ("12M  ", "00:00"), ("1230A", "00:30"),
     ("1230P", "12:30"), ("7P   ", "19:00"), ("0005 ", "00:05")],
)  # fmt: skip
def test_times(written, time):
    first = read(put(hot(), "BKI63", 81, written)).rows[0]
    assert (f"{first['departure_local']:%d %H:%M}", first["is_untimed"]) == (f"28 {time}", None)


def test_a_flight_with_a_date_and_no_time_is_untimed():
    assert read(put(hot(), "BKI63", 81, "     ")).rows[0]["is_untimed"] is True


@pytest.mark.parametrize(("currency", "price"), [("JPY0", 60433), ("KWD3", 60.433)])
def test_the_file_says_how_many_decimals_an_amount_has(currency, price):
    assert read(hot().replace("GBP2", currency), decimal_mark=",").rows[0]["price"] == price


def test_exchanges_voids_and_refunds():
    later = dt.date(2024, 12, 20)
    loaded = read(
        hot(
            record(1259900000020, "LHR JFK", transaction="exchange", price=-10),
            record(1259900000030, transaction="void"),
            record(transaction="refund", received_date=later),
        )
    )
    assert pick(loaded, "transaction", "issue_date", "received_date", "price", "origin") == [
        ("exchange", ISSUED, ISSUED, None, "LHR"),
        ("void", ISSUED, ISSUED, None, None),
        ("refund", ISSUED, later, None, None),
    ]


def test_a_refund_names_its_ticket_and_may_leave_the_issue_date_open():
    refund = put(hot(record(transaction="refund")), "BKS24", 26, "1250000000090")
    assert pick(read(put(refund, "BKS45", 64, "000000")), "ticket_id", "issue_date") == [(NUMBER, None)]


@pytest.mark.parametrize(
    ("edit", "said"),
    [(("BKI63", 86, "NS"), "infants"), (("BAR65", 126, "INF"), "infants"), (("BKS24", 72, "EMDA"), "EMDA")],
)
def test_what_is_no_seat_is_counted_and_left_out(edit, said):
    loaded = read(put(hot(record(), record(1259900000020)), *edit))
    assert set(pick(loaded, "ticket_id")) == {("1259900000020",)}
    assert said in loaded.warnings


@pytest.mark.parametrize(
    ("edit", "reason"),
    [
        (("BKI63", 74, "31FEB25"), "its departure date cannot be read"),
        (("BKI63", 81, "1330P"), "its departure time cannot be read"),
        (("BKI63", 41, "2"), "its coupon numbers cannot be read"),
        (("BKS24", 41, "FV"), "it has a flight on a coupon that is marked as none"),
        (("BKS24", 45, "CNJ"), "its documents are not one ticket and its conjunction tickets"),
    ],
)
def test_an_unreadable_ticket_is_set_aside_whole(edit, reason):
    loaded = read(put(hot(record(), record(1259900000020)), *edit), max_bad_percent=50)
    assert [row[:2] for row in loaded.rejected] == [(4, reason)]
    assert {row["ticket_id"] for row in loaded.rows if row["origin"]} == {"1259900000020"}


def test_a_file_that_is_cut_off_anywhere_is_refused():
    text = FILES["HOT"]
    for end in [*range(137, len(text), 137 * 5), len(text) - 137, len(text) - 3]:
        with pytest.raises(InputError, match="cut short"):
            read(text[:end])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("".join(hot().splitlines(True)[3:]), "does not start with a HOT file's header"),
        ("".join(line for line in hot().splitlines(True) if line[:3] + line[11:13] != "BKS39"), "number 7"),
        (hot().replace("ZEBEDEE", "ZEBEDEE" + " " * 20), "the one before it is not 136 characters long"),
        (put(hot(), "BKT06", 22, "099"), "the transaction at record 4 has 11 records"),
        (put(hot(), "BKS30", 130, "D"), "add up to 604.34 GBP, but its totals at record 15 say 604.33"),
        ("".join(hot().splitlines(True)[:-1]) + hot(), "breaks off at record 14"),
        (put(hot(), "BFH01", 20, "220"), "revision 22.0"),
        (put(hot(), "BFH01", 20, "  203PROD"), "revision 20.3"),
    ],
    ids=["no start", "gap", "too long", "count", "total", "first of two", "22", "20.3"],
)
def test_an_unsound_file_is_refused_with_its_cause(text, said):
    with pytest.raises(InputError, match=said):
        read(text)


def test_a_file_with_no_transactions_is_sound():
    header = hot().splitlines(True)[0]
    assert read(header + "BFT0000000299LON0000000000000000000{\n").rows == []


@pytest.mark.parametrize("status", ["PROD", "TEST", "UAT ", "    "])
def test_any_status_but_production_is_warned_of(status):
    assert ("not marked PROD" in read(put(hot(), "BFH01", 23, status)).warnings) == (status != "PROD")
