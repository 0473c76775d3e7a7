"""Any other JSON as a table: a row for each record, and a column for each path, such as `price.total`."""

import functools
import itertools
import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from fareindex import files
from fareindex.intake.formats import json_documents
from fareindex.intake.formats.json_documents import Unreadable, cell_text
from fareindex.intake.table import Row, Source, Table, header_key, table_of_rows
from fareindex.intake.values import limits

# A key that is a value: a date, a number, or the codes of places.
DATA_KEY = re.compile(r"\d[\d\W_TZ]*|[A-Z]{3}([\W_]?[A-Z]{3})*")
FLIGHT_LISTS = re.compile(
    r"(.*(segment|leg|slice|sector|coupon|bound|flight)s?|itinerar(y|ies)|route|return)"
)
WAY_BACK = re.compile("inbound|return")
SEARCH_KEYS = {
    "search",
    "query",
    "request",
    "params",
    "parameters",
    "searchparams",
    "searchparameters",
    "meta",
}
SEARCH_KEYS |= {"metadata"}
OF_A_FLIGHT = {"origin", "destination", "departure_local", "route", "via", "flight_seq", "offer_id"}
FEWEST_FIELDS = 3
SAMPLED = 50  # documents, and items of each list, from which a record's shape is learnt
Fields = dict[str, Any]
Documents = Callable[[], Iterator[tuple[int, Any]]]


@dataclass(frozen=True)
class Found:
    record: Any
    around: Fields  # what the enclosing objects say; the nearest wins
    keys: tuple[str, ...] = ()  # those on the way here that are values


