"""A sample of a table's values, and the reading that is being made of it."""

import functools
import json
import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar

from fareindex.intake.meaning.match import Match
from fareindex.intake.table import NULL_WORDS, SAMPLE_ROWS, WHITESPACE, Source, Table
from fareindex.intake.values import words
from fareindex.sql import identifier, literal

OWN, AROUND, PATH = range(3)  # how far a column is from its rows
BLANKS = {*NULL_WORDS, "", "n/a", "na", "nat", "none", "nan", "-", "--", "[]"}
MOST, NEARLY_ALL = 0.8, 0.95  # of a column's values
# Points of evidence: for a known header, and for a fitting word in another. A reading that scores within
# MARGIN of the best is nearly as good.
KNOWN, WORDED, MARGIN = 6, 3, 1.5
SAME_NAMES = {"departure_local": "departure_date", "return_local": "return_date"}
GIVE_UP = 12  # values in a row that cannot be read
MOST_COLUMNS = 200  # of unknown meaning that are weighed, those with telling words first
LONGEST_CELL = 2400
Value = TypeVar("Value")


@dataclass(eq=False)
class Field:
    """A column of the sample, or a constant."""

    header: str
    values: list[str | None]
    level: int = OWN
    position: int = -1

    @property
    def sql(self) -> str:
        return identifier(self.header) if self.position >= 0 else literal(self.values[0] or "")

    @functools.cached_property
    def senses(self) -> frozenset[str]:
        """In `search.date`, the date is not the search's but the one searched for."""
        return words.senses(self.header) - ({"search"} - words.senses(self.header.rpartition(".")[2]))

    @functools.cached_property
    def distinct(self) -> list[str]:
        return list(dict.fromkeys(filter(None, self.values)))

    def says(self, *senses: str) -> bool:
        return not self.senses.isdisjoint(senses)

    def read(self, read: Callable[[str], Value | None], least: float = MOST) -> list[Value | None]:
        """Each row's value, or no rows if under this share of those that are filled can be read."""
        found: dict[str | None, Value | None] = {}
        for text in self.distinct:
            try:
                found[text] = read(text)
            except (ValueError, OverflowError):
                found[text] = None
            if least >= MOST and len(found) == GIVE_UP and not filled(found.values()):
                return []
        values = list(map(found.get, self.values))
        return values if 0 < filled(values) >= least * filled(self.values) else []


@dataclass(eq=False)
class Part:
    """What a role could be read from: a whole column, or a part of its values."""

    field: Field
    values: list[Any]
    expression: str = ""
    senses: frozenset[str] = frozenset()

    @property
    def text(self) -> str:
        """As a mapping has it."""
        return self.expression or self.field.header

    @property
    def sql(self) -> str:
        return self.expression or self.field.sql

    @property
    def level(self) -> int:
        return max(self.field.level, AROUND if self.expression else OWN)

    @property
    def gaps(self) -> float:
        """The share of the rows that it has no value for."""
        return 1 - filled(self.values) / len(self.field.values) if self.field.values else 0

    def says(self, *senses: str) -> bool:
        return not self.senses.isdisjoint(senses)


Reading = tuple[float, dict[str, Part]]


