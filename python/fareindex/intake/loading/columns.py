"""Matching a table's headers to the columns of a kind."""

import functools
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from fareindex.intake.readers.detect import is_layout_header
from fareindex.intake.readers.settings import Mapping
from fareindex.intake.readers.table import OPTIONS, Source, Table, header_key, trimmed
from fareindex.sql import literal
from fareindex.workspace.contract import KINDS
from fareindex.workspace.kinds import Column, Kind


@dataclass(frozen=True)
class Cell:
    """Where one of the contract's columns comes from."""

    column: Column
    sql: str
    origin: str  # for people
    type: str = "varchar"


@dataclass
class Match:
    kind: Kind
    cells: dict[str, Cell] = field(default_factory=dict)
    taken: set[int] = field(default_factory=set)  # positions in the table
    faults: list[str] = field(default_factory=list)

    @property
    def missing(self) -> list[str]:
        return [
            column.name for column in self.kind.columns if column.required and column.name not in self.cells
        ]


def header_score(mapping: Mapping, cells: Sequence[str]) -> int:
    known = _known_headers() | {header_key(header) for header in mapping.columns.values() if header}
    return len(
        {cell for cell in cells if len(cell) < 400 and (header_key(cell) in known or is_layout_header(cell))}
    )


@functools.cache
def _known_headers() -> set[str]:
    columns = [column for kind in KINDS.values() for column in kind.columns]
    headers = [name for c in columns for name in (c.name, *c.aliases, *c.date_headers, *c.time_headers)]
    return {header_key(header) for header in headers}


def choose(source: Source, table: Table, named_kind: str | None) -> Match:
    """The kind that the headers fit. The name of the file or its folder settles a tie."""
    mapping = source.settings.mapping
    matches = [
        _match(table, kind, Mapping() if table.kind else mapping.for_kind(kind.name))
        for kind in KINDS.values()
        if table.kind in (None, kind.name)
    ]

    def rank(match: Match) -> tuple[bool, bool, int, int]:
        kind = match.kind
        suppliable = {*OPTIONS, *mapping.for_kind(kind.name).constants}
        if kind.name == named_kind or len(match.taken) > 2:
            suppliable.add(kind.file_name_column or "")
        lacking = set(match.missing) - suppliable
        return not lacking, kind.name == named_kind, len(match.taken), -len(lacking)

    match = max(matches, key=rank)
    if match.faults:
        raise source.error(match.faults[0])
    _supply(source, table, match)
    if match.missing:
        raise _incomplete(source, table, match, named_kind)
    price = match.cells.get("price")
    if (
        price
        and header_key(price.origin) in ("fare", "fareamount")
        and table.cell("tax", "taxes", "tax amount")
    ):
        source.warn(
            f"the price is read from {price.origin!r}, and its taxes are not added. It should be the total."
        )
    return match


def _match(table: Table, kind: Kind, mapping: Mapping) -> Match:
    match = Match(kind)
    keys = [header_key(header) for header in table.headers]
    # In a folder, a mapping that names no kind is not meant for a file with none of its headers.
    own = [header for name, header in mapping.columns.items() if header and name in kind.mappable_names]
    if own and not mapping.kind and not any(header_key(header) in keys for header in own):
        mapping = replace(mapping, columns={})
    for column in kind.columns:
        if mapping.columns.get(column.name) == "" and not column.required:
            continue
        whole = _find(table, match, mapping, (column.name, *column.aliases))
        parts = [whole]
        if column.time_headers and (whole is None or keys[whole] != header_key(column.name)):
            date, time = (
                _find(table, match, mapping, each) for each in (column.date_headers, column.time_headers)
            )
            if time is not None or whole is None:
                parts = [whole if date is None else date, time]
        if positions := list(dict.fromkeys(part for part in parts if part is not None)):
            match.taken.update(positions)
            match.cells[column.name] = _cell(table, column, positions, mapping)
    return match


def _find(table: Table, match: Match, mapping: Mapping, headers: tuple[str, ...]) -> int | None:
    """The position of the mapping's header for `headers[0]`, or else of the first that is free."""
    name, keys = headers[0], [header_key(header) for header in table.headers]
    if mapped := mapping.columns.get(name):
        wanted = [header_key(mapped), header_key(name)]
        if not set(wanted) & set(keys):
            match.faults.append(f"the mapping takes {name} from a column {mapped!r}, but it has none.")
    else:
        spoken_for = {
            *map(header_key, mapping.columns.values()),
            *(keys[position] for position in match.taken),
        }
        candidates = headers[:1] if name in mapping.constants else headers
        wanted = [key for key in map(header_key, candidates) if key not in spoken_for]
    key = next((key for key in wanted if key in keys), None)
    if key is None:
        return None
    if keys.count(key) > 1:
        match.faults.append(
            f"two columns are named {table.headers[keys.index(key)]!r}. Remove or rename one."
        )
    return keys.index(key)


def _cell(table: Table, column: Column, positions: list[int], mapping: Mapping) -> Cell:
    origin = " + ".join(table.headers[position] for position in positions)
    if len(positions) == 2:
        date, time = (trimmed(f"c{position}") for position in positions)
        # Spreadsheets and Parquet give a date a midnight, and sometimes give a time a date.
        date = rf"regexp_replace({date}, '[ T]0?0:00(:00(\.0+)?)?$', '')"
        time = rf"regexp_replace({time}, '^\d+[-/.]\d+[-/.]\d+[ T]', '')"
        return Cell(column, f"({date} || ' ' || {time})", origin)
    cell = f"c{positions[0]}"
    if words := mapping.values.get(column.name):
        cases = " ".join(f"when {literal(old.lower())} then {literal(new)}" for old, new in words.items())
        return Cell(
            column, f"(case coalesce(lower({trimmed(cell)}), '') {cases} else {cell}::varchar end)", origin
        )
    return Cell(column, cell, origin, table.types.get(positions[0], "varchar"))


def _supply(source: Source, table: Table, match: Match) -> None:
    """Fill the columns that the file lacks from the mapping's constants, the options and the file's name."""
    mapping = source.settings.mapping.for_kind(match.kind.name)
    if mapping.digest:
        source.setting("mapping")
    for column in match.kind.columns:
        if column.name in match.cells:
            continue
        value = mapping.constants.get(column.name)
        if value is None and column.name in OPTIONS and match.kind.record_key:
            value = source.setting(column.name)
        if value is None and column.name == match.kind.file_name_column:
            value = source.setting("file_name")
        if value is not None:
            match.cells[column.name] = Cell(column, literal(value), f"{value!r} on every row")
    if "price" in match.cells and match.kind.record_key and "currency" not in (*match.cells, *match.missing):
        raise source.error("it has prices but no currency. Give --currency.")


def _incomplete(source: Source, table: Table, match: Match, named_kind: str | None) -> Exception:
    if set(match.missing) <= OPTIONS.keys() and match.kind.record_key:
        return source.lacking(match.missing)
    message = (
        f"as {match.kind.name}, it lacks the columns {', '.join(match.missing)}. It has "
        f"{', '.join(repr(header[:40]) for header in table.headers[:30])}. "
        "Name its columns, or give constants, in a file given with --mapping."
    )
    is_near = match.kind.name == named_kind or len(match.taken) > len(match.missing)
    return source.error(message if is_near else f"not recognised; {message}")
