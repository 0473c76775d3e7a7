"""The frame of a HOT file: its records, its transactions, and the counts and totals that prove it whole.

A slice [a:b] is the handbook's positions a+1 to b.
"""

import datetime as dt
import functools
import re
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple, TextIO

from fareindex.intake.vendors.ticket_files import ticket
from fareindex.intake.vendors.ticket_files.rows import FileNumber, Tally
from fareindex.intake.vendors.ticket_files.ticket import BadFieldError, DamageError, FileFaultError

WIDTH = 136
FILLER = " \0\x1a"
# The last character of an amount is both its last digit and its sign.
LAST_DIGITS = {
    letter: (digit, sign)
    for letters, sign in (("{ABCDEFGHI", 1), ("0123456789", 1), ("}JKLMNOPQR", -1))
    for digit, letter in enumerate(letters)
}
OUTSIDE_TRANSACTIONS = {"BFH", "BCH", "BOH", "BOT", "BCT", "BFT"}
TEST_FILES = "file headers that are not marked PROD, as a test's are"


class Transaction(NamedTuple):
    number: int  # of its first record
    received_date: dt.date
    records: list[tuple[str, str]]  # each with its type, such as BKS24


def transactions(text: TextIO, tally: Tally) -> Iterator[Transaction]:
    """Each transaction. The file is only known to be whole when the last has been taken."""
    part: _Part | None = None
    current: Transaction | None = None
    number = running = 0
    for number, record in enumerate(records(text), start=1):
        kind = record[:3] + record[11:13]
        running = 1 if kind == "BFH01" and record[3:11] == "00000001" else running + 1
        if kind == "BFH01":
            if part:
                part.check_totals(number - 1)
            part = _Part(number, record, tally)
        if part is None:
            raise DamageError("it does not start with a HOT file's header, BFH01")
        if record[3:11] != f"{running:08}":
            fault = f"does not have the running number {running}"
            if not record[3:13].isdigit():
                fault = f"is no HOT record, or the one before it is not {WIDTH} characters long"
            raise DamageError(f"record {number} {fault}")
        if kind == "BKT06" or record[:3] in OUTSIDE_TRANSACTIONS:
            if current:
                yield _counted(current)
            current = Transaction(number, part.made, []) if kind == "BKT06" else None
        if current:
            current.records.append((kind, record))
            if len(current.records) > 999:
                _counted(current)
        elif kind in ("BKS24", "BKS30", "BKI63"):
            raise DamageError(f"record {number} belongs to no transaction")
        if part.header and kind != "BFH01":
            part.note_number(record if kind == "BCH02" else " " * WIDTH, tally)
        if kind in ("BKS30", "BFT99"):
            part.add(number, kind, record)
        part.is_closed = kind == "BFT99" or (part.is_closed and current is None)
    if part:
        part.check_totals(number)


def records(text: TextIO) -> Iterator[str]:
    """Records of full width, whether or not lines end, and whether or not their blanks were trimmed."""
    for line in iter(functools.partial(text.readline, WIDTH * 1024), ""):
        line = line.rstrip("\n")
        if len(line) == WIDTH and line[0] == "B":
            yield line
            continue
        line = line.lstrip("\ufeff")
        for start in range(0, len(line), WIDTH):
            if (record := line[start : start + WIDTH]).strip(FILLER):
                yield record.ljust(WIDTH)


def minor_units(text: str) -> int:
    if text.isspace():
        return 0
    if text[-1] not in LAST_DIGITS or not (text.isascii() and text[:-1].isdigit()):
        raise BadFieldError("its total cannot be read")
    digit, sign = LAST_DIGITS[text[-1]]
    return sign * (int(text[:-1]) * 10 + digit)


def currency_of(record: str) -> str | None:
    """The ISO code and the number of decimals, such as EUR2."""
    return ticket.shaped(record[132:136], r"[A-Z]{3}\d", "currency")


def amount(units: int, currency: str) -> str:
    return f"{Decimal(units).scaleb(-int(currency[3])):f}"


def _counted(transaction: Transaction) -> Transaction:
    count = len(transaction.records)
    if transaction.records[0][1][21:24] != f"{count:03}":
        raise DamageError(
            f"the transaction at record {transaction.number} has {count} records, which is not the number "
            f"that it states"
        )
    return transaction


class _Part:
    """From a file header to its totals. One transmission may hold several."""

    def __init__(self, number: int, header: str, tally: Tally) -> None:
        if not re.fullmatch(r"23\d", header[19:22]):
            raise FileFaultError(
                f"it is BSP HOT of {_revision(header)}, and only revision 23 can be read. "
                "Ask your settlement plan for that."
            )
        try:
            self.made = ticket.stated_date(header[26:32], "date")
        except BadFieldError as error:
            raise FileFaultError(f"record {number}, the file's header: {error}.") from None
        if header[22:26] != "PROD":
            tally[TEST_FILES] += 1
        self.header = header
        self.documents, self.stated = Counter[str](), Counter[str]()
        self.is_closed = False

    def note_number(self, cycle: str, tally: Tally) -> None:
        """The file's sequence number runs apart for each frequency, which its first cycle's header gives."""
        header, self.header = self.header, ""
        if found := re.fullmatch(
            r"(\w{3})(\w{3}).{3}(.{4}).{6}(.{4})(\w\w)(?!0{6})(\d{6})", header[13:44], re.A
        ):
            series = f"{found[1]} {found[5]} for airline {found[2]}" + " (test)" * (found[3] != "PROD")
            file = FileNumber(series, cycle[23], int(found[6]))
            made = f"{self.made} {found[4]}"
            if tally.files.setdefault(file, made) != made:
                raise FileFaultError(f"it holds two versions of HOT file {file.number}. Load only the later.")

    def add(self, number: int, kind: str, record: str) -> None:
        sums, total = (self.documents, record[119:130]) if kind == "BKS30" else (self.stated, record[21:36])
        try:
            if units := minor_units(total):
                if not (currency := currency_of(record)):
                    raise BadFieldError("its total has no currency")
                sums[currency] += units
        except BadFieldError as error:
            raise DamageError(f"record {number}: {error}") from None

    def check_totals(self, last: int) -> None:
        if not self.is_closed:
            raise DamageError(f"it breaks off at record {last}, with no totals (BFT99)")
        for currency in sorted(self.documents.keys() | self.stated.keys()):
            if self.documents[currency] != self.stated[currency]:
                raise DamageError(
                    f"its documents add up to {amount(self.documents[currency], currency)} {currency[:3]}, "
                    f"but its totals at record {last} say {amount(self.stated[currency], currency)}"
                )


def _revision(header: str) -> str:
    """The number stands just before PROD or TEST, which older revisions have further right."""
    found = re.search(r"(\d\d)(\d)(?:PROD|TEST)", header[17:30], re.ASCII)
    found = found or re.fullmatch(r"(\d\d)(\d)", header[19:22], re.ASCII)
    return f"revision {found[1]}.{found[2]}" if found else "an unknown revision"
