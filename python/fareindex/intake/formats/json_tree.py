"""The objects of a JSON document, each with its path, its keys and what the objects around it say."""

import functools
import itertools
import re
from collections.abc import Iterable, Iterator
from typing import Any

from fareindex.intake.formats.json_documents import Unreadable
from fareindex.intake.table import header_key
from fareindex.intake.values import limits, words

# A key that is a value: a date, a number, or the codes of places.
DATA_KEY = re.compile(r"\d[\d\W_TZ]*|[A-Z]{3}([\W_]?[A-Z]{3})*")
# A key with such values packed in it, or one that is a name.
PACKED_KEY = re.compile(
    r"\d{4}|(?<![A-Za-z])[A-Z]{3}[\W_]+(to[\W_])?[A-Z]{3}(?![A-Za-z])|^[a-z]{3}-[a-z]{3}\b|[|>→]| to "
)
NOTE_OF_SEARCH = re.compile("search|query|request|(search)?param(eter)?s|meta(data)?")
NESTED: frozenset[type] = frozenset({dict, list})
LOOKED_AT = 50  # keys of an object, or items of a list
LISTED = 9  # items of a list whose values are joined
AROUND = limits.COLUMNS // 10
Fields = dict[str, Any]


class TooDeepError(Exception):
    pass


class Node:
    """A value that may be a record. In its path, `*` stands for a key that is a value."""

    path: str = ""
    depth: int = 0
    keys: tuple[str, ...] = ()  # those above it that are values, the nearest first

    def __init__(
        self, value: Any, parent: "Node | None" = None, step: str = "", key: str | None = None
    ) -> None:
        self.value, self.parent, self.is_listed = value, parent, not step or key is not None
        if parent:
            self.path = f"{parent.path}.{step}".lstrip(".") if step else parent.path
            self.keys = parent.keys if key is None else (key, *parent.keys)
            self.depth = parent.depth + 1
            if self.depth > limits.NESTING:
                raise TooDeepError

    @functools.cached_property
    def said(self) -> Fields:
        """What this and the objects around it say of the records inside. The nearest wins."""
        around = self.parent.said if self.parent else {}
        if not isinstance(self.value, dict) or is_keyed(self.value):
            return around
        notes = [each for key, each in self.value.items() if isinstance(each, dict) and _is_note(key)]
        # An object that holds records of its own speaks only of those.
        own, lists = fields({key: each for key, each in self.value.items() if not _holds_records(key, each)})
        counts = {
            f"{name}.count": len(items) for name, items in lists.items() if "party" in words.senses(name)
        }
        said = itertools.chain(own.items(), counts.items(), *(fields(each)[0].items() for each in notes))
        return around | dict(itertools.islice(said, AROUND))

    @functools.cached_property
    def by_id(self) -> dict[str, dict[str, Fields]]:
        """The objects in the document's top lists, by their id or key and then by their list."""
        if self.parent:
            return self.parent.by_id
        found: dict[str, dict[str, Fields]] = {}
        for name, items in self.value.items() if isinstance(self.value, dict) else ():
            for key, item in itertools.islice(_items(items), limits.COLUMNS):
                if isinstance(item, dict) and (id := item.get("id", key)) is not None:
                    found.setdefault(str(id), {})[name] = item
        return found

    def referred(self, own: Fields) -> Fields:
        """What the objects say that this record refers to, by a value such as `watchId` or a key above it."""
        top, *steps = self.path.split(".")
        references = [(name, str(own[name])) for name in _references(tuple(own))]
        found: Fields = {}
        for column, id in (*(("", key) for key in (*self.keys, *steps)), *references):
            for name, item in self.by_id.get(id, {}).items():
                is_meant = words.refers_to(column, name) if column else "id" in item or not id.isdigit()
                found |= fields(item, f"{name}.")[0] if is_meant and name != top else {}
        return found


def _items(value: Any) -> Iterable[tuple[str | None, Any]]:
    if isinstance(value, list):
        return ((None, item) for item in value)
    return value.items() if isinstance(value, dict) else ()


@functools.lru_cache(maxsize=256)
def _references(names: tuple[str, ...]) -> list[str]:
    return [name for name in names if len(found := words.words(name)) > 1 and found[-1] in words.KEYS]


def walk(node: Node, wanted: set[str] | None = None) -> Iterator[Node]:
    """Every record in a value, or only those on the way to the `wanted` paths."""
    value = node.value
    if isinstance(value, list):
        is_mixed = any(isinstance(child, dict) for child in value[:LOOKED_AT])
        for child in value:
            if isinstance(child, list) and child and not holds_objects(child):
                child = {f"c{place}": each for place, each in enumerate(child, 1)}
            if isinstance(child, dict) and _is_flat(child) and not is_keyed(child):
                yield Node(child, node)
            elif isinstance(child, dict | list):
                yield from walk(Node(child, node), wanted)
            elif is_mixed and child is not None:
                yield Node(Unreadable("is not like the others in its list"), node)
    elif not isinstance(value, dict):
        yield node if isinstance(value, Unreadable) else _valued(node)
    elif (rows := _by_column(value)) is not None:
        around = Node({key: each for key, each in value.items() if not isinstance(each, dict | list)}, node)
        yield from walk(Node(rows, around), wanted)
    else:
        keyed = is_keyed(value)
        if not keyed:
            yield node
        for key, child in value.items():
            is_object = isinstance(child, dict) or (isinstance(child, list) and holds_objects(child))
            if keyed and child is not None:
                yield from walk(Node(child, node, "*", key), wanted)
            elif is_object:
                inner = Node(child, node, "*", key) if _is_value(key) else Node(child, node, key)
                if wanted is None or inner.path in wanted:
                    yield from walk(inner, wanted)


