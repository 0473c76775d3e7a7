"""One build on files as Yahoo and Stooq give them, with its base in the workspace's fareindex.yml."""

from types import SimpleNamespace

import pytest

from equity.share_data import levels, rows, write, xal
from fareindex.synthetic.stocks import trading_days
from fareindex.workspace import Workspace, results, settings


def download(header, close):
    days = trading_days("2023-06-01", "2024-01-22").strftime("%Y-%m-%d")
    return [header, *(",".join([day, *[str(close)] * (header.count(",") - 1), "400000"]) for day in days)]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    root = tmp_path_factory.mktemp("downloads")
    yahoo = "Date,Open,High,Low,Close,Adj Close,Volume"
    folder = write(
        root / "input",
        AAA=download(yahoo, 20),
        BBB=download(yahoo, 2.5),  # it traded at 10, and later split 4 for 1
        ccc_us_d=download("Date,Open,High,Low,Close,Volume", 30),
        DDD=download("Date,Close,Volume", 2.5),
        universe=[
            "ticker,exchange,shares_outstanding",
            *(f"{letter * 3},NYSE,100000000" for letter in "ABCD"),
        ],
    )
    workspace = Workspace.create(root / "workspace")
    settings.write(workspace, settings.Method({"xal_base_date": "2024-01-19", "xal_base_level": 50}))
    outcome = xal(folder, workspace.root, "--base-level", "100")
    return SimpleNamespace(results=results.require(workspace, "equity"), output=outcome.stdout)


def test_adjusted_closes_reach_neither_the_screens_nor_the_level_unnoticed(built):
    assert rows(built.results, "select date, ticker, kind from xal_warnings order by kind") == [
        ("2024-01-19", "CCC", "dividend_adjusted"),
        ("2024-01-19", "BBB", "dropped_on_split_adjusted"),
        ("2024-01-19", None, "screens_on_split_adjusted"),
    ]
    assert "BBB 2024-01-19: it fails the price screen on split-adjusted closes" in built.output
    assert "those of 3 stock(s)" in built.output


def test_the_settings_give_the_base_and_an_option_wins(built):
    assert levels(built.results) == {"2024-01-19": 100, "2024-01-22": 100}


def test_the_settings_are_checked_like_options(paper, workspace_copy):
    settings.write(workspace_copy, settings.Method({"xal_base_date": "soon"}))
    assert "needs a date" in xal(paper.folder, workspace_copy.root, exit_code=2).stderr
