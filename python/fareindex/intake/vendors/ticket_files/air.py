"""Amadeus AIR, level 207: what Amadeus sends an agency's back office for each ticketing action."""

import datetime as dt
import re
from collections.abc import Iterator
from typing import TextIO

from fareindex.intake.vendors.offer import mode_of
from fareindex.intake.vendors.ticket_files import air_records, ticket
from fareindex.intake.vendors.ticket_files.air_records import Lines, Record, field
from fareindex.intake.vendors.ticket_files.rows import INFANTS, Tally
from fareindex.intake.vendors.ticket_files.ticket import BadFieldError, Coupon, Ticket

NAME, UNIT = "Amadeus AIR", "line"
FRAME = re.compile(r"^[^\w\n]*AIR-BLK|\0AIR-BLK\d|^ENDX *$", re.MULTILINE)
INNER_LINE = re.compile(
    r"^(?:(MUC1A )|(AMDR? ?\d+;)|(H-\d{3};)|(I-\d{3};)|(T-[A-Z]\d{3}-)|(SSR [A-Z]{4} ))", re.MULTILINE
)
ISSUE, INVOICE, VOID, REFUND = "7A", "IB", "MA", "RF"
TRANSACTIONS = {ISSUE: "sale", INVOICE: "sale", VOID: "void", REFUND: "refund"}
TICKET_NUMBER = re.compile(r"T-[A-Z](\d{3})-(\d{10})(?!\d)", re.ASCII)
TOTAL = re.compile(r"([A-Z]{3}) *(\d{1,12}(?:\.\d{1,4})?)", re.ASCII)
FARES = ("K-", "KS-", "KN-")  # the published, selling and net fare, best first
EXCHANGE_FARES = ("R", "Y", "W")
# A flight can be dated a little before the one it follows, or before its ticket, across the date line.
BEFORE_ISSUE, BEFORE_LAST_FLIGHT = dt.timedelta(days=2), dt.timedelta(days=1)
INVOICED = "tickets read from an invoice (IB), whose issue date is inferred and whose fare may be inexact"
RESENT = "tickets read from a retransmission (AMDR), whose issue date is inferred"
NET_FARES = (
    "tickets with only a net fare (KN-), which is their price, though the passenger may have paid more"
)
OTHER_RECORDS = "records that are no ticketing, which are passed over"
NO_TICKET = "passengers with no ticket, who are passed over"


def recognises(start: str) -> bool:
    """Also a piece of a file, which no other reader may quote. One kind of line may be a table's ids."""
    return bool(FRAME.search(start)) or len({each.lastindex for each in INNER_LINE.finditer(start)}) > 1


def tickets(text: TextIO, tally: Tally) -> Iterator[Ticket]:
    for record in air_records.records(text, tally):
        if record.action not in TRANSACTIONS:
            tally[OTHER_RECORDS] += 1
        elif not record.passengers:
            yield Ticket(record.line, "direct", problem="the record has no passenger")
        else:
            for line, own in record.passengers:
                yield from _passenger(record, Ticket(line, "direct", TRANSACTIONS[record.action]), own, tally)


