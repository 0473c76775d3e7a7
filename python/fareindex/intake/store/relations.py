"""What was loaded, as queries."""

from pathlib import Path

import duckdb
import pyarrow as pa

from fareindex.intake.table import parquet_scan
from fareindex.sql import identifier, literal
from fareindex.workspace import Workspace, deliveries, integrity, stored_inputs
from fareindex.workspace.contract import KINDS
from fareindex.workspace.kinds import SET_ASIDE, Kind

LOADED_NAMES = ("tickets", "offers", "sales", "rejected_rows", "deliveries")
DELIVERY_COLUMNS = (
    "delivery_id kind path format rows rejected_rows first_date last_date loaded_at withdrawn_at "
    "withdrawn_reason sha256 stored_sha256"
)


def loaded_relation(
    connection: duckdb.DuckDBPyConnection, workspace: Workspace, name: str
) -> duckdb.DuckDBPyRelation:
    """The log, or the rows of the deliveries that count. `name` is in LOADED_NAMES, or is any kind's."""
    log = deliveries.read(workspace)
    active = [delivery for delivery in log if delivery.is_active]
    if name == "deliveries":
        schema = [(c, pa.int64() if c.endswith("rows") else pa.string()) for c in DELIVERY_COLUMNS.split()]
        return connection.from_arrow(pa.Table.from_pylist([vars(each) for each in log], pa.schema(schema)))
    if name == "rejected_rows":
        files = [each.rejected_file(workspace) for each in active if each.rejected_rows]
        if damage := [found for file in files for found in integrity.check_parquet(file)]:
            raise integrity.DamagedError(damage, stored_inputs.REMEDY)
        names = "delivery_id, kind, file, line, reason, raw"
        parts = [f"from (values ('', '', '', 0::bigint, '', '')) as empty({names}) where false"]
        parts += [
            f"select {', '.join(map(literal, (each.delivery_id, each.kind, each.path)))}, line, reason, raw "
            f"from {parquet_scan(each.rejected_file(workspace))}"
            for each in active
            if each.rejected_rows
        ]
        return connection.sql(" union all ".join(parts))
    stored = stored_inputs.require(workspace, (delivery for delivery in active if delivery.kind == name))
    has_markers = any(delivery.rejected_rows for delivery in active if delivery.kind == name)
    return connection.sql(_contract_rows(connection, KINDS[name], stored, has_markers))


def _contract_rows(
    connection: duckdb.DuckDBPyConnection, kind: Kind, stored: list[Path], has_markers: bool
) -> str:
    empty = ", ".join(f"null::{type} as {identifier(name)}" for name, type in kind.stored_columns.items())
    rows = f"select {empty} where false" + (
        f" union all by name from {parquet_scan(*stored)}" if stored else ""
    )
    offsets = {column.name: column.offset_column for column in kind.columns if column.offset_column}
    # A time stays a timestamp unless some were written with an offset, which only text can show.
    shown = {
        name: minutes
        for name, minutes in offsets.items()
        if connection.sql(f"select 1 from ({rows}) where {minutes} is not null limit 1").fetchall()
    }
    columns = [
        f"{_with_offset(identifier(column.name), shown.get(column.name))} as {identifier(column.name)}"
        for column in kind.columns
        if column.name not in offsets.values()
    ]
    sql = f"select {', '.join(columns)} from ({rows}) as kept"
    if has_markers and kind.record_key:
        # Without the rest of a set-aside record, so that loading this output cannot shorten a trip.
        same = " and ".join(
            f"kept.{c} is not distinct from marker.{c}" for c in map(identifier, kind.record_key)
        )
        sql += f" anti join (from ({rows}) where {SET_ASIDE}) as marker on {same}"
    return sql


def _with_offset(column: str, minutes: str | None) -> str:
    if minutes is None:
        return column
    size = f"abs({minutes})"
    offset = f"printf('%s%02d:%02d', if({minutes} < 0, '-', '+'), {size} // 60, {size} % 60)"
    return f"{column}::varchar || if({minutes} is null, '', {offset})"
