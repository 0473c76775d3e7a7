"""The workspace as dbt's sources: for each table, the Parquet files that hold it."""

from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.build.plan import Plan
from fareindex.build.records import Records
from fareindex.errors import FareindexError
from fareindex.files import digest
from fareindex.workspace import results
from fareindex.workspace.contract import STORED_COLUMNS

SCHEMA = "workspace"
ARROW_TYPES = {
    "varchar": pa.string(),
    "integer": pa.int32(),
    "bigint": pa.int64(),
    "double": pa.float64(),
    "boolean": pa.bool_(),
    "date": pa.date32(),
    "timestamp": pa.timestamp("us"),
}


@dataclass(frozen=True)
class Source:
    name: str
    columns: dict[str, str]
    # The first file has every column. Later ones may lack some.
    files: list[Path]
    # If so, each file's folder is named delivery_id=..., which gives one more column.
    is_delivered: bool = False


def prepare(plan: Plan) -> list[Source]:
    """Write the small sources, and list them together with the stored deliveries."""
    folder = plan.workspace.scratch / plan.target / "sources"
    small = {"deliveries": _deliveries(plan), "build": _build(plan), **plan.records}
    sources = [
        Source(name, records.columns, [_write(records, folder / f"{name}.parquet")])
        for name, records in small.items()
    ]
    for kind, columns in STORED_COLUMNS.items():
        stored = {d.stored_file(plan.workspace): d for d in plan.deliveries if d.kind == kind}
        for path, delivery in stored.items():
            if not path.is_file():
                raise FareindexError(f"{path}, the stored copy of {delivery.path}, is missing. Restore it.")
        empty = _write(Records(columns, []), folder / kind / "delivery_id=none" / "data.parquet")
        sources.append(Source(kind, columns, [empty, *stored], is_delivered=True))
    return sources


def _deliveries(plan: Plan) -> Records:
    columns = {
        "delivery_id": "varchar",
        "kind": "varchar",
        "load_order": "integer",
        "first_date": "date",
        "last_date": "date",
        "is_active": "boolean",
    }
    rows = [
        (d.delivery_id, d.kind, order, d.first_date, d.last_date, d.is_active)
        for order, d in enumerate(plan.deliveries, start=1)
    ]
    return Records(columns, rows)


def _build(plan: Plan) -> Records:
    columns = {"as_of": "date", "method_hash": "varchar", "seeds_hash": "varchar", "has_results": "boolean"}
    seeds = {name: value for name, value in plan.project.hashes.items() if name.startswith("seeds/")}
    has_results = results.current(plan.workspace, "fares", plan.target) is not None
    return Records(columns, [(str(plan.as_of), plan.method, digest(seeds), has_results)])


def _write(records: Records, path: Path) -> Path:
    arrays = {
        name: pa.array([row[position] for row in records.rows]).cast(ARROW_TYPES[kind])
        for position, (name, kind) in enumerate(records.columns.items())
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        pq.write_table(pa.table(arrays), file)
    return path
