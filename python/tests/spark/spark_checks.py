"""Comparing what Spark built with what DuckDB built."""

import pandas as pd
import pytest

from benchmarks.spark import read_events
from fareindex.workspace import results
from fareindex.workspace.ledger import store


def frame(workspace, name, target):
    built = results.require(workspace, "fares", target)
    return built.connect(name).sql(built.sorted_query(name)).df()


def layouts(workspace, target):
    """How each table is described, but for the times at which its parts were written."""
    tables = results.require(workspace, target=target).tables
    return {
        name: [table[key] for key in ("columns", "grain", "partition_by")] for name, table in tables.items()
    }


def assert_same_tables(workspace):
    """Every public table. The engines may round a sum's last decimal place, or a sine's last bit, apart."""
    names = layouts(workspace, "duckdb")
    assert layouts(workspace, "spark") == names
    for name in names:
        got, expected = frame(workspace, name, "spark"), frame(workspace, name, "duckdb")
        # The square root of rounding noise, where the true error is zero, is larger than the noise.
        noise = 1e-8 if name == "standard_errors" else 1e-10
        pd.testing.assert_frame_equal(got, expected, rtol=1e-8, atol=noise, obj=name)


def assert_small_broadcasts(events):
    """A broadcast passes through the driver. The tables meant for one are those named ...__rows."""

    def scans(plan, is_broadcast=False):
        is_broadcast = is_broadcast or plan["nodeName"] == "BroadcastExchange"
        if is_broadcast and plan["nodeName"].startswith("Scan parquet"):
            yield plan["nodeName"].strip().rpartition(".")[2]
        for child in plan["children"]:
            yield from scans(child, is_broadcast)

    plans = read_events(events, "SQLExecutionStart", "SQLAdaptiveExecutionUpdate")
    tables = {table for event in plans for table in scans(event["sparkPlanInfo"])}
    assert {"stg_airports__rows", "carriers__rows", "fx_rates__rows", "deliveries__rows"} <= tables
    assert {table for table in tables if not table.endswith("__rows")} == set()


def partition_files(workspace):
    """For each (table, partition) in Spark's schema and in its results, what would show a rewrite."""
    saved = results.require(workspace, target="spark").folder
    (schema,) = (path.parent for path in workspace.root.glob("spark/*/screened_tickets"))
    return {
        (partition.parent.name, partition.name.partition("=")[2], place): {
            (path.name, path.stat().st_ino, path.stat().st_mtime_ns) for path in partition.glob("*.parquet")
        }
        for place, folder in {"schema": schema, "results": saved}.items()
        for partition in folder.glob("*/*=*")
    }


def nearly(row):
    return {name: pytest.approx(v, rel=1e-9) if isinstance(v, float) else v for name, v in row.items()}


def impacts_on_both(desk, *command):
    """Spark's evidence by series, once it is seen to be DuckDB's."""
    found = []
    for target in ("duckdb", "spark"):
        desk(*command, "--target", target)
        entry = store.read(desk.workspace)[-1]
        assert entry.content["after"]["target"] == target
        found.append({row["series"]: row for row in entry.content["impacts"]})
    assert found[1] == {series: nearly(row) for series, row in found[0].items()}
    return found[1]