def _passenger(record: Record, known: Ticket, own: Lines, tally: Tally) -> list[Ticket]:
    if "T-" not in own:
        tally[NO_TICKET] += 1
        return []
    if "(INF)" in field(own["I-"][0], 1):
        tally[INFANTS] += 1
        return []
    try:
        numbers = list(dict.fromkeys(map(_ticket_number, own["T-"])))
        known = known._replace(ticket_id=numbers[0])
        is_one_ticket = all(int(number) == int(numbers[0]) + place for place, number in enumerate(numbers))
        if known.transaction != "sale":
            cancelled = (_void if record.action == VOID else _refund)(record.shared, known)
            return [
                cancelled._replace(ticket_id=number) for number in numbers[: 1 if is_one_ticket else None]
            ]
        if not is_one_ticket:
            raise BadFieldError("its passenger has several tickets, and which flights each holds is not said")
        if own.keys() & {"H-", *FARES}:
            raise BadFieldError("its passenger has flights or a fare apart from the record's")
        dates = record.shared.get("D-", [""])[0]
        is_repeat = record.action == INVOICE or "AMDR" in record.shared
        known = known._replace(
            issue_date=ticket.stated_date(field(dates, 1 if is_repeat else 2), "issue date"),
            received_date=ticket.stated_date(field(dates, 2), "date"),
        )
        sale = _priced(record.shared, known, "FO" in own or "FO" in record.shared, tally)
        sale = sale._replace(coupons=_coupons(record.shared, known), is_repeat=is_repeat)
    except BadFieldError as error:
        return [known._replace(problem=str(error))]
    if is_repeat:
        tally[INVOICED if record.action == INVOICE else RESENT] += 1
    return [sale]


def _ticket_number(line: str) -> str:
    """That of the first ticket, if conjunction tickets follow."""
    if found := TICKET_NUMBER.match(line):
        return found[1] + found[2]
    raise BadFieldError("its ticket number cannot be read")


def _void(shared: Lines, known: Ticket) -> Ticket:
    """A void states no issue date, and as a rule no year."""
    if "D-" in shared:
        return known._replace(received_date=ticket.stated_date(field(shared["D-"][0], 2), "date"))
    day = field((shared.get("AMD") or shared.get("AMDR", [""]))[0], 2).strip().removeprefix("VOID")
    return known._replace(void_day=ticket.day_of_year(day, "date"))


def _refund(shared: Lines, known: Ticket) -> Ticket:
    return known._replace(
        issue_date=ticket.date(field(shared.get("RFD", [""])[0], 1), "issue date"),
        received_date=ticket.stated_date(field(shared.get("D-", [""])[0], 2), "date"),
    )


def _priced(shared: Lines, known: Ticket, is_exchange: bool, tally: Tally) -> Ticket:
    fares = ((tag, line.removeprefix(tag)) for tag in FARES for line in shared.get(tag, ()))
    tag, fare = next((each for each in fares if each[1].strip("; ")), ("", ""))
    is_exchange = is_exchange or fare.startswith(EXCHANGE_FARES)
    total = TOTAL.fullmatch(field(fare, 12).strip())
    if fare and not total and not is_exchange:
        raise BadFieldError("its total cannot be read")
    if tag == "KN-" and not is_exchange:
        tally[NET_FARES] += 1
    return known._replace(
        transaction="exchange" if is_exchange else "sale",
        currency=total[1] if total else None,
        price=total[2] if total else None,
    )


def _coupons(shared: Lines, known: Ticket) -> list[Coupon]:
    """The ticketed segments, without surface gaps. Each date takes its year from the one before."""
    assert known.issue_date
    operators = {field(line, 0)[2:]: field(line, 5)[:6] for line in shared.get("X-", ())}
    coupons, earliest = [], known.issue_date - BEFORE_ISSUE
    for line in shared.get("H-", ()):
        flight = field(line, 5)
        if flight.strip() == "VOID":
            continue
        if open_flight := re.search(r"OPEN *([A-Z](?![A-Z]))?", flight):
            carrier, letter, date, time = flight[: open_flight.start()][:6], open_flight[1] or "", None, None
        else:
            carrier, letter, time = flight[:6], flight[11:13], ticket.clock(flight[20:25])
            date = ticket.day_of_year(flight[15:20], "departure date").first_from(earliest)
            earliest = date - BEFORE_LAST_FLIGHT
        coupons.append(
            Coupon(
                ticket.place(field(line, 1)[4:7]),
                ticket.place(field(line, 3)),
                ticket.carrier(carrier),
                ticket.booking_class(letter),
                date,
                time,
                mode=mode_of(field(line, 10).strip()),
                operating_carrier=ticket.carrier(operators.get(field(line, 0)[2:], "")),
            )
        )
    return coupons
