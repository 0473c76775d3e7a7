import os
import subprocess
import sys

import pytest

from equity.share_data import levels, members, rows, write
from fareindex.build.project import Project
from fareindex.equity.run import run
from fareindex.synthetic import stocks
from fareindex.workspace import Workspace, results

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    root = tmp_path_factory.mktemp("stocks")
    stocks.write_stock_market(root / "input")
    write(root / "input", constituents=members(on_2025_04_17="SYNA SYNF SYNOTC"))
    done = run(root / "workspace", [root / "input"], base_date=stocks.BASE_DATE, base_level=stocks.BASE_LEVEL)
    return Workspace.open(root / "workspace"), done.results


def test_the_screens_say_why_each_stock_is_out(demo):
    query = "select ticker, failed_screen from xal_screens where not passed and not is_overridden order by 1"
    assert rows(demo[1], query) == [
        ("SYNOTC", "listing"),
        ("SYNPEN", "price"),
        ("SYNTHN", "volume"),
        ("SYNTNY", "market_value"),
    ]


def test_a_list_overrides_the_screens(demo):
    query = "select count(*), count_if(ticker = 'SYNOTC') from xal_holdings where date = '{}'"
    assert rows(demo[1], query.format("2025-04-17")) == [(12, 0)]
    assert rows(demo[1], query.format("2025-04-21")) == [(3, 1)]


def test_a_bare_dbt_build_repeats_the_last_run(demo, tmp_path):
    workspace, built = demo
    subprocess.run(
        [sys.executable, "-m", "dbt.cli.main", "build", "--target-path", tmp_path, "--log-path", tmp_path],
        cwd=Project.built_in().root,
        env=os.environ | {"FAREINDEX_WORKSPACE": str(workspace.root)},
        check=True,
    )
    again = results.require(workspace, "equity")
    assert again.folder != built.folder
    assert levels(again) == levels(built)
