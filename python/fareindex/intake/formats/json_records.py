"""Any other JSON as a table: a row for each record, and a column for each path, such as `price.total`."""

import functools
import itertools
import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from fareindex import files
from fareindex.intake.formats import json_documents, json_tree
from fareindex.intake.formats.json_documents import Unreadable, cell_text
from fareindex.intake.formats.json_tree import AROUND, DATA_KEY, Fields, Node, fields
from fareindex.intake.table import SAMPLE_ROWS, Row, Sheet, Source, Table, header_key, table_of_rows
from fareindex.intake.values import limits, packed, words

FLIGHT_LISTS = re.compile(
    r"(.*(segment|leg|slice|sector|coupon|bound|flight)s?|itinerar(y|ies)|route|return)"
)
OF_A_FLIGHT = {"origin", "destination", "departure_local", "route", "via", "flight_seq", "offer_id"}
HELD = 100_000  # records whose rows stay in memory. More are read twice.
Documents = Callable[[], Iterator[tuple[int, Any]]]


class Record(NamedTuple):
    line: int
    problem: str | None
    own: Fields
    around: Fields = {}  # noqa: RUF012
    of_flight: Iterable[str] = ()


@dataclass
class Collection:
    """The records at one path: how many there are, and a sample from all along them."""

    size: int = 0
    sample: list[Node] = field(default_factory=list)
    every: int = 1

    def add(self, node: Node) -> None:
        if self.size % self.every == 0:
            self.sample.append(node)
        self.size += 1
        if len(self.sample) == SAMPLE_ROWS:
            self.sample, self.every = self.sample[::2], 2 * self.every


def read(
    source: Source, documents: Documents, is_passed_over: Callable[[int, Any], bool], format: str, unit: str
) -> Table | None:
    """The records of these documents, or None if there are none."""
    try:
        return _read(Reader(source, format, unit), documents, is_passed_over)
    except (json_tree.TooDeepError, RecursionError):
        raise json_documents.too_deep(source) from None


def _read(reader: "Reader", documents: Documents, is_passed_over: Callable[[int, Any], bool]) -> Table | None:
    source, paths = reader.source, reader.source.settings.mapping.records

    def nodes(document: Any, wanted: set[str] | None = None) -> Iterator[Node]:
        if paths is None:
            return json_tree.walk(Node(document), wanted)
        return (node for path in paths.split(",") for node in json_tree.follow(Node(document), path))

    found: dict[str, Collection] = {}
    for node in (node for _, document in documents() for node in nodes(document)):
        if isinstance(node.value, dict) and (node.path in found or len(found) < limits.COLUMNS):
            (found.get(node.path) or found.setdefault(node.path, Collection())).add(node)
    sheets = [
        reader.sheet(path, each)
        for path, each in found.items()
        if each.sample[0].is_listed or len(each.sample[0].value) > 2
    ]
    sheets = source.pick(source, sheets) if sheets and paths is None else sheets
    if not found or (
        paths is None
        and not any(sheet.is_fares for sheet in sheets)
        and all(json_tree.has_empty_list(each) for _, each in documents())
    ):
        return None
    kept = {sheet.name for sheet in sheets} if paths is None else set(found)
    wanted = {path.rsplit(".", cut)[0] for path in kept for cut in range(path.count(".") + 1)}
    if len(found) > 1:
        source.used["tables"] = "\n".join(sorted(kept)[:AROUND])
        source.assume("records", *(path or "the top" for path in kept))

    def records() -> Iterator[Record]:
        numbers = itertools.count(1)
        for line, document in documents():
            held = [
                each
                for each in nodes(document, wanted)
                if each.path in kept or (each.value is document and isinstance(document, Unreadable))
            ]
            if (
                len(held) == 1
                and held[0].value is document
                and not reader.is_priced(document)
                and is_passed_over(line, document)
            ):
                continue
            if not held and not is_passed_over(line, document) and not json_tree.has_empty_list(document):
                held = [Node(Unreadable("holds no record that is recognised"))]
            for node in held:
                yield from reader.records(node, line if reader.unit == "line" else next(numbers), has_flights)

    has_flights = any(reader.flights(node.value) for path in kept for node in found[path].sample)
    if sum(found[path].size for path in kept) > HELD:
        return reader.table(source, records, has_flights)
    return reader.table(source, list(records()).__iter__, has_flights)


