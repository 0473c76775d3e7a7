"""How a kind of input is declared. Loading is generic over these declarations."""

from collections.abc import Mapping
from dataclasses import dataclass, field

# The forms that a value can take, and the DuckDB type in which each is stored.
STORED_TYPES = {
    "id": "varchar",  # text as written; refused if a spreadsheet has turned it into 1.25E+12
    "text": "varchar",  # text as written
    "code": "varchar",  # upper case
    "place": "varchar",  # the code of an airport or a city, or a name that the seeds give no one code for
    "airline": "varchar",  # a code, also from a name or a flight number
    "currency": "varchar",  # three letters
    "letter": "varchar",  # A to Z
    "word": "varchar",  # lower case
    "choice": "varchar",  # a key of the column's vocabulary
    "boolean": "boolean",
    "integer": "integer",
    "amount": "double",  # 0 to 1e12
    "positive": "double",  # above 0, up to 1e12
    "number": "double",  # 0 to 1e15, for share counts and volumes
    "date": "date",
    "clock": "timestamp",  # whole seconds
    "instant": "timestamp",  # microseconds
}
SET_ASIDE = "is_set_aside"


@dataclass(frozen=True)
class Column:
    name: str
    form: str  # a key of STORED_TYPES
    required: bool = False  # the column must exist
    filled: bool = False  # a blank is a bad value
    length: int | None = None  # of a code; other lengths are stored, with a warning
    # Other headers, best first. Case, spaces and punctuation do not count.
    aliases: tuple[str, ...] = ()
    # Each stored word, and its other spellings.
    vocabulary: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    # Words that mean a blank, in lower case, besides `null` and the like.
    blanks: tuple[str, ...] = ()
    # For a time: the integer column that takes its minutes east of UTC, if it is written with an offset.
    offset_column: str | None = None
    # For a time that may come in two columns: the headers of each. A mapping file uses the first.
    date_headers: tuple[str, ...] = ()
    time_headers: tuple[str, ...] = ()
    may_be_untimed: bool = False  # for a time: a date alone will do
    may_be_month: bool = False  # for a date: a month alone will do, and stands for its first day
    currency_column: str | None = None  # for an amount: the column that a sign in it must agree with

    @property
    def headers(self) -> tuple[str, ...]:
        return (self.name, *self.aliases, *self.date_headers, *self.time_headers)


@dataclass(frozen=True)
class Kind:
    name: str  # also the name of its file or folder in an input folder
    columns: tuple[Column, ...]
    date_column: str | None = None  # gives a delivery's first and last date
    # The columns that identify a record of several rows, its id first. A bad row takes the record with it.
    record_key: tuple[str, ...] = ()
    # Rows of one file that share these columns must agree on the others.
    unique_key: tuple[str, ...] = ()
    adds_up: bool = False  # rows have no identity, so a file that is saved in two ways must count once
    strict: bool = False  # any bad row refuses the file
    label_columns: tuple[str, ...] = ()  # name a bad row in messages, such as its ticker and date
    file_name_column: str | None = None  # a file without this column takes it from its own name

    @property
    def has_fares(self) -> bool:
        return any(column.currency_column for column in self.columns)

    @property
    def mappable_names(self) -> list[str]:
        """The names that a mapping file can give a header for."""
        return [name for c in self.columns for name in (c.name, *c.date_headers[:1], *c.time_headers[:1])]

    @property
    def stored_columns(self) -> dict[str, str]:
        stored = {column.name: STORED_TYPES[column.form] for column in self.columns}
        return stored | ({SET_ASIDE: "boolean"} if self.record_key else {})
