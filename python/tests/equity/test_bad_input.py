import pytest

from equity.share_data import ACTIONS, levels, members, prices, write, xal
from fareindex.workspace import equity_base as base
from fareindex.workspace import results

CLOSES = "date,ticker,close"


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"prices": [CLOSES, "2024-01-19,AAA,0"]}, "is zero"),
        ({"prices": [CLOSES, "2024-01-19,AAA,-4"]}, "is negative"),
        ({"prices": [CLOSES, "2024-01-19,AAA,4", "2024-01-19,AAA,5"]}, "differs from another row"),
        ({"AAA": ["Date,Open,Close,Volume", "2024-01-19,4,0,100"]}, "is zero"),
        ({"actions": [ACTIONS, "2024-01-19,AAA,buyback,,,"]}, "'buyback' is not one of"),
        ({"actions": [ACTIONS, "2024-01-19,AAA,split,0,,"]}, "is zero"),
        ({"trades": ["time,ticker,price", "2024-01-19 10:00:00,AAA,0"]}, "is zero"),
    ],
)
def test_a_bad_row_refuses_its_file(tmp_path, files, cause):
    outcome = xal(write(tmp_path / "input", **files), tmp_path / "workspace", exit_code=2)
    assert "AAA 2024-01-19" in outcome.stderr
    assert cause in outcome.stderr
    assert not (tmp_path / "workspace").exists()


@pytest.mark.parametrize(
    ("files", "options", "message"),
    [
        ({"prices": [CLOSES, "2024-01-19,A,4"]}, [], "Nothing says who the members are"),
        ({"constituents": members(on_2024_01_19="A")}, [], "No prices are loaded"),
        ({}, ["--base-level", "0"], "must be above zero"),
        ({}, ["--base-level", "nan"], "must be above zero"),
        ({}, ["--vars", "{xal_base_date: soon}"], "needs a date"),
        ({}, ["--vars", "{xal_tick_seconds: 0}"], "must be above zero"),
    ],
)
def test_a_run_that_cannot_work_does_not_start(tmp_path, files, options, message):
    outcome = xal(write(tmp_path / "input", **files), tmp_path / "workspace", *options, exit_code=2)
    assert message in outcome.stderr


@pytest.fixture(scope="module")
def faulty(tmp_path_factory):
    """One run on input with every fault that only the models can see."""
    root = tmp_path_factory.mktemp("faulty")
    steady = {ticker: {"2024-01-16": 10} for ticker in "ABCDEFGH"}
    folder = write(
        root / "input",
        prices=[*prices("2024-01-16", "2024-04-23", **steady, LATE={"2024-01-22": 10}), "2036-01-02,A,10"],
        more_prices=[CLOSES, "2024-01-23,B,11"],
        constituents=members(on_2024_01_19="A B C D E F LATE", on_2024_01_18="G", on_2024_04_19="H"),
        universe=["ticker,exchange,shares_outstanding", "H,NYSE,100", "H,NYSE,200"],
        actions=[
            ACTIONS,
            "2024-01-24,A,split,,,",
            "2024-01-25,B,split,2,,",
            "2024-01-25,B,split,3,,",
            "2024-01-26,C,special_dividend,,10,",
            "2024-01-29,D,replacement,,,UNPRICED",
            "2024-01-30,E,replacement,,,A",
            "2024-01-31,G,rename,,,F",
            "2024-02-01,A,spin_off,,,",
            "2024-02-02,A,rename,,,",
            "2024-04-23,H,removal,,,",
        ],
    )
    return xal(
        folder,
        root / "workspace",
        "--base-date",
        "2024-01-19",
        "--vars",
        "{xal_whole_shares: true}",
        exit_code=2,
    )


@pytest.mark.parametrize(
    "message",
    [
        "G 2024-01-18: it is listed in constituents for a day that is not a reference date",
        "LATE 2024-01-19: it is a member, but has no close on this reference date",
        "B 2024-01-23: two files of one load give different closes, 10.0 and 11.0",
        "A 2024-01-24: the split needs a ratio",
        "B 2024-01-25: the split is listed twice",
        "C 2024-01-26: the special_dividend takes the whole price",
        "UNPRICED 2024-01-26: it has no close on the day before it enters",
        "A 2024-01-30: it enters as a replacement, but is a member already",
        "F 2024-01-31: another stock is renamed to this member's ticker",
        "A 2024-02-01: the spin_off needs an amount",
        "A 2024-02-02: the rename needs another ticker",
        "2024-04-23: the index has no members",
        "A 2036-01-02: this close is beyond the NYSE calendar",
        "H: its universe row ends before it starts, or overlaps another",
    ],
)
def test_each_fault_is_named(faulty, message):
    assert message in faulty.stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--base-date", "1998-04-20"], "not a reference date; that of the quarter is 1998-04-17"),
        (["--base-date", "1998-01-16"], "no stock is listed or passes the screens on the base date"),
        (["--base-date", "1999-04-16"], "after the last close, 1999-01-12"),
        (["--vars", "{xal_settle_on_open: true}"], "A 1998-05-15: it has a close but no open"),
    ],
)
def test_a_failed_run_leaves_the_results_and_the_base(paper, workspace_copy, options, message):
    outcome = xal(paper.folder, workspace_copy.root, *options, exit_code=2)
    assert message in outcome.stderr
    assert levels(results.require(workspace_copy, "equity")) == levels(paper.results)
    assert base.read(workspace_copy) == base.read(paper.workspace)
