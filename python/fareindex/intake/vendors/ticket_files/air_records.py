"""The frame of an AIR file: records from AIR-BLK to END or ENDX, each with its passengers."""

import re
from collections.abc import Iterator
from typing import NamedTuple, TextIO

from fareindex.intake.vendors.ticket_files import streams
from fareindex.intake.vendors.ticket_files.rows import Tally
from fareindex.intake.vendors.ticket_files.ticket import DamageError, FileFaultError

HEADER = re.compile(r"AIR-BLK(\d{3});(\w\w);", re.ASCII)
# The lines that are read. All others are dropped at once.
TAG = re.compile(r"[DHXKIT]-|K[SN]-|AMDR?|RFD(?=[A-Z];)|FO(?=\d{3})")
OLD_LEVEL = "records of level 206, which are read as level 207, though no real one has been tried"
LONGEST = 100_000  # lines in a record
Lines = dict[str, list[str]]  # by their tags


class Record(NamedTuple):
    line: int
    action: str
    shared: Lines
    passengers: list[tuple[int, Lines]]  # each with its first line's number


def field(line: str, index: int) -> str:
    fields = line.split(";", index + 1)
    return fields[index] if index < len(fields) else ""


def records(text: TextIO, tally: Tally) -> Iterator[Record]:
    record: Record | None = None
    continued: str | None = None  # the action of a record whose next part may come with no header
    for number, line in streams.lines(text):
        if line.startswith("AIR-BLK"):
            if record:
                break
            record = Record(number, _action(number, line, tally), {}, [])
            continue
        if record is None:
            if not (continued and line.startswith("AMD")):
                raise DamageError(f"line {number} is in no record that starts with AIR-BLK")
            record = Record(number, continued, {}, [])
        if line in ("END", "ENDX"):
            yield record
            continued = record.action if line == "END" else None
            record = None
        elif number - record.line > LONGEST:
            break
        elif tag := TAG.match(line):
            if tag[0] == "I-":
                record.passengers.append((number, {}))
            lines = record.passengers[-1][1] if record.passengers else record.shared
            lines.setdefault(tag[0], []).append(line)
    if record:
        raise DamageError(f"the record at line {record.line} does not end with END or ENDX")


def _action(number: int, line: str, tally: Tally) -> str:
    header = HEADER.match(line)
    if not header:
        raise DamageError(f"line {number}: the record's header cannot be read")
    if header[1] == "206":
        tally[OLD_LEVEL] += 1
    elif header[1] != "207":
        raise FileFaultError(
            f"line {number}: it is Amadeus AIR of level {header[1]}, and only levels 206 and 207 can be read."
        )
    return header[2]
