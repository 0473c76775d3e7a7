"""Tickets as rows of the input contract, and what the user is told about them."""

import datetime as dt
import json
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import NamedTuple

from fareindex.intake.table import Row, Source, Table, table_of_rows
from fareindex.intake.vendors.ticket_files.ticket import Coupon, Ticket

HEADERS = [
    *("ticket_id", "issue_date", "received_date", "source", "transaction", "price", "currency", "flight_seq"),
    *("origin", "destination", "departure_local", "is_untimed", "cabin", "carrier", "booking_class", "mode"),
]
# Given as typed values, so that no option meant for a spreadsheet can change how they are read.
TYPES = {
    "issue_date": "date",
    "received_date": "date",
    "price": "double",
    "flight_seq": "integer",
    "departure_local": "timestamp",
    "is_untimed": "boolean",
}
INFANTS = "tickets of infants with no seat, which are left out"
DEFAULT_CABIN = (
    "flights with no stated cabin, which took the default for their booking letter (airlines differ, so "
    "check yours, and give its own letters in the seed booking_letters.csv)"
)
OWN_CABIN = "flights with no stated cabin, which took it from your own booking letters"
MEMORY = "1GiB"  # beyond which the rows of a large file wait on the disk
NO_FLIGHTS = (Coupon(),)
FILE_NUMBERS = "hot_files"  # the entry of a delivery's settings that lists them


class FileNumber(NamedTuple):
    series: str  # the settlement plan, airline and country
    frequency: str
    number: int


class Tally(Counter[str]):
    """How often each thing happened that the user should know of, and what later HOT files will need."""

    def __init__(self) -> None:
        self.files: dict[FileNumber, str] = {}  # with when each was made
        self.other_numbers: list[tuple[str, dt.date | None, str | None]] = []

    def report(self, source: Source) -> None:
        if self.files:
            source.used[FILE_NUMBERS] = json.dumps([[*file, made] for file, made in self.files.items()])
        for what, count in self.items():
            source.warn(f"{what}: {count:,}.")


def rows_of(source: Source, tickets: Iterable[Ticket], tally: Tally) -> Iterator[Row]:
    letters = source.settings.booking_letters
    for ticket in tickets:
        dates = (date.isoformat() if date else None for date in (ticket.issue_date, ticket.received_date))
        whole = (ticket.ticket_id, *dates, ticket.source, ticket.transaction, ticket.price, ticket.currency)
        for number, coupon in enumerate(ticket.coupons or NO_FLIGHTS, start=1):
            cabin = coupon.cabin
            if not cabin and coupon.booking_class:
                cabin, is_own = letters.cabin(coupon.carrier, coupon.booking_class)
                tally[OWN_CABIN if is_own else DEFAULT_CABIN] += 1
                if "booking_letters" not in source.used:
                    source.setting("booking_letters")
            flight = (
                str(number),
                coupon.origin,
                coupon.destination,
                f"{coupon.date} {coupon.time or '00:00:00'}" if coupon.date else None,
                "true" if coupon.date and not coupon.time else None,
                cabin,
                coupon.operating_carrier or coupon.carrier,
                coupon.booking_class,
                coupon.mode,
            )
            yield ticket.line, ticket.problem, whole + flight


def table_of(source: Source, format: str, rows: Iterable[Row], unit: str) -> Table:
    source.connection.execute(f"set memory_limit = '{MEMORY}'")
    table = table_of_rows(source, format, HEADERS, rows, unit=unit, kind="tickets")
    types = {HEADERS.index(name): type for name, type in TYPES.items()}
    casts = ", ".join(f"c{index}::{type} as c{index}" for index, type in types.items())
    return replace(table, sql=f"select * replace ({casts}) from ({table.sql})", types=types)
