"""Matching a table's headers to the columns of one kind."""

import re
from dataclasses import dataclass, field, replace

from fareindex.intake.meaning import shapes
from fareindex.intake.settings import Mapping
from fareindex.intake.table import NULL_WORDS, SHOWN_CURRENCY, Source, Table, header_key, trimmed
from fareindex.intake.values import dates, money, words
from fareindex.sql import literal
from fareindex.workspace.contract import CABINS, KINDS, OFFERS
from fareindex.workspace.kinds import Column, Kind

# What the objects around a JSON record can say of it. Their `total` or `id` is not the record's.
INHERITED = {"search_date", "currency", "origin", "destination", "departure_local", "cabin"}
INHERITED |= {column.name for column in (*shapes.DETAILS, *shapes.TRIP_DETAILS)}
CABIN_WORDS = {header_key(word) for name, more in CABINS.items() for word in (name, *more) if len(word) > 1}
ORDINALS = {"first": "1", "second": "2", "third": "3", "1st": "1", "2nd": "2", "3rd": "3"}
FROM_PRICE = "the currency written with the price"


@dataclass(frozen=True)
class Cell:
    """Where one of the contract's columns comes from."""

    column: Column
    sql: str
    origin: str  # for people
    type: str = "varchar"
    is_constant: bool = False
    has_time_apart: bool = False
    currencies: tuple[str, ...] = ()  # what a price's header says of it


@dataclass
class Match:
    kind: Kind  # as it arrives, which may have more columns than are stored
    is_by_trip: bool = False
    cells: dict[str, Cell] = field(default_factory=dict)
    taken: set[int] = field(default_factory=set)  # positions in the table
    faults: list[str] = field(default_factory=list)
    found: dict[str, int] = field(default_factory=dict)  # the position for each of a mapping's names
    mapping: Mapping = field(default_factory=Mapping)  # the user's, with what the values add to it
    is_guessed: bool = False  # known headers and the user's mapping would not have read it
    has_weak_price: bool = False  # no word in its header says that it is one
    is_surveyed: bool = False  # its values were weighed, so it lacks nothing that they could give
    received: str | None = (
        None  # SQL for the received date, if an option bears on it, with {column} for a value
    )

    @property
    def missing(self) -> list[str]:
        has_route = self.is_by_trip and "route" in self.cells
        given = {*self.cells, *(("origin", "destination") if has_route else ())}
        return [column.name for column in self.kind.columns if column.required and column.name not in given]

    @property
    def needs_ids(self) -> bool:
        return self.is_by_trip and self.kind.name == OFFERS.name

    @property
    def needs_shaping(self) -> bool:
        """Whether its rows are not yet the stored ones."""
        stored = KINDS[self.kind.name].stored_columns
        return self.is_by_trip or any(
            name not in stored or cell.column.may_be_untimed for name, cell in self.cells.items()
        )

    def has_column(self, name: str) -> bool:
        return name in self.cells and not self.cells[name].is_constant


