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
from fareindex.workspace import Workspace
from support import CONFORMANCE, CONFORMANCE_VARS, assert_same_tables, cli

pytestmark = pytest.mark.slow
FILES = BASE | LATER
AS_OF = dt.date(2021, 3, 22)


@pytest.fixture(scope="module")
def full_refresh(tmp_path_factory):
    folder = tmp_path_factory.mktemp("full")
    cli("run", write(folder / "input", FILES), "--workspace", folder / "workspace", "--as-of", AS_OF)
    return Workspace.open(folder / "workspace")


@settings(max_examples=4, phases=[Phase.generate])
@given(st.integers(0, 2**32))
def test_rows_dealt_into_any_deliveries_at_any_dates_equal_a_full_refresh(full_refresh, seed):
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
            cli("run", delivered, "--workspace", workspace, "--as-of", as_of)
        assert_same_tables(Workspace.open(workspace), full_refresh)


def test_the_conformance_input_day_by_day_in_shuffled_order(shared, conformance_workspace, tmp_path):
    """Each day's rows are one delivery. They are loaded in shuffled order, with a build after every few."""
    columns = {"tickets.csv.gz": "received_date", "offers.csv.gz": "search_date", "fx.csv": "date"}
    for name, column in columns.items():
        rows = pd.read_csv(shared / "conformance/input" / name, dtype=str, keep_default_na=False)
        for day, of_the_day in rows.groupby(column):
            folder = tmp_path / "days" / (day or "undated")
            folder.mkdir(parents=True, exist_ok=True)
            of_the_day.to_csv(folder / name.removesuffix(".gz"), index=False)

    days = sorted((tmp_path / "days").iterdir())
    random.Random(3).shuffle(days)
    workspace = tmp_path / "workspace"
    for number, day in enumerate(days, start=1):
        cli("load", day, "--workspace", workspace)
        if number % 6 == 0:
            as_of = dt.date(2021, 3, 1) + dt.timedelta(days=number // 2)
            cli("run", "--workspace", workspace, "--as-of", as_of, "--vars", CONFORMANCE_VARS)
    cli("run", "--workspace", workspace, *CONFORMANCE)
    assert_same_tables(Workspace.open(workspace), conformance_workspace)
