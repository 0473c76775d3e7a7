"""Choosing the kind that a table's headers fit, and filling the columns that it lacks."""

import functools
import re
from collections.abc import Sequence
from dataclasses import replace

from fareindex.errors import InputError
from fareindex.intake.detect import is_layout_header
from fareindex.intake.meaning import details, expressions, guess, shapes
from fareindex.intake.meaning.mapping import as_yaml
from fareindex.intake.meaning.match import FROM_PRICE, Cell, Match, Matcher, constant
from fareindex.intake.meaning.survey import SAME_NAMES, Survey
from fareindex.intake.settings import Mapping
from fareindex.intake.table import OPTIONS, Source, Table, header_key, offered_settings
from fareindex.intake.values import money
from fareindex.workspace.contract import CANCELLATIONS, KINDS, OFFERS, TICKETS, TRANSACTIONS
from fareindex.workspace.kinds import Kind

CANCELLING_WORDS = {header_key(word) for name in CANCELLATIONS for word in (name, *TRANSACTIONS[name])}


class UnplacedError(InputError):
    def __init__(self, message: str, mapping: str) -> None:
        super().__init__(message)
        self.mapping = mapping  # as far as the reading got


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


def choose(source: Source, table: Table, named_kind: str | None) -> tuple[Table, Match]:
    """How to read a table, or a refusal that says why it cannot be read."""
    table, match = attempt(source, table, named_kind)
    if not match.faults:
        _supply(source, table, match)
    if match.faults or match.missing:
        raise _refusal(source, table, match)
    read = {*KINDS[match.kind.name].stored_columns, *match.cells}
    read |= {cell.column.offset_column or "" for cell in match.cells.values()}
    match.kind = replace(match.kind, columns=tuple(c for c in match.kind.columns if c.name in read))
    return table, match


def attempt(source: Source, table: Table, named_kind: str | None) -> tuple[Table, Match]:
    """The best match for a table, with its faults. The table gains the columns that it is read through."""
    if not table.has_parts:
        known = len(table.headers)
        table = table.beside(source.surroundings)
        table = replace(table, of_path=frozenset(range(known, len(table.headers))))
    mapped, faults = _with_mapping(source, table)
    match = _by_headers(source, mapped, source.settings.mapping.kind or named_kind)
    is_meant = source.settings.mapping.kind == match.kind.name or (
        match.mapping.columns and match.kind.record_key
    )
    match.faults[:0] = faults if is_meant or (match.kind.record_key and match.mapping.where) else []
    table = mapped if source.settings.mapping.kind in (None, match.kind.name) else table
    if match.faults or not match.kind.record_key or table.kind:
        return table, match
    if match.is_by_trip or match.kind is shapes.by_trip(match.kind.name, numbered=True):
        table, match = guess.read(source, table, match)
    elif len(match.taken | table.outer) < len(table.headers) and (
        match.kind.name == TICKETS.name or "cabin" not in match.cells
    ):
        details.warn(Survey.of(source, table, match))
    if match.is_by_trip and match.found.get("price") in table.merged:
        match.faults.append(
            "a price is merged down several rows, which may be the flights of one trip. Add a flight_seq column "
            "and an id, or give each trip one row."
        )
    return table, match


def _with_mapping(source: Source, table: Table) -> tuple[Table, list[str]]:
    """Work out the mapping's SQL. What names columns that this table lacks may be meant for another."""
    mapping, faults = source.settings.mapping, []
    for name, text in [("where", mapping.where), *mapping.columns.items()]:
        try:
            if text and name == "where":
                table = expressions.filtered(source, table, text)
            elif text and expressions.is_expression(table, text):
                table = expressions.with_computed(source, table, [text])
        except expressions.NoColumnError as error:
            faults.append(
                f"the mapping takes {name} from {text[:80]!r}, which is no column, and as SQL {error}."
            )
        except ValueError as error:
            raise source.error(
                f"the mapping's {name}, {(text or '')[:80]!r}, cannot be used: {error}."
            ) from None
    return table, faults


