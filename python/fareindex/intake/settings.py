"""What a user can say about files that do not speak for themselves."""

import datetime as dt
import hashlib
import json
import re
from dataclasses import asdict, dataclass, field
from pathlib import Path

from fareindex.intake.values.booking_letters import BookingLetters
from fareindex.intake.values.gazetteer import BUILT_IN, Gazetteer


@dataclass(frozen=True)
class Mapping:
    """A mapping file's names and values, each under the contract's column."""

    kind: str | None = None  # if set, other kinds of file are read without the mapping
    columns: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)
    file_name: str | None = None  # a regular expression whose named groups fill columns
    records: str | None = None  # the path to the records of a JSON document
    flights: str | None = None  # the path from such a record to its flights
    price_per: str | None = None  # passenger or party

    def named_by(self, path: Path) -> dict[str, str] | None:
        """The columns that a file's name fills, or None if it does not fit."""
        found = re.search(self.file_name, path.name) if self.file_name else None
        return {name: value for name, value in found.groupdict().items() if value} if found else None

    def for_kind(self, kind: str) -> "Mapping":
        return self if self.kind in (None, kind) else Mapping()

    @property
    def digest(self) -> str | None:
        if self == Mapping():
            return None
        # Deliveries keep this, so an entry that is not given must not change it.
        given = {name: value for name, value in asdict(self).items() if value is not None or name == "kind"}
        return hashlib.sha256(json.dumps(given, sort_keys=True).encode()).hexdigest()[:16]


@dataclass(frozen=True)
class Settings:
    search_date: dt.date | None = None
    currency: str | None = None
    day_first: bool | None = None
    decimal_mark: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    received_date: dt.date | None = None
    mapping: Mapping = field(default_factory=Mapping)
    booking_letters: BookingLetters = field(default_factory=BookingLetters)
    gazetteer: Gazetteer = BUILT_IN

    def as_text(self) -> dict[str, str]:
        given = vars(self) | {"mapping": self.mapping.digest, "booking_letters": self.booking_letters.digest}
        return {
            name: str(value) for name, value in given.items() if value is not None and name != "gazetteer"
        }
