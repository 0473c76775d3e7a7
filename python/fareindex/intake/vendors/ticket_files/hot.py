"""IATA's BSP HOT, revision 23: what a settlement plan reports to an airline.

A slice [a:b] is the handbook's positions a+1 to b.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import TextIO

from fareindex.intake.vendors.offer import mode_of
from fareindex.intake.vendors.ticket_files import hot_records, ticket
from fareindex.intake.vendors.ticket_files.hot_records import Transaction
from fareindex.intake.vendors.ticket_files.rows import INFANTS, Tally
from fareindex.intake.vendors.ticket_files.ticket import BadFieldError, Coupon, Ticket

NAME, UNIT = "BSP HOT 23", "record"
RECORD = r"B(?:FH|CH|OH|KT|KS|KI|AR|MD|KF|CC|CX|KP|OT|CT|FT)\d{10}(?![,;\t|\"])"
# Also a file that has lost its start, which no other reader may quote.
SIGN = re.compile(rf"\A\s*BFH\d{{8}}01(?![,;\t|])|{RECORD}(?:.{{123}}|.*\n+){RECORD}")
CABINS = {"1": "first", "2": "business", "4": "premium_economy", **dict.fromkeys("356", "economy")}
EXTRAS = {"EMDA", "EMDS"}
ACCOUNTING = {"ADMA", "ACMA", "ADMD", "ACMD", "ADNT", "ACNT", "SPCR", "SPDR", "SSAC", "SSAD"}
NET_FARES = (
    "tickets reported net, whose price is the document's total, though the passenger may have paid less"
)
NO_COUPON = "refunds of no coupon, as for a downgrade, which leave their ticket as it was"
UNRELATED = "refunds of unrelated tickets, which state one issue date, so that some may not meet their sale"


def recognises(start: str) -> bool:
    return bool(SIGN.search(start))


def tickets(text: TextIO, tally: Tally) -> Iterator[Ticket]:
    for transaction in hot_records.transactions(text, tally):
        found = tickets_of(transaction, tally)
        yield from found
        if not found or found[0].transaction in ("sale", "exchange"):
            _note_other_numbers(transaction, found[0].ticket_id if found else None, tally)


def _note_other_numbers(transaction: Transaction, ticket_id: str | None, tally: Tally) -> None:
    for kind, record in transaction.records:
        if kind == "BKS24" and record[25:38] != ticket_id and record[71:75] in ("TKTT", *EXTRAS):
            with suppress(BadFieldError):
                other = _identified(Ticket(0, ""), "sale", record, record[13:19])
                tally.other_numbers.append((other.ticket_id or "", other.issue_date, ticket_id))


def tickets_of(transaction: Transaction, tally: Tally) -> list[Ticket]:
    found: dict[str, list[str]] = {}
    for kind, record in transaction.records:
        found.setdefault(kind, []).append(record)
    known = Ticket(transaction.number, "settlement", received_date=transaction.received_date)
    if "BKS24" not in found:
        return [known._replace(problem="the transaction has no document (BKS24)")]
    document = found["BKS24"][0]
    code = document[71:75]
    try:
        if code == "TKTT":
            known = _identified(known, "sale", document, document[13:19])
            return _sale(known, transaction, found, tally)
        if code == "CANX":
            return [_identified(known, "void", each, each[13:19]) for each in found["BKS24"]]
        if code in ("RFND", "RFNC"):
            return _refunds(known, found, tally)
    except BadFieldError as error:
        return [known._replace(problem=str(error))]
    name = code if code in EXTRAS | ACCOUNTING else "an unknown code"
    tally[f"documents that are no tickets ({name}), which are passed over"] += 1
    return []


def _identified(known: Ticket, transaction: str, record: str, issued: str) -> Ticket:
    number = record[25:39].rstrip()
    if not (len(number) == 13 and number.isascii() and number.isdigit()):
        raise BadFieldError("its ticket number cannot be read")
    issue_date = (ticket.date if transaction == "refund" else ticket.stated_date)(issued, "issue date")
    return Ticket(known.line, known.source, transaction, number, issue_date, known.received_date)


def _refunds(known: Ticket, found: dict[str, list[str]], tally: Tally) -> list[Ticket]:
    """A refund is dated by its own day. The tickets that it refunds, and their issue date, are in BKS45."""
    if "BKS45" not in found:
        return [_identified(known, "refund", found["BKS24"][0], "")]
    is_reversal = found["BKS24"][0][71:75] == "RFNC"
    named = [record for record in found["BKS45"] if is_reversal or record[59:63] != "0000"]
    if not named:
        tally[NO_COUPON] += 1
        return []
    refunds = [_identified(known, "refund", record, record[63:69]) for record in named]
    numbers = {int(each.ticket_id or 0) for each in refunds}
    if max(numbers) - min(numbers) >= len(numbers) and len({each.issue_date for each in refunds}) == 1:
        tally[UNRELATED] += 1
    return refunds


def _sale(known: Ticket, transaction: Transaction, found: dict[str, list[str]], tally: Tally) -> list[Ticket]:
    if any(record[85:87] == "NS" for record in found.get("BKI63", ())) or any(
        record[125:128] == "INF" for record in found.get("BAR65", ())
    ):
        tally[INFANTS] += 1
        return []
    is_exchange = any(record.startswith("EX", 25) for record in found.get("BKP84", ()))
    price = currency = None
    if "BKS30" in found:
        total = hot_records.minor_units(found["BKS30"][0][119:130])
        if total < 0 and not is_exchange:
            raise BadFieldError("it is a sale with a negative total")
        if currency := hot_records.currency_of(found["BKS30"][0]):
            price = hot_records.amount(total, currency) if total >= 0 else None
    coupons = _coupons(transaction)
    if found["BKT06"][0][19:21] == "NR":
        tally[NET_FARES] += 1
    return [
        known._replace(
            transaction="exchange" if is_exchange else "sale",
            coupons=coupons,
            price=price,
            currency=currency and currency[:3],
        )
    ]


def _coupons(transaction: Transaction) -> list[Coupon]:
    """The flights of a ticket and its conjunction tickets. One that is announced but not given is blank."""
    documents: list[tuple[str, dict[str, Coupon]]] = []
    for kind, record in transaction.records:
        if kind == "BKS24":
            if (record[44:47] == "CNJ") != bool(documents):
                raise BadFieldError("its documents are not one ticket and its conjunction tickets")
            documents.append((record[40:44], {}))
        elif kind == "BKI63":
            if not documents or record[40] not in "1234" or record[40] in documents[-1][1]:
                raise BadFieldError("its coupon numbers cannot be read")
            documents[-1][1][record[40]] = _coupon(record)
    coupons = []
    for uses, given in documents:
        for number, use in zip("1234", uses, strict=True):
            coupon = given.get(number)
            if use not in "FSV ":
                raise BadFieldError("its coupon letters cannot be read")
            if use == "F" or (coupon and use == " "):
                coupons.append(coupon or Coupon())
            elif coupon and coupon.date:
                raise BadFieldError("it has a flight on a coupon that is marked as none")
    return coupons


def _coupon(record: str) -> Coupon:
    is_open = record[66:71].strip() in ("OPEN", "")
    return Coupon(
        ticket.place(record[52:57]),
        ticket.place(record[57:62]),
        ticket.carrier(record[62:65]),
        ticket.booking_class(record[71:73]),
        None if is_open else ticket.date(record[73:80], "departure date"),
        None if is_open else ticket.clock(record[80:85]),
        CABINS.get(record[65]),
        mode_of(record[129:132]),
    )
