"""A file of the user's figures as rows of text, by way of intake's readers, with a role for each column."""

import itertools
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import duckdb

from fareindex import sql
from fareindex.errors import InputError, printable
from fareindex.intake import detect
from fareindex.intake.formats import compressed, delimited, parquet, xlsx
from fareindex.intake.settings import Settings
from fareindex.intake.table import SHOWN_CURRENCY, WHITESPACE, Sheet, Source, Table
from fareindex.intake.values.limits import MIB
from fareindex.settlement.figures import headers
from fareindex.settlement.figures.headers import Header

MAX_BYTES, MAX_ROWS = 5 * MIB, 10_000


class Column(NamedTuple):
    name: str
    header: Header


class Row(NamedTuple):
    place: str  # such as "line 7"
    problem: str | None
    cells: dict[str, str]  # by role
    text: str  # all of its cells


@dataclass(frozen=True)
class Grid:
    source: Source
    columns: dict[str, Column]  # by role
    rows: list[Row]
    decimal_mark: str | None

    def error(self, row: Row, cause: str) -> InputError:
        return InputError(f"{self.source.path}, {row.place}: {cause}")


def read(path: Path, settings: Settings, content: str | None = None) -> Grid:
    """If `content` is given, it is the text of a CSV, and `path` only names it."""
    with _source(path, settings) as source:
        if content is None:
            table = _table(source)
        else:
            (file := source.scratch / "given").write_text(content, encoding="utf-8")
            table = delimited.read(source, file, native=False)
        places = _places(source, table)
        cells = ", ".join(f"c{place}::varchar" for place in range(len(table.headers)))
        found = source.connection.sql(
            f"select line, problem, {cells} from ({table.sql}) limit {MAX_ROWS + 1}"
        )
        records = found.fetchall()
    if len(records) > MAX_ROWS:
        raise source.error(f"it has over {MAX_ROWS:,} rows, which is the limit. Give a row for each period.")
    columns = {
        role: Column(printable(name), header)
        for role, place in places.items()
        if (header := headers.read(name := table.headers[place]))
    }
    around = {table.headers[place]: place for place in table.outer}
    for role in columns.keys() & {"yield", "revenue"}:
        if shown := around.get(f"{table.headers[places[role]]}.{SHOWN_CURRENCY}"):
            places[SHOWN_CURRENCY] = shown
    sheet = around.get("sheet", around.get("_sheet"))
    rows = []
    for line, problem, *raw in records:
        own = [(cell or "").strip(WHITESPACE).removeprefix("'") for cell in raw]
        place = f"{table.unit} {line}" + (f" of sheet {own[sheet]!r}" if sheet else "")
        text = " ".join(cell for number, cell in enumerate(own) if cell and number not in table.outer)
        # A row of the wrong width comes twice, the second time with an empty problem.
        if problem != "":
            rows.append(Row(place, problem, {role: own[at] for role, at in places.items()}, text))
    return Grid(source, columns, rows, table.decimal_mark)


@contextmanager
def _source(path: Path, settings: Settings) -> Iterator[Source]:
    """The readers' working files go when the reading ends."""
    with tempfile.TemporaryDirectory() as scratch, sql.connect() as connection:
        source = Source(path, settings, connection, Path(scratch), headers.plain_roles, pick=_pick)
        try:
            yield source
        except duckdb.Error as error:
            raise source.error(f"it cannot be read ({printable(str(error)[:200])}).") from None


def _table(source: Source) -> Table:
    if not source.path.is_file():
        raise source.error("there is no such file.")
    _check_size(source, source.path)
    _check_size(source, file := detect.prepare(source))
    start = compressed.head(file, 4096).lstrip(b"\xef\xbb\xbf \t\r\n")
    if start.startswith(detect.PARQUET):
        return parquet.read(source, file)
    if start.startswith(compressed.ZIP):
        return xlsx.read(source, file)
    if detect.JSON.match(start) or detect.XML.match(start):
        raise source.error("it is JSON, XML or a web page. Save the figures as CSV or xlsx.")
    return delimited.read(source, file, native=False)


def _check_size(source: Source, file: Path) -> None:
    if file.stat().st_size > MAX_BYTES:
        raise source.error(f"it is over {MAX_BYTES // MIB} MiB, which is the limit. Save the figures alone.")


def _pick(source: Source, sheets: list[Sheet]) -> list[Sheet]:
    """The tables that hold figures. Several, such as one for each year, must have the same columns."""
    fitting = [
        each for each in sheets if not headers.lacking(headers.roles(each.sample(source.apart()).headers))
    ]
    names = ", ".join(repr(each.name) for each in fitting)
    if len({each.shape for each in fitting}) > 1:
        raise source.error(f"each of {names} holds figures, in different columns. Choose one with --sheet.")
    if fitting:
        source.warn(f"of its {len(sheets)} tables, these were read: {names}.")
    return fitting or sheets[:1]


def _places(source: Source, table: Table) -> dict[str, int]:
    """The column of each role that is needed."""
    own = {place: name for place, name in enumerate(table.headers) if place not in table.outer}
    found = headers.roles(list(own.values()))
    if lacks := headers.lacking(found):
        listed = ", ".join(repr(name[:40]) for name in itertools.islice(own.values(), 12))
        has = "It has no header" if table.is_headless else f"Its columns are {listed}"
        raise source.error(f"it needs a column named {', and one named '.join(lacks)}. {has}.")
    needed = [next(role for role in headers.PERIODS if role in found)]
    needed += ["yield"] if "yield" in found else ["revenue", "km"]
    places = {}
    for role in [*needed, *(found & {"year", "currency"})]:
        rivals = {at: each for at, name in own.items() if (each := headers.read(name)) and each.role == role}
        best = [at for at, each in rivals.items() if each.is_plain] or list(rivals)
        if best[1:] and role in needed:
            names = " and ".join(repr(own[at][:40]) for at in best)
            raise source.error(f"{names} could each be its {role} column. Remove or rename all but one.")
        places[role] = best[0]
    return places