class Reader:
    def __init__(self, source: Source, format: str, unit: str) -> None:
        self.source, self.format, self.unit = source, format, unit
        self.columns = functools.lru_cache(maxsize=1024)(source.columns_named)

    def sheet(self, path: str, found: Collection) -> Sheet:
        def sample(source: Source) -> Table:
            has_flights = any(self.flights(node.value) for node in found.sample)
            rows = [row for node in found.sample for row in self.records(node, 0, has_flights)]
            return self.table(source, rows.__iter__, has_flights)

        shape = frozenset(
            itertools.islice((key for node in found.sample[:9] for key in node.value), limits.COLUMNS)
        )
        return Sheet(path, found.size, shape, sample, found.sample[0].is_listed)

    def table(self, source: Source, records: Callable[[], Iterator[Record]], has_flights: bool) -> Table:
        own: Fields = {}
        around: Fields = {}
        of_flight: set[str] = set()
        for record in records():
            own |= record.own
            around |= record.around if len(around) < AROUND else {}
            of_flight.update(record.of_flight)
            if len(own) > limits.COLUMNS:
                raise source.error(
                    f"its records have over {limits.COLUMNS:,} different names, which is the limit."
                )
        known = set(map(header_key, own))
        outer = [name for name in around if header_key(name) not in known][: 2 * AROUND]
        # Where only some records have a field, the others take the enclosing object's, if it is of that sort.
        shared = [
            name
            for name in own
            if name in around
            and (self.columns((name,)) & {"currency", "search_date"} or re.fullmatch(r"key\d*", name))
        ]

        def row(record: Record) -> Row:
            values = {name: record.around.get(name) for name in shared} | record.own if shared else record.own
            cells = [*map(values.get, own), *map(record.around.get, outer)]
            return (
                record.line,
                record.problem,
                [
                    each if each is None or (type(each) is str and each.isascii()) else cell_text(each)
                    for each in cells
                ],
            )

        return table_of_rows(
            source,
            self.format,
            [cell_text(name) or "" for name in (*own, *outer)],
            map(row, records()),
            unit=self.unit,
            outer=frozenset(range(len(own), len(own) + len(outer))),
            of_flight=frozenset(place for place, name in enumerate(own) if name in of_flight),
            has_numbered_flights=has_flights,
        )

    def records(self, node: Node, line: int, has_flights: bool) -> list[Record]:
        """One row, or where records list their flights, one for each."""
        if isinstance(node.value, Unreadable):
            return [Record(line, node.value.reason, {})]
        own, lists = fields(node.value)
        plain, keys, others = _keys(node.keys, self.source.settings.mapping.records is not None)
        around = (node.parent.said if node.parent else {}) | others | {"list": node.path or None}
        around |= node.referred(own) if node.parent and node.parent.by_id else {}
        flights = self.flights(node.value) if has_flights else []
        if lists:
            around |= json_tree.summary(
                {n: each for n, each in lists.items() if not flights or "party" in words.senses(n)}
            )
        if not has_flights:
            return [
                Record(line, None, self._first_flight(lists) | keys | own if lists or keys else own, around)
            ]
        is_priced = self.is_priced(own)
        whole = {
            name: value for name, value in (keys | own).items() if not self.columns((name,)) & OF_A_FLIGHT
        }
        offer_id = files.digest([json.dumps(node.value, sort_keys=True, default=str), plain])[:24]
        rows = []
        for number, flight in enumerate(flights or [node.value], 1):
            # A flight's own price is not the trip's.
            its = {
                n: v
                for n, v in fields(flight)[0].items()
                if not (is_priced and "price" in self.columns((n,)))
            }
            rows.append(
                Record(
                    line,
                    None,
                    whole | its | {"offer_id": offer_id, "flight_seq": number},
                    around,
                    its if flights else (),
                )
            )
        return rows

    def is_priced(self, record: Any) -> bool:
        return isinstance(record, dict) and any(
            "price" in self.columns((name,)) or "price" in words.senses(name) for name in record
        )

    def flights(self, record: Fields) -> list[Fields]:
        """The items of a record's lists that each go from one place to another, the way back last."""
        if (paths := self.source.settings.mapping.flights) is not None:
            return [
                each.value
                for path in paths.split(",")
                if path.strip()
                for each in json_tree.follow(Node(record), path)
            ]
        nested = [(key, value) for key, value in record.items() if isinstance(value, dict | list) and value]
        flights = []
        for key, value in sorted(nested, key=lambda pair: "back" in words.senses(pair[0])):
            is_named = FLIGHT_LISTS.fullmatch(header_key(key))
            if isinstance(value, dict):
                flights += self.flights(value) if is_named else []
                continue
            items = [
                each
                for part in value[: 2 * AROUND]
                for each in (part if isinstance(part, list) else [part])
                if isinstance(each, dict)
            ]
            # Items that each have a price are offers, unless the list is named as the parts of one.
            if items and (not self.is_priced(fields(items[0])[0]) or (is_named and key != "flights")):
                found = [each for item in items for each in self.flights(item) or [item]]
                flights += found if self._is_flight(found[0], bool(is_named)) else []
        return flights

    def _is_flight(self, item: Fields, is_named: bool) -> bool:
        own = fields(item)[0]
        if (
            is_named
            and {"origin", "destination", "departure_local"} <= self.columns(tuple(own))
            and not all(
                map(
                    packed.TIME.fullmatch,
                    (str(v) for n, v in own.items() if "departure_local" in self.columns((n,))),
                )
            )
        ):
            return True
        texts = [each for each in own.values() if isinstance(each, str) and len(each) < 40]
        return len(set(filter(self.source.gazetteer.is_listed, texts))) > 1 and any(
            map(packed.dates_in, texts)
        )

    def _first_flight(self, lists: dict[str, list[Any]]) -> Fields:
        """A list of flights with no places of their own still gives the trip its time and its airline."""
        for name, items in lists.items():
            if (
                items
                and isinstance(items[0], dict)
                and FLIGHT_LISTS.fullmatch(header_key(name))
                and "back" not in words.senses(name)
                and self.source.settings.mapping.flights is None
            ):
                return {
                    n: v
                    for n, v in fields(items[0])[0].items()
                    if self.columns((n,)) & {"departure_local", "carrier", "cabin"}
                }
        return {}


@functools.lru_cache(maxsize=256)
def _keys(keys: tuple[str, ...], is_mapped: bool) -> tuple[tuple[str, ...], Fields, Fields]:
    """The keys that are plain values, from the top down. Then those, and the rest, as columns."""
    plain = [key for key in keys if is_mapped or DATA_KEY.fullmatch(key)]
    ordered = [*plain, *(key for key in keys if key not in plain)]
    named = [(f"key{place if place > 1 else ''}", key) for place, key in enumerate(ordered, 1)]
    return tuple(reversed(plain)), dict(named[: len(plain)]), dict(named[len(plain) :])
