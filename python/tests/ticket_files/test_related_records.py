"""Records and files that can only be read beside others: repeats, other numbers and sequence numbers."""

import datetime as dt

import pytest

from readers.samples import pick, read, write
from support import cli
from ticket_files.ticket_samples import EVERY_KIND, ISSUED, NUMBER, air, hot, put, record, stored

LATER = ISSUED + dt.timedelta(days=2)
REPEATS = {
    "invoice": air(record(received_date=LATER)).replace(";7A;", ";IB;"),
    "retransmission": air(record(received_date=LATER)).replace("AMD ", "AMDR"),
}
CONJUNCTION, EXTRA = EVERY_KIND[1], put(hot(record(1251900000060)), "BKS24", 72, "EMDA")


def tickets(home):
    return sorted({(row["ticket_id"], row["issue_date"], row["transaction"]) for row in stored(home)})


def load(home, name, text, *options, exit_code=0):
    return cli(
        "load", write(home.parent / "in" / name, text), "-w", home, *options, exit_code=exit_code
    ).output


def cancelled(number, transaction="refund"):
    return record(number, transaction=transaction, received_date=LATER)


def numbered(number, *records):
    return put(hot(*records), "BFH01", 39, f"{number:06}")


@pytest.mark.parametrize("repeat", REPEATS.values(), ids=REPEATS)
def test_a_repeat_yields_to_its_sale_and_stands_in_for_a_missing_one(repeat):
    assert pick(read(repeat + air() + repeat), "issue_date") == [(ISSUED,)] * 2
    assert pick(read(repeat + repeat), "issue_date") == [(LATER,)] * 2


def test_a_retransmission_keeps_the_day_of_its_booking_and_not_of_its_sending():
    resent = air().replace("AMD ", "AMDR").replace("241210\r", "241212\r")
    assert set(pick(read(resent), "issue_date", "received_date")) == {(ISSUED, LATER)}


def test_a_repeat_yields_to_a_sale_in_the_workspace(home):
    load(home, "issue", air())
    assert "have come already, which are passed over: 1." in load(home, "invoice", REPEATS["invoice"])
    assert tickets(home) == [(NUMBER, str(ISSUED), "sale")]


def test_a_repeat_in_a_folder_gives_way_when_its_sale_comes(home, tmp_path):
    load(home, "invoice", REPEATS["invoice"])
    write(tmp_path / "in/issue", air())
    for _ in range(2):
        cli("load", tmp_path / "in", "-w", home)
        assert tickets(home) == [(NUMBER, str(ISSUED), "sale")]


def test_a_sale_that_is_loaded_alone_after_its_invoice_is_warned_of(home):
    load(home, "invoice", REPEATS["invoice"])
    assert f"such as {NUMBER}, were loaded before with another issue date" in load(home, "issue", air())


@pytest.mark.parametrize("transaction", ["refund", "void"])
def test_only_a_whole_ticket_is_cancelled(home, transaction):
    load(home, "sales", hot(CONJUNCTION) + numbered(39231, record(1251900000060)).replace("TKTT", "EMDA"))
    numbers = (1259900000020, 1259900000021, 1251900000060)
    output = load(home, "refunds", hot(*(cancelled(each, transaction) for each in numbers)))
    assert "of extras or of infants' tickets, which are passed over: 1." in output
    assert tickets(home) == [("1259900000020", str(ISSUED), each) for each in sorted(["sale", transaction])]


def test_a_refund_of_a_conjunction_number_alone_cancels_its_ticket():
    loaded = read(hot(CONJUNCTION, cancelled(1259900000021)))
    assert set(pick(loaded, "ticket_id", "transaction")) == {
        ("1259900000020", "sale"),
        ("1259900000020", "refund"),
    }


def test_a_refund_that_came_before_its_extra_is_mended_as_the_warning_says(home, tmp_path):
    refund = hot(cancelled(1251900000060))
    load(home, "refund", refund)
    assert "Unload that file, and load it again with --restore." in load(home, "extra", EXTRA)
    cli("unload", tmp_path / "in/refund", "-w", home)
    load(home, "refund", refund, "--restore")
    assert tickets(home) == []


def test_a_refund_of_no_coupon_leaves_its_ticket():
    loaded = read(put(hot(record(), cancelled(NUMBER)), "BKS45", 60, "0000"))
    assert set(pick(loaded, "transaction")) == {("sale",)}
    assert "refunds of no coupon" in loaded.warnings


def test_missing_files_are_named_for_each_plan(home):
    assert "are missing" not in load(home, "a", numbered(11)) + load(
        home, "b", put(numbered(20), "BFH01", 37, "IE")
    )
    assert "LON GB for airline 125 are missing: 12 and 13." in load(home, "c", numbered(14))
    assert "are missing: 15 to 19." in load(home, "d", numbered(20))
    assert "are missing" not in load(home, "e", numbered(21))


@pytest.mark.parametrize("order", [1, -1])
def test_the_later_file_of_one_number_replaces_the_other_when_asked(home, order):
    files = {"first": numbered(7), "corrected": numbered(7, record(1259900000020, received_date=LATER))}
    one, other = list(files.items())[::order]
    load(home, *one)
    assert "are both HOT file 7" in load(home, *other, exit_code=3)
    load(home, *other, "--replace")
    assert tickets(home) == [("1259900000020", str(ISSUED), "sale")]


def test_two_files_of_one_number_both_count_when_asked(home):
    load(home, "a", numbered(7))
    load(home, "b", numbered(7, record(1259900000020)), "--append")
    load(home, "c", numbered(8, record(1259900000030)))
    assert len(tickets(home)) == 3
