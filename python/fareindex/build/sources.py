"""The workspace as dbt's sources: for each table, the Parquet files that hold it."""

from dataclasses import dataclass
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet as pq

from fareindex.build import seed_tables
from fareindex.build.plan import Plan
from fareindex.build.records import Records
from fareindex.errors import FareindexError
from fareindex.files import digest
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
    # The first file has every column, and no rows if there are others. Those may lack some columns.
    files: list[Path]
    # If so, each file's folder is named delivery_id=..., which gives one more column.
    is_delivered: bool = False


def prepare(plan: Plan) -> list[Source]:
    """Write the small sources, and list them together with the stored deliveries."""
    folder = plan.workspace.scratch / plan.target / "sources"
    seeds = Records(dict.fromkeys(seed_tables.SeedTable._fields, "varchar"), [*seed_tables.prepare(plan)])
    small = {"deliveries": _deliveries(plan), "build": _build(plan), "seeds": seeds, **plan.records}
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
        "loaded_at": "timestamp",
    }
    rows = [
        (d.delivery_id, d.kind, order, d.first_date, d.last_date, d.is_active, d.loaded_at[:19])
        for order, d in enumerate(plan.deliveries, start=1)
    ]
    return Records(columns, rows)


def _build(plan: Plan) -> Records:
    values = {
        "as_of": ("date", str(plan.as_of)),
        "batch_rows": ("bigint", max(int(float(plan.vars["batch_rows"])), 1) if plan.is_batched else None),
        "pricing_hash": ("varchar", plan.pricing_hash),
        "analysis_hash": ("varchar", plan.analysis_hash),
        "plan_hash": ("varchar", digest([plan.describe("fares"), plan.describe("equity")])),
        "models": ("varchar", " ".join(plan.project.models)),
        "analysis_models": ("varchar", " ".join(plan.project.analysis_models)),
    }
    columns = {name: kind for name, (kind, _) in values.items()}
    return Records(columns, [tuple(value for _, value in values.values())])


def _write(records: Records, path: Path) -> Path:
    arrays = {
        name: pa.array([row[position] for row in records.rows]).cast(ARROW_TYPES[kind])
        for position, (name, kind) in enumerate(records.columns.items())
    }
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("wb") as file:
        pq.write_table(pa.table(arrays), file)
    return path
