"""Synthetic HOT and AIR files, from rows of the input contract, with an invented passenger in each."""

import datetime as dt
import itertools
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

Record = Sequence[dict[str, Any]]  # the rows of one ticket record, in order of flight
PERSONAL = {
    "surname": "QUILLFEATHER",
    "given name": "ZEBEDEE",
    "birth date": "17OCT71",
    "passport": "X4471190Z",
    "card": "4111111111111111",
    "frequent flyer": "QF77120034",
    "phone": "447700900123",
    "record locator": "KZW9QX",
}
NAME = f"{PERSONAL['surname']}/{PERSONAL['given name']} MR"
CABINS = {"first": "1", "business": "2", "economy": "3", "premium_economy": "4", None: ""}
CODES = {"sale": "TKTT", "exchange": "TKTT", "void": "CANX", "refund": "RFND"}


def hot_lines(records: Iterable[Record]) -> Iterator[str]:
    """A transmission with one file for each run of records that share a received_date, numbered by day."""
    for made, group in itertools.groupby(records, lambda rows: rows[0]["received_date"]):
        for number, (kind, rest) in enumerate(_hot_file(made, group), start=1):
            yield f"{kind[:3]}{number:08}{kind[3:]}{rest}".ljust(136) + "\n"


def _hot_file(made: dt.date, records: Iterable[Record]) -> Iterator[tuple[str, str]]:
    yield "BFH01", f"LON125230PROD{made:%y%m%d}0300GB{made.toordinal() % 10**5:06}"
    yield "BCH02", f"1211{made:%y%m%d}F{made:%y%m%d}"
    yield "BOH03", f"99999992{made:%y%m%d}GBP2"
    totals = Counter[str]()
    for number, rows in enumerate(records, start=1):
        first, serial = rows[0], f"{number % 10**6:06}"
        cents = round(100 * (first["price"] or 0)) * {"void": 0, "refund": -1}.get(first["transaction"], 1)
        totals[f"{first['currency']}2"] += cents
        body = list(_hot_transaction(rows, serial, _signed(cents, 11), f"{first['currency']}2"))
        yield "BKT06", f"{serial}  {len(body) + 1:03}125"
        yield from body
    for currency, cents in totals.items():
        yield "BFT99", f"LON00001{_signed(cents, 15)}".ljust(119) + currency


def _hot_transaction(rows: Record, serial: str, total: str, currency: str) -> Iterator[tuple[str, str]]:
    first, transaction = rows[0], rows[0]["transaction"]
    day = f"{first['received_date' if transaction == 'refund' else 'issue_date']:%y%m%d}"
    flights = rows if CODES[transaction] == "TKTT" else []
    for place in range(0, len(flights) or 1, 4):
        start = f"{day}{serial}{int(first['ticket_id']) + place // 4:013} 9"
        uses = ("F" * len(flights[place : place + 4])).ljust(4, "V")
        agent = f"{uses}{'CNJ' if place else '   '}99999992"
        yield "BKS24", f"{start}{agent:31}{CODES[transaction]:14}{PERSONAL['record locator']}/1A"
        if not place:
            yield "BKS30", f"{start}{total}".ljust(106) + f"{total}  {currency}"
            yield "BKS39", f"{start}I"
            yield "BKS46", f"{start}{'':32}NONREF {PERSONAL['passport']}"
        if transaction == "refund":
            yield "BKS45", f"{start}{'':19}1000{first['issue_date']:%y%m%d}"
        for coupon, row in enumerate(flights[place : place + 4], start=1):
            when = f"{row['departure_local']:%d%b%y%H%M}".upper() if row["departure_local"] else ""
            flight = f"{row['carrier']:3}{CABINS[row['cabin']]:1}{'101' if when else 'OPEN':5}"
            route = f"{coupon}O{'':10}{row['origin']:5}{row['destination']:5}"
            booking = f"{row['booking_class'] or '':2}{when:12}OK1PC{'SYNTHETIC':15}"
            yield "BKI63", f"{start}{route}{flight}{booking}{PERSONAL['frequent flyer']:20}ADT"
        if not place:
            yield "BAR64", start
            yield "BAR65", f"{start}{NAME:49}{PERSONAL['passport']:29}{PERSONAL['birth date']}ADT"
    if transaction == "exchange":
        yield "BKP84", f"{day}{serial}{'EX':10}{_signed(0, 11)}125990000000191200"
    yield "BKP84", f"{day}{serial}{'CCVI':10}{total}{PERSONAL['card']}"
    yield "BKP84", f"{day}{serial}{'CA':10}{_signed(0, 11)}"


def _signed(units: int, width: int) -> str:
    tens, last = divmod(abs(units), 10)
    return f"{tens:0{width - 1}}{('{ABCDEFGHI' if units >= 0 else '}JKLMNOPQR')[last]}"


def air_text(rows: Record) -> str:
    first, transaction = rows[0], rows[0]["transaction"]
    action = {"void": "MA", "refund": "RF"}.get(transaction, "7A")
    void_day = f"VOID{first['received_date']:%d%b}".upper() if transaction == "void" else ""
    lines = [
        f"AIR-BLK207;{action};;247;0100000001;GW0000001;001001",
        f"AMD 0100000001;1/1;{void_day:14}",
        f"MUC1A {PERSONAL['record locator']}001;0101;LONZZ2100;99999992",
    ]
    if transaction != "void":
        lines.append("D-" + ";".join([f"{first['received_date']:%y%m%d}"] * 3))
    if transaction == "refund":
        lines.append(f"RFDL;{first['issue_date']:%d%b%y};I".upper())
    if action == "7A":
        for number, row in enumerate(rows, start=1):
            letter, when = row["booking_class"] or "", f"{row['departure_local']:%d%b%H%M}".upper()
            flight = f"{row['carrier']:6}0101 {letter:2}{letter:2}{when} 2330 {when[:5]}"
            route = f"{number:03}O{row['origin']};SOMEWHERE;{row['destination']};ELSEWHERE"
            lines.append(f"H-{number:03};{route};{flight};OK01;HK01;M ;0;320;;;23K;;;ET;0200 ;N")
        total = f"{first['currency']}{first['price'] or 0:.2f}"
        lines.append(f"K-{'W' if transaction == 'exchange' else 'F'}{total:14}{';' * 12}{total:14};;;")
    lines += [
        f"I-001;01{NAME};;APLON {PERSONAL['phone']};;",
        f"FQV QF  FQTV-{PERSONAL['frequent flyer']};P1",
        f"SSR DOCS QF  HK1/P/GB/{PERSONAL['passport']}/GB/{PERSONAL['birth date']}/M//{NAME};P1",
        f"T-K{first['ticket_id'][:3]}-{first['ticket_id'][3:]}",
        f"FPCCVI{PERSONAL['card']}/0130",
        "ENDX",
    ]
    return "\r\n".join(lines) + "\r\n"
