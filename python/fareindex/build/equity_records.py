"""The two small source tables that the stock index takes from the workspace, as columns and rows."""

from typing import Any

from fareindex.workspace import Workspace, deliveries
from fareindex.workspace import equity_base as base
from fareindex.workspace.equity_contract import EQUITY_KINDS

Table = tuple[dict[str, str], list[tuple[Any, ...]]]


def base_table(workspace: Workspace) -> Table:
    saved = base.read(workspace)
    return {"base_date": "date", "base_level": "double"}, [(saved.date, saved.level)]


def deliveries_table(workspace: Workspace) -> Table:
    active = [each for each in deliveries.read(workspace) if each.is_active and each.kind in EQUITY_KINDS]
    rows = [(each.delivery_id, each.load_number) for each in active]
    return {"delivery_id": "varchar", "load_number": "integer"}, rows
