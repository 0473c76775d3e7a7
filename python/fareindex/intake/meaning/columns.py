"""How to read a table: its kind, the column for each role, and what fills those that it lacks."""

import re
from dataclasses import replace

from fareindex.errors import InputError
from fareindex.intake.meaning import details, expressions, guess, kinds, one_way, received, shapes, unfold
from fareindex.intake.meaning.mapping import as_yaml
from fareindex.intake.meaning.match import FROM_PRICE, Cell, Match, constant
from fareindex.intake.meaning.survey import SAME_NAMES, Survey
from fareindex.intake.settings import Mapping
from fareindex.intake.table import OPTIONS, Source, Table, bare_name, offered_settings
from fareindex.intake.values import money, words
from fareindex.workspace.contract import KINDS, OFFERS, TICKETS

LISTED = 30  # headers, in a refusal
SAVED_OPTIONS = ("day_first", "decimal_mark", "encoding", "sheet")


class UnplacedError(InputError):
    def __init__(self, message: str, mapping: str, is_clutter: bool) -> None:
        super().__init__(message)
        self.is_clutter = is_clutter  # it is far from any input, as a tracker's settings or log would be
        self.mapping = mapping  # as far as the reading got


def choose(source: Source, table: Table, named_kind: str | None) -> tuple[Table, Match]:
    """How to read a table, or a refusal that says why it cannot be read."""
    return confirmed(source, *attempt(source, table, named_kind))


def confirmed(source: Source, table: Table, match: Match) -> tuple[Table, Match]:
    """An attempt with what the options supply, or its refusal."""
    if not match.faults:
        _supply(source, table, match)
    if match.faults or match.missing:
        raise _refusal(source, table, match)
    received.supply(source, table, match)
    if match.kind.adds_up:
        one_way.require(source, table, match)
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
    trial, warnings = source.apart(used=dict(source.used)), list(source.warnings)
    read, match = _attempt(source, table, named_kind)
    is_whole = not match.faults and set(match.missing) <= {"currency"} and not match.has_weak_price
    if is_whole or table.kind or table.has_numbered_flights or not (wider := unfold.unfolded(trial, table)):
        return read, match
    unfolded = _attempt(trial, wider, named_kind)
    if unfolded[1].kind.name != OFFERS.name or len(unfolded[1].missing) > len(match.missing):
        return read, match
    source.settings, source.warnings[:] = trial.settings, warnings + trial.warnings
    source.used |= trial.used
    source.assumed |= trial.assumed
    return unfolded


def _attempt(source: Source, table: Table, named_kind: str | None) -> tuple[Table, Match]:
    mapping = source.settings.mapping
    mapped, faults = _with_mapping(source, table)
    match, fares = kinds.by_headers(source, mapped, mapping.kind or named_kind)
    if fares and not (fares.faults or faults):
        trial = source.apart(used=dict(source.used))
        tried = _completed(trial, mapped, fares)[1]
        is_trip = tried.has_column("price") and not {"origin", "destination", "search_date"} <= set(
            tried.missing
        )
        match = fares if is_trip or len(tried.missing) < len(match.missing) else match
    is_meant = match.kind.record_key and (match.mapping.columns or match.mapping.where)
    if is_meant or mapping.kind == match.kind.name:
        match.faults[:0] = faults
    return _completed(source, mapped if mapping.kind in (None, match.kind.name) else table, match)


def _completed(source: Source, table: Table, match: Match) -> tuple[Table, Match]:
    """Weigh the values of tickets or fares whose columns are not simply the contract's."""
    if match.faults or not match.kind.record_key or table.kind:
        return table, match
    is_tickets = match.kind.name == TICKETS.name
    if match.is_by_trip or match.kind is shapes.by_trip(match.kind.name, numbered=True):
        table, match = guess.read(source, table, match)
    elif len(match.taken | table.outer) < len(table.headers) and (is_tickets or "cabin" not in match.cells):
        details.warn(Survey.of(source, table, match, match.taken - {match.found.get("carrier")}))
    if match.is_by_trip and match.found.get("price") in table.merged:
        match.faults.append(
            "a price is merged down several rows, which may be the flights of one trip. Add a flight_seq "
            "column and an id, or give each trip one row."
        )
    return table, match


def _with_mapping(source: Source, table: Table) -> tuple[Table, list[str]]:
    """Work out the mapping's SQL. What names columns that this table lacks may be meant for another."""
    mapping, faults = source.settings.mapping, []
    for name, text in [("where", mapping.where or ""), *mapping.columns.items()]:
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
            raise source.error(f"the mapping's {name}, {text[:80]!r}, cannot be used: {error}.") from None
    return table, faults


def _refusal(source: Source, table: Table, match: Match) -> UnplacedError:
    missing = [SAME_NAMES.get(name, name) for name in match.missing]
    lacks = {"route" if name in ("origin", "destination") else name for name in missing} - {"currency"}
    is_named_so = lacks and words.mentions(bare_name(source.path), "digest", "settings")
    is_far = is_named_so or "price" in lacks or len(lacks) > 1
    return UnplacedError(
        str(_cause(source, table, match, missing)),
        written(source, table, match) + "".join(f"# It still needs {name}.\n" for name in missing),
        is_clutter=bool(is_far) and match.kind.name != TICKETS.name and not source.settings.mapping.columns,
    )


def _cause(source: Source, table: Table, match: Match, missing: list[str]) -> InputError:
    """Once its values have been weighed, what a table lacks comes before any doubt about the rest."""
    is_options = set(missing) <= OPTIONS.keys() and match.kind.has_fares
    if match.faults and (is_options or not match.is_surveyed):
        return source.error(match.faults[0])
    if is_options:
        return source.lacking(missing)
    hidden = table.of_path | table.computed
    headers = [name for n, name in enumerate(table.headers) if n not in hidden and name not in ("", "list")]
    own = ", ".join(repr(name[:40]) for name in headers[:LISTED])
    if (
        source.header_score(headers) < 2
        and not match.has_column("price")
        and not source.settings.mapping.kind
    ):
        return source.error(
            f"no known header was found, and its values are not recognised as fares. It has {own}. Add a "
            "first row that names its columns, or name them in a file given with --mapping."
        )
    is_near = len(match.taken) > len(missing) or match.has_column("ticket_id") or match.has_column("price")
    return source.error(
        f"{'' if is_near else 'not recognised; '}as {match.kind.name}, it lacks the columns "
        f"{', '.join(missing)}. It has {own}. Name its columns, or give constants, in a "
        "file given with --mapping; `fareindex check` prints one to start from."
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
    return as_yaml(mapping, **{name: getattr(source.settings, name) for name in SAVED_OPTIONS})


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
