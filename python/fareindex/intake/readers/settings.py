"""What a user can say about files that do not speak for themselves."""

import datetime as dt
import hashlib
import json
from dataclasses import asdict, dataclass, field

from fareindex.intake.readers.booking_letters import BookingLetters


@dataclass(frozen=True)
class Mapping:
    """A mapping file's names and values, each under the contract's column."""

    kind: str | None = None  # if set, other kinds of file are read without the mapping
    columns: dict[str, str] = field(default_factory=dict)
    values: dict[str, dict[str, str]] = field(default_factory=dict)
    constants: dict[str, str] = field(default_factory=dict)

    def for_kind(self, kind: str) -> "Mapping":
        return self if self.kind in (None, kind) else Mapping()

    @property
    def digest(self) -> str | None:
        if self == Mapping():
            return None
        return hashlib.sha256(json.dumps(asdict(self), sort_keys=True).encode()).hexdigest()[:16]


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

    def as_text(self) -> dict[str, str]:
        given = vars(self) | {"mapping": self.mapping.digest, "booking_letters": self.booking_letters.digest}
        return {name: str(value) for name, value in given.items() if value is not None}
