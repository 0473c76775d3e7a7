"""Choosing the kind that a table's headers fit, and filling the columns that it lacks."""

import functools
from collections.abc import Sequence
from dataclasses import replace

from fareindex.intake.detect import is_layout_header
from fareindex.intake.meaning import advice, one_way, shapes, unused
from fareindex.intake.meaning.match import FROM_PRICE, Cell, Match, Matcher, constant
from fareindex.intake.settings import Mapping
from fareindex.intake.table import OPTIONS, Source, Table, header_key
from fareindex.intake.values import money
from fareindex.workspace.contract import CANCELLATIONS, KINDS, OFFERS, TICKETS, TRANSACTIONS
from fareindex.workspace.kinds import Kind

CANCELLING_WORDS = {header_key(word) for name in CANCELLATIONS for word in (name, *TRANSACTIONS[name])}


def columns_named(mapping: Mapping, headers: Sequence[str]) -> set[str]:
    """The columns that these headers may stand for, in any kind of file."""
    known, mapped = (
        _known_headers(),
        {header_key(header): name for name, header in mapping.columns.items() if header},
    )
    found = set()
    for header in (each for each in headers if len(each) < 400):
        key = header_key(header)
        name = known.get(header_key(mapped[key])) if key in mapped else known.get(key)
        found.add(name or _other_header(header))
    return found - {""}


@functools.lru_cache(maxsize=4096)
def _other_header(header: str) -> str:
    if _known_headers().get(header_key(money.split_header(header)[0])) == "price":
        return "price"
    return header if is_layout_header(header) else ""


@functools.cache
def _known_headers() -> dict[str, str]:
    kinds = [*KINDS.values(), *(shapes.by_trip(name, numbered=True) for name in shapes.FLIGHT_KINDS)]
    return {header_key(header): c.name for kind in kinds for c in kind.columns for header in c.headers}


def choose(source: Source, table: Table, named_kind: str | None) -> Match:
    """The kind that the headers fit. The mapping, or a file's or folder's name, settles a tie."""
    named_kind = source.settings.mapping.kind or named_kind
    matches = {
        kind.name: _match(source, table, kind) for kind in KINDS.values() if table.kind in (None, kind.name)
    }
    # A report that lacks something must not pass for fares, which need less.
    is_report = named_kind != OFFERS.name and _shows(matches, TICKETS.name, "ticket_id", "issue_date")
    is_report &= not _shows(matches, OFFERS.name, "search_date") or _shows(matches, TICKETS.name, "ticket_id")

    def rank(match: Match) -> tuple[bool, bool, bool, int, int]:
        kind = match.kind
        suppliable = set(OPTIONS)
        is_named = kind.name == named_kind
        # Any file with a date and a price could pass for a share's, with its name as the ticker.
        is_fares = _shows(matches, OFFERS.name, "price") and len(matches[OFFERS.name].taken) > len(
            match.taken
        )
        if is_named or (len(match.taken) > 2 and not is_fares):
            suppliable.add(kind.file_name_column or "")
        lacking = set(match.missing) - suppliable
        is_loose = kind.name == OFFERS.name and (match.is_by_trip or table.has_numbered_flights)
        return (
            not (is_report and (is_loose or kind.adds_up)),
            not lacking,
            is_named,
            len(match.taken),
            -len(lacking),
        )

    match = max(matches.values(), key=rank)
    if match.faults:
        raise source.error(match.faults[0])
    _supply(source, table, match)
    if match.missing:
        raise advice.refusal(source, table, match, matches, named_kind)
    if match.kind.record_key:
        unused.review(source, table, match)
    if match.kind.adds_up:
        one_way.require(source, table, match)
    read = {*KINDS[match.kind.name].stored_columns, *match.cells}
    read |= {cell.column.offset_column or "" for cell in match.cells.values()}
    match.kind = replace(match.kind, columns=tuple(c for c in match.kind.columns if c.name in read))
    return match


def _shows(matches: dict[str, Match], kind: str, *names: str) -> bool:
    return kind in matches and any(map(matches[kind].has_column, names))


def _match(source: Source, table: Table, kind: Kind) -> Match:
    """Tickets and offers with no column of flight numbers have a row for each trip."""
    mapping = source.settings.mapping.for_kind(kind.name)
    constants = mapping.constants | (mapping.named_by(source.path) or {})
    mapping = replace(Mapping() if table.kind else mapping, constants=constants)

    def matched(shape: Kind, is_by_trip: bool = False) -> Match:
        return Matcher(source, table, mapping, Match(shape, is_by_trip)).run()

    if table.kind or kind.name not in shapes.FLIGHT_KINDS:
        return matched(kind)
    if table.has_numbered_flights:
        return matched(shapes.by_trip(kind.name, numbered=True))
    match = matched(shapes.by_flight(kind.name))
    if not match.has_column("flight_seq"):
        match = matched(shapes.by_trip(kind.name), is_by_trip=True)
    if match.missing and _lists_only_cancellations(source, table, match):
        match.kind = replace(
            match.kind, columns=tuple(replace(c, required=False) for c in match.kind.columns)
        )
    return match


def _lists_only_cancellations(source: Source, table: Table, match: Match) -> bool:
    """A list of voids and refunds needs no flights, and one date is enough to find each sale."""
    cells = match.cells
    if not ({"ticket_id", "transaction"} <= cells.keys() and {"issue_date", "received_date"} & cells.keys()):
        return False
    return set(map(header_key, source.sample(table, cells["transaction"].sql))) <= CANCELLING_WORDS


def _supply(source: Source, table: Table, match: Match) -> None:
    """Fill the columns that the file lacks from the options, the file's name, and the signs in its prices."""
    mapping = source.settings.mapping.for_kind(match.kind.name)
    if mapping.digest:
        source.setting("mapping")
    if mapping.file_name:
        source.setting("named_columns")
    for column in match.kind.columns:
        value = None
        if column.name not in match.cells and column.name in OPTIONS and match.kind.has_fares:
            value = source.setting(column.name)
        elif column.name not in match.cells and column.name == match.kind.file_name_column:
            value = source.setting("file_name")
        if value is not None:
            match.cells[column.name] = constant(column, value)
    if mapping.file_name and mapping.named_by(source.path) is None and (mapping.kind or match.missing):
        raise source.error(f"its name does not fit the mapping's file_name, {mapping.file_name}")
    price = match.cells.get("price")
    if price and match.kind.has_fares and "currency" not in match.cells:
        column = next(column for column in match.kind.columns if column.name == "currency")
        if len(price.currencies) == 1 or any(map(_names_one_currency, source.sample(table, price.sql))):
            match.cells["currency"] = Cell(column, "null", FROM_PRICE, is_constant=True)
        elif not match.missing:
            raise source.error("it has prices but no currency. Give --currency.")


def _names_one_currency(price: str) -> bool:
    try:
        return len(money.split(price).currencies) == 1
    except ValueError:
        return False