def _by_headers(source: Source, table: Table, named_kind: str | None) -> Match:
    """The kind that the headers fit. The mapping, or a file's or folder's name, settles a tie."""
    matches = {
        kind.name: _match(source, table, kind) for kind in KINDS.values() if table.kind in (None, kind.name)
    }
    # A report that lacks something must not pass for fares, which need less.
    is_report = named_kind != OFFERS.name and _shows(matches, TICKETS.name, "ticket_id", "issue_date")
    is_report &= not _shows(matches, OFFERS.name, "search_date") or _shows(matches, TICKETS.name, "ticket_id")

    def rank(match: Match) -> tuple[bool, bool, bool, bool, int, int]:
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
        # What fits nothing well is tried as fares, whose values can tell more than their headers.
        is_near = is_loose or (
            len(match.taken) > len(lacking) and (is_report or not kind.record_key) and not is_fares
        )
        is_near |= kind.name == TICKETS.name and is_report
        return not (is_report and (is_loose or kind.adds_up)), not lacking, is_named, is_near, len(match.taken), -len(lacking)

    return max(matches.values(), key=rank)


def _refusal(source: Source, table: Table, match: Match) -> UnplacedError:
    missing = [SAME_NAMES.get(name, name) for name in match.missing]
    if match.faults:
        message = f"{source.path}: {match.faults[0]}"
    elif set(missing) <= OPTIONS.keys() and match.kind.record_key:
        message = str(source.lacking(missing))
    else:
        own = [header for place, header in enumerate(table.headers) if place not in table.of_path and header]
        is_near = (
            len(match.taken) > len(missing) or match.has_column("ticket_id") or match.has_column("price")
        )
        message = (
            f"{source.path}: {'' if is_near else 'not recognised; '}as {match.kind.name}, it lacks the columns "
            f"{', '.join(missing)}. It has {', '.join(repr(header[:40]) for header in own[:30])}. Name its columns, "
            "or give constants, in a file given with --mapping; `fareindex check` prints one to start from."
        )
    return UnplacedError(
        message, written(source, table, match) + "".join(f"# It still needs {name}.\n" for name in missing)
    )


def written(source: Source, table: Table, match: Match) -> str:
    """The reading, as a mapping file."""
    found = {} if table.kind else {name: table.headers[place] for name, place in match.found.items()}
    constants = source.settings.mapping.constants | {
        name: value
        for name, value in match.mapping.constants.items()
        if f"file_name.{name}" not in table.headers
    }
    mapping = replace(source.settings.mapping, kind=match.kind.name, constants=constants)
    mapping = replace(mapping, columns=found | match.mapping.columns, price_per=match.mapping.price_per)
    return as_yaml(
        mapping,
        **{
            name: getattr(source.settings, name)
            for name in ("day_first", "decimal_mark", "encoding", "sheet")
        },
    )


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


def _supply(source: Source, table: Table, match: Match) -> None:
    """Fill the columns that the file lacks from the options, the file's name, and the signs in its prices."""
    mapping = source.settings.mapping.for_kind(match.kind.name)
    if mapping.digest:
        source.setting("mapping")
    if mapping.file_name:
        source.setting("named_columns")
    if any(re.search("file_name|folder", text) for text in match.mapping.columns.values()):
        source.setting("place")
    for column in match.kind.columns:
        value = None
        if column.name == "search_date" and "reading" in source.used and not source.settings.search_date:
            source.used["search_date"] = offered_settings(source.path, source.settings).get("search_date", "")
        elif column.name not in match.cells and column.name in OPTIONS and match.kind.has_fares:
            value = source.setting(column.name)
            if table.has_parts and "date_in_name" in source.assumed:
                raise source.error("each file must give its own search date")
        elif column.name not in match.cells and column.name == match.kind.file_name_column:
            value = source.setting("file_name")
        if value is not None:
            match.cells[column.name] = constant(column, value)
    if mapping.file_name and mapping.named_by(source.path) is None and (mapping.kind or match.missing):
        raise source.error(f"its name does not fit the mapping's file_name, {mapping.file_name}")
    price = match.cells.get("price")
    if price and match.kind.has_fares and "currency" not in match.cells:
        column = next(column for column in match.kind.columns if column.name == "currency")
        if len(price.currencies) == 1 or any(
            _names_one_currency(text, mapping) for text in source.sample(table, price.sql)
        ):
            match.cells["currency"] = Cell(column, "null", FROM_PRICE, is_constant=True)
        elif not match.missing:
            raise source.error("it has prices but no currency. Give --currency.")


def _names_one_currency(price: str, mapping: Mapping) -> bool:
    try:
        return len(money.split(price, mapping.values.get("currency")).currencies) == 1
    except ValueError:
        return False