def follow(node: Node, path: str) -> Iterator[Node]:
    """The records at a mapping's path. Lists on the way are opened, and `*` stands for every key."""
    step, _, rest = re.sub(r"^\$|\[\*?\]", "", path.strip()).strip(".").partition(".")
    if isinstance(node.value, list):
        for child in node.value:
            yield from follow(Node(child, node), path)
    elif isinstance(node.value, Unreadable) or (not step and isinstance(node.value, dict)):
        yield node
    elif not step and node.value is not None:
        yield _valued(node)
    elif isinstance(node.value, dict):
        for key in node.value if step == "*" else node.value.keys() & {step}:
            is_value = step == "*"
            yield from follow(Node(node.value[key], node, step, key if is_value else None), rest)


def fields(item: Fields, prefix: str = "", depth: int = 0) -> tuple[Fields, dict[str, list[Any]]]:
    """An object's values, each named by its path, such as `price.total`; and its lists."""
    if depth > limits.NESTING:
        raise TooDeepError
    if not prefix and _is_flat(item):
        return item, {}
    values: Fields = {}
    lists: dict[str, list[Any]] = {}
    for key, value in item.items():
        if isinstance(value, list):
            lists[prefix + key] = value
            if not holds_objects(value):
                values[prefix + key] = value
        elif not isinstance(value, dict):
            values[prefix + key] = value
        elif not is_keyed(value) and not _is_value(key):
            inner = fields(value, f"{prefix}{key}.", depth + 1)
            values |= inner[0]
            lists |= inner[1]
    return values, lists


def summary(lists: dict[str, list[Any]]) -> Fields:
    """Lists as columns: how long each is, and the values of a short one, joined."""
    found: Fields = {}
    for name, items in lists.items():
        objects = (
            [fields(each)[0] for each in items if isinstance(each, dict)] if len(items) <= LISTED else []
        )
        if objects or "party" in words.senses(name):
            found[f"{name}.count"] = len(items)
        for key in objects[0] if objects else ():
            found[f"{name}.{key}"] = [each.get(key) for each in objects] if objects[1:] else objects[0][key]
    return found


def is_keyed(value: Fields) -> bool:
    return bool(value) and all(map(_is_value, itertools.islice(value, LOOKED_AT)))


def holds_objects(value: list[Any]) -> bool:
    return any(isinstance(child, dict | list) for child in value[:LOOKED_AT])


def has_empty_list(value: Any, depth: int = 0) -> bool:
    """A search that found nothing."""
    if not isinstance(value, dict) or not value:
        return value in ([], {})
    return depth < 3 and any(has_empty_list(child, depth + 1) for child in value.values())


@functools.lru_cache(maxsize=2**12)
def _is_value(key: str) -> bool:
    return bool(DATA_KEY.fullmatch(key) or PACKED_KEY.search(key[:200]))


def _is_flat(value: Fields) -> bool:
    """Most records are, and this is much quicker than visiting each of their values."""
    return NESTED.isdisjoint(map(type, value.values()))


def _is_note(key: str) -> bool:
    return bool(NOTE_OF_SEARCH.fullmatch(header_key(key)))


def _holds_records(key: str, value: Any, depth: int = 0) -> bool:
    if isinstance(value, list):
        return depth > 0 and holds_objects(value) and "party" not in words.senses(key)
    inner = (
        itertools.islice(value.items(), LOOKED_AT) if isinstance(value, dict) and not _is_note(key) else ()
    )
    return depth < 3 and any(_holds_records(name, each, depth + 1) for name, each in inner)


def _valued(node: Node) -> Node:
    node.value = {"value": node.value}
    return node


def _by_column(value: Fields) -> list[Fields] | None:
    """The rows of a table that is saved a column at a time, or as `columns` and `data`, as pandas can."""
    if isinstance(value.get("columns"), list) and isinstance(value.get("data"), list):
        return [
            dict(zip(map(str, value["columns"]), row, strict=False))
            for row in value["data"]
            if isinstance(row, list)
        ]
    columns = {key: each for key, each in value.items() if isinstance(each, dict | list)}
    if len(columns) < 2 or len({len(each) for each in columns.values()}) > 1 or any(map(_is_value, columns)):
        return None
    if any(isinstance(each, dict) and not all(map(str.isdigit, each)) for each in columns.values()):
        return None
    cells = [list(each.values()) if isinstance(each, dict) else each for each in columns.values()]
    is_priced = any("price" in words.senses(key) for key in columns)
    if not is_priced or not cells[0] or any(map(holds_objects, cells)):
        return None
    return [dict(zip(columns, row, strict=True)) for row in zip(*cells, strict=True)]
