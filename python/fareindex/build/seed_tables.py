"""Each seed in force as a typed Parquet file, so that both engines see the same values."""

import datetime as dt
import math
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import pyarrow as pa
import pyarrow.parquet as pq
import yaml

from fareindex.build.plan import Plan
from fareindex.errors import InputError
from fareindex.files import digest, replacing, sha256
from fareindex.workspace import seeds


class SeedTable(NamedTuple):
    name: str
    path: str
    hash: str


def _number(text: str) -> float:
    if not math.isfinite(value := float(text)):
        raise ValueError
    return value


def _whole(text: str) -> int:
    if (value := _number(text)) % 1 or abs(value) >= 2**31:
        raise ValueError
    return int(value)


TRUTH = {"true": True, "false": False}
FORMS: dict[str, tuple[pa.DataType, Callable[[str], Any], str]] = {
    "string": (pa.string(), str, "text"),
    "integer": (pa.int32(), _whole, "a whole number"),
    "bigint": (pa.int64(), int, "a whole number"),
    "double": (pa.float64(), _number, "a number like 1234.5"),
    "date": (pa.date32(), dt.date.fromisoformat, "a date like 2021-04-09"),
    "boolean": (pa.bool_(), lambda text: TRUTH[text.lower()], "true or false"),
}


def prepare(plan: Plan) -> list[SeedTable]:
    """Convert the seeds that an earlier build has not."""
    folder, tables = plan.workspace.scratch / plan.target / "seeds", []
    for place, source in plan.project.seed_files.items():
        description = (plan.project.root / place).with_suffix(".yml")
        name, checksum = description.stem, digest([plan.project.seed_hashes[place], sha256(description)])[:24]
        path = folder / f"{name}-{checksum}.parquet"
        if not path.exists():
            table = typed(source, description)
            for older in folder.glob(f"{name}-*"):
                older.unlink()
            with replacing(path) as draft, draft.open("wb") as file:
                pq.write_table(table, file)
        tables.append(SeedTable(name, str(path), checksum))
    return tables


def typed(path: Path, description: Path) -> pa.Table:
    """A seed's file, in the types that its YAML gives."""
    types = yaml.safe_load(description.read_bytes())["seeds"][0]["config"]["column_types"]
    columns: dict[str, list[Any]] = {name: [] for name in types}
    for line, row in seeds.numbered_rows(path, list(types)):
        for name, text in row.items():
            _, parse, expected = FORMS[types[name]]
            try:
                columns[name].append(parse(text) if text else None)
            except (ValueError, KeyError):
                raise InputError(f"{path}, line {line}: {name} must be {expected}, not {text!r}.") from None
    return pa.table({name: pa.array(values, FORMS[types[name]][0]) for name, values in columns.items()})
