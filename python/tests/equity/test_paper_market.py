import pytest

from equity.share_data import levels, rows, write, xal


@pytest.mark.parametrize(
    ("date", "level"),
    [
        pytest.param("1998-04-17", 100, id="base"),
        pytest.param("1998-04-20", 100, id="split the day after a rebalance"),
        pytest.param("1998-04-21", 105, id="one of four gains a fifth"),
        pytest.param("1998-04-24", 105, id="split of a halted stock"),
        pytest.param("1998-04-28", 105, id="it trades again"),
        pytest.param("1998-05-15", 105, id="ordinary dividend"),
        pytest.param("1998-05-18", 52.5, id="split of the index"),
        pytest.param("1998-06-01", 52.5, id="rename"),
        pytest.param("1998-06-10", 42, id="removal loses 8,400 of 42,000"),
        pytest.param("1999-01-12", 42, id="two rebalances"),
    ],
)
def test_level(paper, date, level):
    assert levels(paper.results)[date] == pytest.approx(level, abs=1e-9)


def test_each_divisor_change_has_its_cause(paper):
    assert rows(paper.results, "select date, cause, ticker, divisor from xal_divisor_changes order by 1") == [
        ("1998-04-17", "base", None, 400),
        ("1998-05-18", "index_split", None, pytest.approx(800)),
        ("1998-06-10", "removal", "D", pytest.approx(32_000 / 42)),
        ("1998-07-20", "rebalance", None, pytest.approx(20_000 / 42)),
        ("1998-10-19", "rebalance", None, pytest.approx(20_000 / 42)),
    ]


def test_holdings_show_a_carried_price(paper):
    query = (
        "select ticker, shares, price_usd, is_carried from xal_holdings where date = '1998-04-24' order by 1"
    )
    assert rows(paper.results, query) == [
        ("A", 2000, 6, False),
        ("B", 1000, 10, True),
        ("C", 200, 50, False),
        ("D", 100, 100, False),
    ]


def test_a_rebalance_is_announced_before_its_reference_date_comes(paper):
    query = "from xal_announcements where is_pending and ticker = 'CC'"
    assert rows(paper.results, query) == [("1999-01-12", "1999-01-15", "1999-01-19", "CC", 50, 200, True)]
    assert "a rebalance at the close of 1999-01-15" in paper.output


def test_settlements_fall_on_third_fridays(paper):
    settlements = rows(paper.results, "select date, settlement_value from xal_settlements order by 1")
    assert settlements[:3] == [("1998-04-17", 100), ("1998-05-15", 105), ("1998-06-19", 42)]
    assert len(settlements) == 9


@pytest.mark.parametrize(
    ("time", "level"),
    [
        pytest.param("1998-04-20 09:30:15", 100, id="adjusted previous closes"),
        pytest.param("1998-04-20 09:30:30", 102.5, id="first trade"),
        pytest.param("1998-04-20 10:00:00", 105, id="trade stamped in UTC"),
        pytest.param("1998-04-20 17:59:45", 105, id="cancelled and late trades"),
        pytest.param("1998-04-20 18:00:00", 100, id="official closes"),
        pytest.param("1998-11-27 14:59:45", 52.5, id="trade after an early close"),
        pytest.param("1999-01-13 09:31:00", 52.5, id="day with no closes yet"),
    ],
)
def test_intraday_level(paper, time, level):
    assert rows(paper.results, f"select level from xal_intraday where time_local = '{time}'") == [(level,)]


def test_intraday_hours(paper):
    query = "select max(time_local), count(*), count_if(is_close) from xal_intraday group by date order by 1"
    assert rows(paper.results, query) == [
        ("1998-04-20 18:00:00", 2041, 1),
        ("1998-11-27 15:00:00", 1321, 1),
        ("1999-01-13 09:31:00", 5, 0),
    ]


def test_warnings(paper):
    assert rows(paper.results, "select date, ticker, kind from xal_warnings order by all") == [
        ("1998-04-22", "B", "carried_price"),
        ("1998-07-03", "A", "closed_day"),
        ("1998-08-03", "ADJUSTED", "split_not_in_prices"),
        ("1998-08-03", "UNLISTED", "unlisted_split"),
        ("1998-09-01", "D", "idle_replacement"),
        ("1998-09-01", "TYPO", "unknown_ticker"),
        ("1998-10-16", None, "members_kept"),
        ("1999-01-14", None, "unused_trades"),
    ]
    assert "UNLISTED 1998-08-03: the price jumps like a split" in paper.output


def test_the_same_input_again_builds_nothing(paper):
    outcome = xal(paper.folder, paper.workspace.root)
    assert "Nothing is new" in outcome.stderr
    assert "Restated" not in outcome.stdout


def test_an_edited_close_restates_history(paper, workspace_copy):
    file = paper.folder / "prices.csv"
    original = file.read_text()
    file.write_text(original.replace("1998-04-29,A,6\n", "1998-04-29,A,7\n"))
    try:
        outcome = xal(paper.folder, workspace_copy.root)
    finally:
        file.write_text(original)

    assert "Restated levels: 1," in outcome.stdout
    assert "1998-04-29  105.0000 -> 110.0000" in outcome.stdout
    listed = (workspace_copy.root / "xal_restatements" / "0001.csv").read_text()
    assert listed.splitlines() == ["date,old_level,new_level", "1998-04-29,105.0,110.0"]


@pytest.mark.slow
def test_a_later_file_corrects_a_close(workspace_copy, tmp_path):
    outcome = xal(
        write(tmp_path / "fix", prices=["date,ticker,close", "1998-04-30,C,52"]), workspace_copy.root
    )
    assert "1998-04-30  105.0000 -> 106.0000" in outcome.stdout