class Matcher:
    """Finds each column of a kind: where the mapping says, or else under the first known header."""

    def __init__(self, source: Source, table: Table, mapping: Mapping, match: Match) -> None:
        self.source, self.table, self.match = source, table, match
        self.keys = [header_key(header) for header in table.headers]
        # In a folder, a mapping that names no kind is not meant for a file with none of its headers.
        own = [
            header for name, header in mapping.columns.items() if header and name in match.kind.mappable_names
        ]
        is_for_others = own and not mapping.kind and not any(header_key(each) in self.keys for each in own)
        self.mapping = match.mapping = replace(mapping, columns={}) if is_for_others else mapping

    def run(self) -> Match:
        for column in self.match.kind.columns:
            is_switched_off = "" in (
                self.mapping.columns.get(n) for n in (column.name, *column.date_headers[:1])
            )
            if is_switched_off and (not column.required or column.name == "flight_seq"):
                continue
            if cell := self._time(column) if column.time_headers else self._single(column):
                self.match.cells[column.name] = cell
        return self.match

    def _single(self, column: Column) -> Cell | None:
        position = self._find(column, (column.name, *column.aliases))
        if position is None and column.name == "cabin" and column.name not in self.mapping.constants:
            position = self._holding_cabins()
        if position is None:
            return self._constant(column, column.name)
        if column.name in shapes.STOP_LISTS:
            cells = [self._take(column, column.name, each) for each in self._numbered_like(position)]
            self.match.found[column.name] = position
            return _listed(cells)
        cell = self._take(column, column.name, position)
        if not column.currency_column:
            return cell
        if (shown := f"{cell.origin}.{SHOWN_CURRENCY}") in self.table.headers:
            sql = f"(coalesce(c{self.table.headers.index(shown)} || ' ', '') || {trimmed(cell.sql)})"
            cell = replace(cell, sql=sql)
        return replace(cell, currencies=money.split_header(cell.origin)[1])

    def _time(self, column: Column) -> Cell | None:
        """A time may come whole, or as a date and a time of day, each from a column or a constant."""
        whole = self._find(column, (column.name, *column.aliases))
        if whole is not None and self.keys[whole] == header_key(column.name):
            return self._take(column, column.name, whole)
        date_name, time_name = column.date_headers[0], column.time_headers[0]
        date, time = self._find(column, column.date_headers), self._find(column, column.time_headers)
        is_bare = date is not None and self.keys[date] == shapes.BARE_DATE
        if time is None and whole is not None and self._holds_only_times(whole, date):
            time = whole
        elif whole is not None and (time is None or date is None or is_bare):
            date = date if date_name in self.mapping.columns else whole
        elif is_bare and time is not None and not self._holds_only_times(time, date):
            date = date if date_name in self.mapping.columns else None
        day, clock = (
            self._constant(column, name) if position is None else self._take(column, name, position)
            for name, position in ((date_name, date), (time_name, time))
        )
        if day and clock and day.sql != clock.sql:
            if time_name in self.mapping.constants:
                self.source.assume("constant_time", self.mapping.constants[time_name])
            return _joined(column, day, clock)
        if day and date != whole:
            return replace(day, column=replace(column, may_be_untimed=True))
        return day or (clock if time is not None else self._constant(column, column.name))

    def _holding_cabins(self) -> int | None:
        """The first free column whose header suggests a cabin, and whose values all spell one out."""
        mapped = set(map(header_key, self.mapping.columns.values()))
        for position, key in enumerate(self.keys):
            is_hinted = "cabin" in words.senses(self.table.headers[position]) or "faretype" in key
            if is_hinted and key not in mapped and position not in self.match.taken:
                values = set(map(header_key, self.source.sample(self.table, f"c{position}")))
                if values and values <= CABIN_WORDS:
                    return position
        return None

    def _numbered_like(self, position: int) -> list[int]:
        """A column and the free ones that differ from it only by a number, in order: `stop_1`, `stop_2`."""
        mapped = set(map(header_key, self.mapping.columns.values()))
        numbered = {
            place: _split_number(key)
            for place, key in enumerate(self.keys)
            if place == position or (place not in self.match.taken and key not in mapped)
        }
        alike = [place for place, (stem, _) in numbered.items() if stem == numbered[position][0]]
        return sorted(alike, key=numbered.__getitem__)

    def _holds_only_times(self, position: int, date: int | None) -> bool:
        has_date = date is not None or "departure_date" in self.mapping.constants
        values = self.source.sample(self.table, f"c{position}") if has_date else []
        return 2 * sum(map(dates.is_time_of_day, values)) > len(values)

    def _find(self, column: Column, headers: tuple[str, ...]) -> int | None:
        """The position of the mapping's header for `headers[0]`, or else of the first that is free."""
        name, keys = headers[0], self.keys
        places = [place for place in range(len(keys)) if place not in self.table.outer]
        mapped = self.mapping.columns.get(name)
        if not mapped and column in (*shapes.DETAILS, *shapes.TRIP_DETAILS):  # `Return $` is no date
            places = [place for place in places if not re.search("[$€£]", self.table.headers[place])]
        if mapped and self.table.headers.count(mapped) == 1:
            return self.table.headers.index(mapped)
        if mapped:
            wanted = [header_key(mapped), header_key(name)]
            if not set(wanted) & set(keys):
                self.match.faults.append(
                    f"the mapping takes {name} from a column {mapped!r}, but it has none."
                )
        else:
            spoken_for = {
                *map(header_key, self.mapping.columns.values()),
                *(keys[position] for position in self.match.taken),
            }
            is_given = {name, column.name} & self.mapping.constants.keys() or mapped == ""
            wanted = [
                key for key in map(header_key, headers[:1] if is_given else headers) if key not in spoken_for
            ]
        searches = [(keys, places)]
        if column.currency_column:
            searches.append(([header_key(money.split_header(h)[0]) for h in self.table.headers], places))
        is_inherited = column.name in INHERITED and self.match.kind.name == OFFERS.name
        if self.table.has_numbered_flights and column.name in ("origin", "destination", "departure_local"):
            is_inherited = False
        if mapped or is_inherited or name == "currency":
            searches.append((keys, sorted(self.table.outer)))
        for names, among in searches:
            present = {names[place] for place in among}
            if key := next((key for key in wanted if key in present), None):
                first, *others = (place for place in among if names[place] == key)
                if first not in self.table.outer and any(keys[other] == keys[first] for other in others):
                    self.match.faults.append(
                        f"two columns are named {self.table.headers[first]!r}. Remove or rename one."
                    )
                return first
        return None

    def _take(self, column: Column, name: str, position: int) -> Cell:
        self.match.taken.add(position)
        self.match.found[name] = position
        cell = Cell(
            column, f"c{position}", self.table.headers[position], self.table.types.get(position, "varchar")
        )
        return self._translated(cell, name)

    def _constant(self, column: Column, name: str) -> Cell | None:
        if (named := f"file_name.{name}") in self.table.headers:
            cell = Cell(column, f"c{self.table.headers.index(named)}", "the file's name", is_constant=True)
            return self._translated(cell, name)
        value = self.mapping.constants.get(name)
        return None if value is None else self._translated(constant(column, value), name)

    def _translated(self, cell: Cell, name: str) -> Cell:
        meant = shapes.HEADER_VALUES.get(header_key(cell.origin), {}) | self.mapping.values.get(name, {})
        if not meant:
            return cell
        cases = " ".join(f"when {literal(old.lower())} then {literal(new)}" for old, new in meant.items())
        sql = f"(case coalesce(lower({trimmed(cell.sql)}), '') {cases} else {cell.sql}::varchar end)"
        return replace(cell, sql=sql, type="varchar")


