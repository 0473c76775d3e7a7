import datetime as dt

import pytest

from fareindex.errors import InputError
from fareindex.intake.values import dates, numbers
from readers.samples import TICKETS, pick, read

HEADER, FIRST_ROW = TICKETS.splitlines()[:2]


@pytest.mark.parametrize(
    "text",
    [
        "2021/4/3",
        "20210403",
        "3 Apr 2021",
        "03APR21",
        "Sat, April 3rd, 2021",
        "3.4.2021",
        "44289",
        "2021-04-03T23:30-05:00",
    ],
)
def test_date_spellings(text):
    assert dates.read_date(text, None) == dt.date(2021, 4, 3)


@pytest.mark.parametrize(
    ("text", "clock", "offset"),
    [
        ("2021-04-03 12:05 AM", "00:05", None),
        ("2021-04-03 1:05pm", "13:05", None),
        ("03APR21 0705", "07:05", None),
        ("2021-04-03 705", "07:05", None),
        ("44289.75", "18:00", None),
        ("2021-04-03T07:05Z", "07:05", 0),
        ("2021-04-03 07:05:00 -0330", "07:05", -210),
    ],
)
def test_time_spellings(text, clock, offset):
    assert dates.read_time(text, None) == (dt.datetime.fromisoformat(f"2021-04-03 {clock}"), offset)


@pytest.mark.parametrize(
    "text",
    [
        "2021-04-03",
        "3 April 10:00",
        "2021-02-30 10:00",
        "2021-04-03 25:00",
        "1969-12-31 10:00",
        "2100-01-01 10:00",
    ],
)
def test_a_time_is_never_completed_or_rolled_over(text):
    with pytest.raises(ValueError, match=r"no time|not a date|does not exist|not between"):
        dates.read_time(text, None)


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("1,234.5", 1234.5),
        ("1.234,5 €", 1234.5),
        ("$1'234.50", 1234.5),
        ("1,23,456", 123456),
        ("0,125", 0.125),
        ("(5)", -5),
    ],
)
def test_number_spellings(text, number):
    assert numbers.read_number(text, None) == number


@pytest.mark.parametrize("text", ["NaN", "inf", "1_000", "0x10", "1,2,3", "12 34", "about 5", "."])
def test_what_is_not_a_number(text):
    with pytest.raises(ValueError, match="not a number"):
        numbers.read_number(text, None)


def test_an_ambiguous_date_needs_an_option(either_csv_reader):
    text = f"{HEADER}\n{FIRST_ROW.replace('2021-03-14', '03/04/2021')}"
    with pytest.raises(InputError, match=r"line 2: issue_date '03/04/2021'.*--day-first or --month-first"):
        read(text)
    assert read(text, day_first=True).rows[0]["issue_date"] == dt.date(2021, 4, 3)
    assert read(text, day_first=False).rows[0]["issue_date"] == dt.date(2021, 3, 4)


def test_dates_in_both_orders_settle_nothing():
    rows = [FIRST_ROW.replace("2021-03-14", date) for date in ("13/04/2021", "04/13/2021", "03/04/2021")]
    with pytest.raises(InputError, match="line 4"):
        read("\n".join([HEADER, *rows]))


def test_an_ambiguous_number_needs_an_option_or_a_neighbour():
    text = f"{HEADER}\n{FIRST_ROW}\n".replace(",", ";")
    ambiguous = text.replace("1078.21", "1.078")
    with pytest.raises(InputError, match=r"line 2: price '1.078'.*--decimal-mark"):
        read(ambiguous)
    assert pick(read(ambiguous, decimal_mark=","), "price") == [(1078,)]
    for mark, price in ((",", 1078), (".", 1.078)):
        neighbour = text.splitlines()[1].replace("1078.21", f"9{mark}5").replace("001;", "002;", 1)
        assert pick(read(ambiguous + neighbour), "price") == [(price,), (9.5,)]


def test_a_rounded_ticket_number_refuses_the_file(either_csv_reader):
    with pytest.raises(
        InputError, match=r"line 4: ticket_id '1.25E\+12' was rounded by a spreadsheet.*as text"
    ):
        read(TICKETS.replace("0020000000002", "1.25E+12"), max_bad_percent=100)


def test_an_offset_is_kept_beside_the_clock():
    text = (
        TICKETS.replace("04:15", "04:15:00-03:30")
        .replace("16:15", "16:15:09.9Z")
        .replace("08:55", "08:55+01")
    )
    assert pick(read(text), "departure_local", "departure_offset_minutes") == [
        ("2021-03-19 04:15:00", -210),
        ("2021-03-25 16:15:09", 0),
        ("2021-04-08 08:55:00", 60),
    ]
