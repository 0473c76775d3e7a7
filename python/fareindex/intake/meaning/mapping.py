"""Reading a mapping file."""

import re
from pathlib import Path
from typing import Any

import yaml

from fareindex.errors import InputError
from fareindex.intake.meaning import shapes
from fareindex.intake.settings import Mapping
from fareindex.intake.values import limits
from fareindex.workspace.contract import KINDS

SECTIONS = ("columns", "values", "constants")
CHOICES: dict[str, dict[str, Any]] = {
    "kind": {name: name for name in KINDS},
    "day_first": {"true": True, "yes": True, "false": False, "no": False},
    "decimal_mark": {".": ".", ",": ","},
    "price_per": {"passenger": "passenger", "party": "party"},
}
PATHS = ("file_name", "records", "flights")
KEYS = (*SECTIONS, *PATHS, *CHOICES, "encoding", "sheet")


def read_mapping(path: Path) -> dict[str, Any]:
    """The file's content, as arguments for `Settings`."""
    try:
        if path.stat().st_size > limits.MIB:
            raise ValueError("a mapping file may be 1 MiB at most")
        # The base loader keeps every value as text: NO is Norway's code, and 012 is not ten.
        document = yaml.load(path.read_bytes(), Loader=yaml.BaseLoader)
        return _settings(_entries(document, "the file", KEYS))
    except (yaml.YAMLError, ValueError, RecursionError) as error:
        raise InputError(f"{path}: {' '.join(str(error).split())}.") from None


def _settings(document: dict[str, Any]) -> dict[str, Any]:
    settings: dict[str, Any] = {
        key: _text(value, key) for key, value in document.items() if key not in SECTIONS
    }
    for key in settings.keys() & CHOICES.keys():
        if settings[key].lower() not in CHOICES[key]:
            raise ValueError(f"{key} takes one of {list(CHOICES[key])}, not {settings[key]!r}")
        settings[key] = CHOICES[key][settings[key].lower()]
    kind = settings.pop("kind", None)
    kinds = [
        shapes.by_trip(name, numbered=True) if name in shapes.FLIGHT_KINDS else each
        for name, each in KINDS.items()
        if kind in (None, name)
    ]
    known = tuple(dict.fromkeys(name for each in kinds for name in each.mappable_names))
    sections = {section: _entries(document.get(section) or {}, section, known) for section in SECTIONS}
    values = {
        name: _texts(_entries(words, f"values of {name}")) for name, words in sections["values"].items()
    }
    others = {key: settings.pop(key) for key in (*PATHS, "price_per") if key in settings}
    if "file_name" in others:
        _check_file_name(others["file_name"], known)
    columns, constants = _texts(sections["columns"]), _texts(sections["constants"])
    return settings | {"mapping": Mapping(kind, columns, values, constants, **others)}


def _check_file_name(pattern: str, known: tuple[str, ...]) -> None:
    try:
        groups = dict(re.compile(pattern).groupindex)
    except (re.error, OverflowError) as error:
        raise ValueError(f"file_name is not a regular expression: {error}") from None
    if not groups:
        raise ValueError("file_name has no named group, such as (?P<origin>[A-Z]{3})")
    _entries(groups, "file_name", known)


def _entries(value: Any, place: str, known: tuple[str, ...] | None = None) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(f"{place} must hold lines like `name: value`")
    for key in value:
        if known is not None and key not in known:
            raise ValueError(f"{place} has {key!r}; the names that it takes are {', '.join(known)}")
    return value


def _texts(entries: dict[str, Any]) -> dict[str, str]:
    return {key: _text(value, key) for key, value in entries.items()}


def _text(value: Any, key: str) -> str:
    if not isinstance(value, str):
        raise ValueError(f"{key} takes one value, not a list or a table")
    return value.strip()
