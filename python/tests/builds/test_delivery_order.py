"""Any order of deliveries ends at the tables of one full run."""

import datetime as dt
import random
import tempfile
from pathlib import Path

import pandas as pd
import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from builds.small_market import BASE, LATER, write
from fareindex.workspace import Workspace, results
from support import assert_same_tables, cli

FILES = BASE | LATER
AS_OF = dt.date(2021, 3, 22)


@pytest.mark.slow
@settings(max_examples=3, phases=[Phase.generate])
@given(st.integers(0, 2**32))
def test_rows_dealt_into_any_deliveries_at_any_dates_equal_a_full_refresh(whole, seed):
    chance = random.Random(seed)
    deliveries = [{name: [lines[0]] for name, lines in FILES.items()} for _ in range(4)]
    for name, lines in FILES.items():
        for line in lines[1:]:
            chance.choice(deliveries)[name].append(line)
    dates = [AS_OF + dt.timedelta(days=chance.randint(-20, 10)) for _ in deliveries[1:]] + [AS_OF]

    with tempfile.TemporaryDirectory() as folder:
        workspace = Path(folder, "workspace")
        for number, (files, as_of) in enumerate(zip(deliveries, dates, strict=True)):
            delivered = write(Path(folder, str(number)), {n: rows for n, rows in files.items() if rows[1:]})
            # With no tickets to spare, some builds save patches, and others write them out.
            dbt_vars = f"{{patch_above_tickets: {chance.choice([0, 1000])}, spare_search_days: 0}}"
            cli("run", delivered, "--workspace", workspace, "--as-of", as_of, "--vars", dbt_vars)
        assert_same_tables(Workspace.open(workspace), whole)


@pytest.mark.parametrize(
    "stride", [pytest.param(8, marks=pytest.mark.slow), pytest.param(1, marks=pytest.mark.soak)]
)
def test_the_conformance_input_by_day_of_sale(shared, conformance_workspace, tmp_path, stride):
    """Each day's rows are one delivery. A build follows every `stride` of them."""
    columns = {"tickets.csv.gz": "received_date", "offers.csv.gz": "search_date", "fx.csv": "date"}
    for name, column in columns.items():
        rows = pd.read_csv(shared / "conformance/input" / name, dtype=str, keep_default_na=False)
        days = rows[column].where(rows[column] != "", rows.get("issue_date", ""))
        for day, of_the_day in rows.groupby(days.clip(lower="2021-01-30", upper="2021-04-08")):
            (tmp_path / "days" / day).mkdir(parents=True, exist_ok=True)
            of_the_day.to_csv(tmp_path / "days" / day / name.removesuffix(".gz"), index=False)

    workspace, days = tmp_path / "workspace", sorted((tmp_path / "days").iterdir())
    options = ("--vars", "{volume_threshold_scale: 0.0009, patch_above_tickets: 0, spare_search_days: 0}")
    for start in range(0, len(days), stride):
        delivered = days[start : start + stride]
        as_of = dt.date.fromisoformat(delivered[-1].name) + dt.timedelta(days=1)
        cli("run", *delivered, "--workspace", workspace, "--as-of", as_of, *options)
    assert results.require(Workspace.open(workspace)).tables["ticket_outcomes"]["patches"]
    assert_same_tables(Workspace.open(workspace), conformance_workspace)