def constant(column: Column, value: str) -> Cell:
    return Cell(column, literal(value), f"{value!r} on every row", is_constant=True)


def _split_number(key: str) -> tuple[str, int]:
    found = re.search("|".join((*ORDINALS, r"\d{1,2}")), key)
    if not found:
        return key, 0
    return key[: found.start()] + key[found.end() :], int(ORDINALS.get(found[0], found[0]))


def _listed(cells: list[Cell]) -> Cell:
    """The values of several columns as one list, without those that stand for none."""
    if len(cells) == 1:
        return cells[0]
    column = cells[0].column
    blanks = ", ".join(map(literal, (*NULL_WORDS, *column.blanks)))
    values = (f"if(lower({text}) in ({blanks}), null, {text})" for text in (trimmed(c.sql) for c in cells))
    origin = " + ".join(cell.origin for cell in cells)
    return Cell(column, f"nullif(concat_ws(', ', {', '.join(values)}), '')", origin)


def _joined(column: Column, day: Cell, clock: Cell) -> Cell:
    # Spreadsheets and Parquet give a date a midnight, and sometimes give a time a date.
    date = rf"regexp_replace({trimmed(day.sql)}, '[ T]0?0:00(:00(\.0+)?)?$', '')"
    time = rf"regexp_replace({trimmed(clock.sql)}, '^\d+[-/.]\d+[-/.]\d+[ T]', '')"
    sql = f"{date} || ' ' || {time}"
    if column.may_be_untimed:
        sql = f"coalesce({sql}, {date})"
    return Cell(
        column,
        f"({sql})",
        f"{day.origin} + {clock.origin}",
        is_constant=day.is_constant and clock.is_constant,
        has_time_apart=True,
    )