def read(
    source: Source, documents: Documents, is_passed_over: Callable[[int, Any], bool], format: str, unit: str
) -> Table | None:
    """The records of these documents, or None if there are none."""
    finder = Finder(source)
    if not finder.learn(documents):
        return None

    def rows() -> Iterator[tuple[int, str | None, Fields, Fields]]:
        numbers = itertools.count(1)
        for line, document in documents():
            found = list(finder.records(document))
            if not found and not is_passed_over(line, document) and not has_empty_list(document):
                found = [Found(Unreadable("holds no record that is recognised"), {})]
            for each in found:
                number = line if unit == "line" else next(numbers)
                if isinstance(each.record, Unreadable):
                    yield number, each.record.reason, {}, {}
                else:
                    yield from ((number, None, fields, each.around) for fields in finder.rows(each))

    own: Fields = {}
    around: Fields = {}
    for _, _, fields, outer in rows():
        own |= fields
        around |= outer if len(around) < limits.COLUMNS // 10 else {}
        if len(own) > limits.COLUMNS:
            raise source.error(
                f"its records have over {limits.COLUMNS:,} different names, which is the limit."
            )
    if not own:
        return None
    known = set(map(header_key, own))
    outer_names = [name for name in around if header_key(name) not in known][: limits.COLUMNS // 10]
    names = [*own, *outer_names]
    # Where only some records have a field, the others take the enclosing object's, if it is of that sort.
    shared = {
        name for name in own if name in around and source.columns_named([name]) & {"currency", "search_date"}
    }
    cells: Iterator[Row] = (
        (
            number,
            problem,
            [cell_text(fields.get(n, outer.get(n) if n in shared else None)) for n in own]
            + [cell_text(outer.get(n)) for n in outer_names],
        )
        for number, problem, fields, outer in rows()
    )
    table = table_of_rows(source, format, [cell_text(name) or "" for name in names], cells, unit=unit)
    return replace(
        table, outer=frozenset(range(len(own), len(names))), has_numbered_flights=finder.has_flights
    )


class Finder:
    """Finds records where the mapping's `records` says, or else the objects most like a row of a table."""

    def __init__(self, source: Source) -> None:
        self.source, self.mapping = source, source.settings.mapping
        self.columns = functools.lru_cache(maxsize=1024)(source.columns_named)
        self.shape: set[str] = set()
        self.has_flights = False

    def learn(self, documents: Documents) -> bool:
        """Find the shape of the likeliest record, and whether records list their flights."""
        best: tuple[bool, int, bool, int] = (False, 0, False, 0)
        promising = 0
        for _, document in documents() if self.mapping.records is None else ():
            for item, is_listed in self._objects(document, True, 0):
                columns, size = self._describe(item), len(self._fields(item))
                rank = (
                    "price" in columns and len(columns) > 1,
                    len(columns) * (len(columns) > 1),
                    is_listed,
                    size,
                )
                if rank > best and (
                    len(columns) >= FEWEST_FIELDS or rank[0] or (is_listed and size >= FEWEST_FIELDS)
                ):
                    best, self.shape = rank, columns if len(columns) > 1 else set(self._fields(item))
            promising += best[0] or best[1] > FEWEST_FIELDS
            if promising >= SAMPLED:
                break
        if self.mapping.records is None and not self.shape:
            return False
        found = (each.record for _, document in documents() for each in self.records(document))
        self.has_flights = any(isinstance(record, dict) and self._flights(record) for record in found)
        return True

    def records(self, document: Any) -> Iterator[Found]:
        if self.mapping.records is None or isinstance(document, Unreadable):
            return self._search(Found(document, {}), 0)
        return self._follow(Found(document, {}), _steps(self.mapping.records), 0)

    def rows(self, found: Found) -> list[Fields]:
        """One row, or where records list their flights, one for each."""
        keys = {f"key{place + 1 if place else ''}": key for place, key in enumerate(reversed(found.keys))}
        fields = keys | self._fields(found.record)
        if not self.has_flights:
            return [fields]
        whole = {name: value for name, value in fields.items() if not self.columns((name,)) & OF_A_FLIGHT}
        offer_id = files.digest([json.dumps(found.record, sort_keys=True, default=str), found.keys])[:24]
        return [
            self._joined(whole, self._fields(flight)) | {"offer_id": offer_id, "flight_seq": number}
            for number, flight in enumerate(self._flights(found.record) or [found.record], 1)
        ]

    def _joined(self, whole: Fields, flight: Fields) -> Fields:
        """A flight's own price is not the trip's."""
        is_priced = "price" in self.columns(tuple(whole))
        return whole | {n: v for n, v in flight.items() if not (is_priced and "price" in self.columns((n,)))}

    def _describe(self, item: Fields) -> set[str]:
        """The columns that an object gives. Beside a list, `total` is a count."""
        is_envelope = any(_holds_objects(value) for value in item.values()) and not self._flights(item)
        columns = self.columns(
            tuple(name for name in self._fields(item) if not (is_envelope and name == "total"))
        )
        if "price" in columns:
            return columns.union(
                *(self.columns(tuple(self._fields(each))) for each in self._flights(item)[:1])
            )
        return columns

    def _is_record(self, item: Any, share: float = 0.6) -> bool:
        if not isinstance(item, dict):
            return False
        columns = self._describe(item)
        fits = len(self.shape & (columns | self._fields(item).keys())) >= max(2, share * len(self.shape))
        return fits and ("price" in columns or "price" not in self.shape or not share)

    def _objects(self, value: Any, is_listed: bool, depth: int) -> Iterator[tuple[Fields, bool]]:
        self._check(depth)
        if isinstance(value, dict) and not _is_keyed(value):
            yield value, is_listed and depth > 0
            for child in itertools.islice(value.values(), limits.COLUMNS):
                yield from self._objects(child, False, depth + 1)
        elif isinstance(value, dict | list):
            children = value.values() if isinstance(value, dict) else value
            for child in itertools.islice(filter(None, children), SAMPLED):
                yield from self._objects(child, True, depth + 1)

    def _search(self, at: Found, depth: int) -> Iterator[Found]:
        self._check(depth)
        value = at.record
        if isinstance(value, Unreadable) or self._is_record(value):
            yield at
        elif isinstance(value, dict):
            if (
                depth == 0
                and self._is_record(value, share=0)
                and not any(map(_holds_objects, value.values()))
            ):
                yield at  # a line that lacks some fields
                return
            around = self._around(at)
            for key, child in value.items():
                if isinstance(child, dict | list):
                    keys = (*at.keys, key) if DATA_KEY.fullmatch(key) else at.keys
                    yield from self._search(Found(child, around, keys), depth + 1)
        elif isinstance(value, list):
            is_listing = any(map(self._is_record, value))
            for child in value:
                if is_listing and self._is_record(child, share=0):
                    yield replace(at, record=child)
                elif found := list(self._search(replace(at, record=child), depth + 1)):
                    yield from found
                elif is_listing:
                    yield Found(Unreadable("is not like the others in its list"), {})

    def _follow(self, at: Found, steps: list[str], depth: int) -> Iterator[Found]:
        """Lists on the way are opened. `*` stands for every key of an object."""
        self._check(depth)
        value = at.record
        if isinstance(value, list):
            for child in value:
                yield from self._follow(replace(at, record=child), steps, depth + 1)
        elif not steps and value is not None:
            yield at if isinstance(value, dict) else replace(at, record={"value": value})
        elif isinstance(value, dict):
            around = self._around(at)
            for key in value if steps[0] == "*" else value.keys() & steps[:1]:
                keys = (*at.keys, key) if steps[0] == "*" else at.keys
                yield from self._follow(Found(value[key], around, keys), steps[1:], depth + 1)

    def _around(self, at: Found) -> Fields:
        """What an object says of the records in it. A note of the search needs no path."""
        if _is_keyed(at.record):
            return at.around
        notes = [
            each
            for key, each in at.record.items()
            if header_key(key) in SEARCH_KEYS and isinstance(each, dict)
        ]
        said = [self._fields(each).items() for each in (at.record, *notes)]
        fields = itertools.islice(itertools.chain(*said), limits.COLUMNS // 10)
        return at.around | {name: value for name, value in fields if not _holds_objects(value)}

    def _fields(self, item: Fields, prefix: str = "", depth: int = 0) -> Fields:
        self._check(depth)
        fields: Fields = {}
        for key, value in item.items():
            if isinstance(value, dict) and not _is_keyed(value):
                fields |= self._fields(value, f"{prefix}{key}.", depth + 1)
            elif not _holds_objects(value) and not isinstance(value, dict):
                fields[prefix + key] = value
        return fields

    def _flights(self, record: Fields) -> list[Fields]:
        if (path := self.mapping.flights) is not None:
            paths = [_steps(each) for each in path.split(",") if each.strip()]
            return [each.record for steps in paths for each in self._follow(Found(record, {}), steps, 0)]
        flights = self._listed_flights(record, 0)
        # A list of `flights` that each have a price is a list of offers.
        is_offers = "flights" in record and any(
            "price" in self.columns(tuple(self._fields(f))) for f in flights[:1]
        )
        return [] if is_offers else flights

    def _listed_flights(self, item: Fields, depth: int) -> list[Fields]:
        """The objects in the innermost lists with names such as `segments`, the way back last."""
        self._check(depth)
        flights = []
        nested = [(header_key(key), value) for key, value in item.items() if isinstance(value, dict | list)]
        for key, value in sorted(nested, key=lambda pair: bool(WAY_BACK.search(pair[0]))):
            if FLIGHT_LISTS.fullmatch(key) and isinstance(value, dict):
                flights += self._listed_flights(value, depth + 1)
            elif FLIGHT_LISTS.fullmatch(key):
                for child in (
                    each for part in value for each in (part if isinstance(part, list) else [part])
                ):
                    flights += (
                        (self._listed_flights(child, depth + 1) or [child]) if isinstance(child, dict) else []
                    )
        return flights

    def _check(self, depth: int) -> None:
        if depth > limits.NESTING:
            raise json_documents.too_deep(self.source)


def _steps(path: str) -> list[str]:
    return [step for step in re.sub(r"^\$|\[\*?\]", "", path.strip()).split(".") if step]


def _is_keyed(value: Fields) -> bool:
    return bool(value) and all(map(DATA_KEY.fullmatch, itertools.islice(value, SAMPLED)))


def _holds_objects(value: Any) -> bool:
    children = (
        value.values()
        if isinstance(value, dict) and _is_keyed(value)
        else value
        if isinstance(value, list)
        else ()
    )
    return any(isinstance(child, dict | list) for child in itertools.islice(children, SAMPLED))


def has_empty_list(value: Any, depth: int = 0) -> bool:
    """A search that found nothing."""
    if not isinstance(value, dict) or not value:
        return value in ([], {})
    return depth < 3 and any(has_empty_list(child, depth + 1) for child in value.values())
