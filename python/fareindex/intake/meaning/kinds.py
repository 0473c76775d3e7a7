"""Which kind of input a table's headers fit."""

import functools
from collections.abc import Sequence
from dataclasses import replace

from fareindex.intake.detect import is_layout_header
from fareindex.intake.meaning import shapes
from fareindex.intake.meaning.match import Match, Matcher
from fareindex.intake.settings import Mapping
from fareindex.intake.table import OPTIONS, Source, Table, header_key
from fareindex.intake.values import money
from fareindex.workspace.contract import CANCELLATIONS, KINDS, OFFERS, TICKETS, TRANSACTIONS
from fareindex.workspace.kinds import Kind

CANCELLING_WORDS = {header_key(word) for name in CANCELLATIONS for word in (name, *TRANSACTIONS[name])}


def columns_named(mapping: Mapping, headers: Sequence[str]) -> set[str]:
    """The columns that these headers may stand for, in any kind of file."""
    known = _known_headers()
    mapped = {header_key(header): name for name, header in mapping.columns.items() if header}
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


def by_headers(source: Source, table: Table, named_kind: str | None) -> tuple[Match, Match | None]:
    """The kind that the headers fit best; and if that is not whole, fares, which the values may yet show.

    The mapping, or a file's or folder's name, settles a tie.
    """
    kinds = [kind for kind in KINDS.values() if table.kind in (None, kind.name)]
    matches = {kind.name: _match(source, table, kind) for kind in kinds}

    def shows(kind: Kind, column: str) -> bool:
        return kind.name in matches and matches[kind.name].has_column(column)

    # A report of tickets that lacks something must not pass for fares, which need less.
    is_issued = shows(TICKETS, "issue_date") and not shows(OFFERS, "search_date")
    is_report = named_kind != OFFERS.name and (is_issued or shows(TICKETS, "ticket_id"))
    priced = len(matches[OFFERS.name].taken) if shows(OFFERS, "price") else 0

    def lacking(match: Match) -> set[str]:
        # Any file with a date and a price could pass for a share's, with its name as the ticker.
        is_share = match.kind.name == named_kind or len(match.taken) >= max(3, priced)
        return set(match.missing) - {*OPTIONS, match.kind.file_name_column if is_share else None}

    def rank(match: Match) -> tuple[bool, bool, bool, int, int]:
        is_loose = match.kind.name == OFFERS.name and (match.is_by_trip or table.has_numbered_flights)
        is_barred = is_report and (is_loose or match.kind.adds_up)
        lacks = lacking(match)
        return not is_barred, not lacks, match.kind.name == named_kind, len(match.taken), -len(lacks)

    best = max(matches.values(), key=rank)
    is_open = (
        lacking(best) and not is_report and best.kind.name not in (OFFERS.name, source.settings.mapping.kind)
    )
    return best, matches.get(OFFERS.name) if is_open else None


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
    is_lacking = kind is OFFERS and set(match.missing) - OPTIONS.keys()
    if match.has_column("flight_seq") and is_lacking:
        # A column such as `leg` numbers flights only if some trip has a second one.
        if "2" not in source.sample(table, match.cells["flight_seq"].sql):
            del match.cells["flight_seq"]
        elif match.has_column("offer_id"):
            return matched(shapes.by_trip(kind.name, numbered=True))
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