@dataclass
class Survey:
    source: Source
    table: Table
    match: Match  # by known headers and the user's mapping
    fields: list[Field]
    named: dict[str, Field]  # the column that a header or the mapping gives each role
    given: set[str]  # the roles that the mapping settles, even by saying that there is none
    chosen: dict[str, Part] = field(default_factory=dict)
    columns: dict[str, str] = field(default_factory=dict)  # what the values add to the mapping
    constants: dict[str, str] = field(default_factory=dict)
    price_per: str | None = None
    decimal_mark: str | None = None
    faults: list[str] = field(default_factory=list)

    @classmethod
    def of(cls, source: Source, table: Table, match: Match, skipped: Iterable[int | None] = ()) -> "Survey":
        own = sorted(set(range(len(table.headers))) - match.taken - table.outer)
        spare = sorted(own, key=lambda place: not words.senses(table.headers[place]))
        rows, mapping = _sample(source, table, {*skipped, *spare[MOST_COLUMNS:]}), match.mapping
        fields = [
            Field(header, [_filled(row.get(place)) for row in rows], _level(table, place), place)
            for place, header in enumerate(table.headers)
        ]
        outward = {tuple(words.words(header)) for header in table.headers}
        for each in fields:  # `in_departure` is the way back, if there is an `out_departure`
            twin = tuple("out" if word == "in" else word for word in words.words(each.header))
            if "in" in words.words(each.header) and twin in outward:
                each.senses |= {"back"}
        named = {name: Field(name, [value] * len(rows), PATH) for name, value in mapping.constants.items()}
        named |= {each.header[10:]: each for each in fields if each.header.startswith("file_name.")}
        named |= {name: fields[place] for name, place in match.found.items()}
        for name in named.keys() & mapping.values.keys():
            meant = {old.lower(): new for old, new in mapping.values[name].items()}
            named[name].values = [meant.get((value or "").lower(), value) for value in named[name].values]
        given = {SAME_NAMES.get(name, name) for name in (*mapping.columns, *mapping.constants)}
        named = {SAME_NAMES.get(name, name): each for name, each in named.items()}
        return cls(source, table, match, fields, named, given)

    @property
    def free(self) -> list[Field]:
        """The columns with values that neither the mapping nor the reading so far has taken whole."""
        taken = [self.named.get(name) for name in self.given]
        taken += [part.field for part in self.chosen.values() if not part.expression]
        return [each for each in self.fields if each not in taken and each.header and each.distinct]

    @property
    def unused(self) -> list[Field]:
        """Those that no known header has taken either."""
        dropped = [self.named.get(name) for name in self.columns]
        return [each for each in self.free if each.position not in self.match.taken or each in dropped]

    def values(self, role: str) -> list[Any]:
        return self.chosen[role].values if role in self.chosen else []

    def open_to(self, role: str) -> list[Field]:
        """The columns that could take a role. The flights of a JSON record each have their own."""
        if role in self.given:
            return [self.named[role]] if role in self.named else []
        flights = self.table.of_flight if role in ("origin", "destination", "departure_date") else None
        return [each for each in self.free if not flights or each.position in flights]

    def has(self, *roles: str) -> bool:
        return any(self.columns.get(role, role in self.named or role in self.constants) for role in roles)

    def is_open(self, *roles: str) -> bool:
        return not self.has(*roles) and not self.given.intersection(roles)

    def is_named(self, role: str, part: Part) -> bool:
        return self.named.get(role) is part.field

    def take(self, role: str, part: Part) -> None:
        self.chosen[role] = part
        if part.expression or not self.is_named(role, part):
            self.columns[role] = part.text

    def drop(self, role: str) -> None:
        """A known header whose values say otherwise."""
        if role in self.named and role not in self.given:
            self.columns[role] = ""

    def settle(self, readings: Iterable[Reading], agree: Callable[[str, Any, Any], bool]) -> dict[str, Part]:
        """The best reading. Another that is nearly as good and gives other trips is a fault."""

        def differs(role: str, other: dict[str, Part]) -> bool:
            if role not in best or role not in other:
                return True
            return share(functools.partial(agree, role), best[role].values, other[role].values) < 0.99

        ranked = sorted(readings, key=lambda reading: -reading[0])
        top, best = ranked[0] if ranked else (0, {})
        for rival in (roles for points, roles in ranked[1:] if points > top - MARGIN):
            if roles := [role for role in best | rival if differs(role, rival)]:
                self.two_ways(*({r: way[r].text if r in way else "" for r in roles} for way in (best, rival)))
                break
        return best

    def two_ways(self, one: dict[str, str], other: dict[str, str]) -> None:
        self.faults.append(
            "it can be read in two ways, which give different trips. Say which is right in a --mapping file, "
            f"with {as_line(one)} or {as_line(other)}."
        )

    def refuse(self, column: Field, meaning: str, remedy: str, value: str = "") -> None:
        self.faults.append(suspicion(column, meaning, remedy, value))


def suspicion(column: Field, meaning: str, remedy: str, value: str = "") -> str:
    """What to say of a column that may change what a price is for."""
    return (
        f"its column {column.header!r} has values such as {(value or column.distinct[0])[:60]!r}, which may "
        f"mean {meaning}, and so change what a price is for. {remedy}"
    )


def use_or_deny(role: str, text: str) -> str:
    return (
        f"In a --mapping file, use it with {as_line({role: text})}, "
        f"or say that there is none with {as_line({role: ''})}."
    )


def as_line(columns: dict[str, str]) -> str:
    """A line of a mapping file."""
    quoted = {
        name: text if re.fullmatch(r"([^\W\d][\w. ]*)?", text) else json.dumps(text, ensure_ascii=False)
        for name, text in columns.items()
    }
    return "`columns: {" + ", ".join(f"{name}: {text}" for name, text in quoted.items()) + "}`"


def tally(*evidence: tuple[float, object]) -> float:
    """The sum of the points whose conditions hold."""
    return sum(points for points, holds in evidence if holds)


def filled(values: Iterable[Any]) -> int:
    return sum(value is not None for value in values)


def share(test: Callable[..., Any], *columns: Sequence[Any]) -> float:
    """The share that pass, of the rows that have all these values. With no such row, none fails."""
    rows = [row for row in zip(*columns, strict=False) if None not in row]
    return sum(bool(test(*row)) for row in rows) / len(rows) if rows else 1


def _filled(cell: str | None) -> str | None:
    text = (cell or "").strip(WHITESPACE)
    return None if text.lower() in BLANKS and text != "NAN" else text


def _level(table: Table, place: int) -> int:
    return PATH if place in table.of_path else AROUND if place in table.outer else OWN


def _sample(source: Source, table: Table, skipped: set[int | None]) -> list[dict[int, str | None]]:
    """Rows drawn by their hash, so that their order does not count, and those with each column's extremes.

    The extremes bring in what only a few rows have, such as a return date or a second passenger.
    """
    places = [place for place in range(len(table.headers)) if place not in skipped]
    cells = ", ".join(f"left(c{place}::varchar, {LONGEST_CELL})" for place in places)
    ends = ", ".join(
        f"arg_{end}(cells, nullif(cells[{n + 1}], ''))" for n in range(len(places)) for end in ("min", "max")
    )
    drawn, extremes = source.connection.execute(f"""
        select min_by(cells, hash(cells), {SAMPLE_ROWS}), [{ends}]
        from (select [{cells}] as cells from ({table.sql}) where problem is null)
    """).fetchall()[0]
    rows = dict.fromkeys(map(tuple, filter(None, [*(drawn or ()), *extremes])))
    return [dict(zip(places, row, strict=True)) for row in rows]
