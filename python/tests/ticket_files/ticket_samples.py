"""Small synthetic HOT and AIR files, and ways to edit them."""

import csv
import datetime as dt
import io

from benchmarks.ticket_writers import air_text, hot_lines
from readers.samples import exported

ISSUED = dt.date(2024, 12, 10)
NUMBER = "1259900000010"


def record(ticket_id=NUMBER, stops="LHR JFK LHR", **changes):
    """A trip that starts on 28 December, with a flight every three days."""
    airports = stops.split()
    whole = {"ticket_id": str(ticket_id), "issue_date": ISSUED, "received_date": ISSUED}
    whole |= {"transaction": "sale", "price": 604.33, "currency": "GBP"}
    whole |= {"carrier": "BA", "booking_class": "T", "cabin": None}
    return [
        whole
        | {"origin": airports[n], "destination": airports[n + 1]}
        | {"departure_local": dt.datetime(2024, 12, 28, 8, 25) + dt.timedelta(days=3 * n)}
        | changes
        for n in range(len(airports) - 1)
    ]


def hot(*records):
    return "".join(hot_lines(records or [record()]))


def air(*records):
    return "".join(map(air_text, records or [record()]))


def put(text, kind, position, value, which=0):
    """A HOT file with `value` at the handbook's position in a record of this type."""
    lines = text.splitlines(keepends=True)
    at = [n for n, line in enumerate(lines) if line[:3] + line[11:13] == kind][which]
    lines[at] = lines[at][: position - 1] + value + lines[at][position - 1 + len(value) :]
    return "".join(lines)


def stored(workspace, name="tickets"):
    return list(csv.DictReader(io.StringIO(exported(workspace, name))))


EVERY_KIND = [
    record(),
    record(1259900000020, "MAN LHR SFO LAX ORD LHR MAN", currency="EUR"),
    record(1259900000030, transaction="exchange", price=0),
    record(1259900000040, transaction="refund"),
    record(transaction="void"),
]
FILES = {"HOT": hot(*EVERY_KIND), "AIR": air(*EVERY_KIND)}
