import duckdb
import exchange_calendars
import pytest

from scripts import update_nyse_calendar
from scripts.seed_files import SEEDS, read_rows


@pytest.fixture(scope="module")
def days(paper):
    with duckdb.connect(paper.workspace.database, read_only=True) as connection:
        found = connection.sql("select date::varchar as day, * from xal_trading_days order by 1").df()
    return found.set_index("day")


def test_the_seed_is_what_its_script_writes():
    seed = read_rows(SEEDS / "equity" / "xal_nyse_calendar.csv")
    assert seed == update_nyse_calendar.exceptions(update_nyse_calendar.LAST_YEAR)


def test_trading_days_are_the_exchange_sessions(days):
    sessions = exchange_calendars.get_calendar("XNYS", start="1990-01-01", end="2035-12-31").sessions
    assert list(days.index) == list(sessions.strftime("%Y-%m-%d"))
    assert not {"2001-09-11", "2012-10-29", "2025-01-09"} & set(days.index)
    assert days.loc["2024-07-03", "closing_hour"] == 13


def test_a_shut_third_friday_moves_to_the_day_before(days):
    reference_dates = [day for day in days.index[days["is_reference_date"]] if day.startswith("2014")]
    assert reference_dates == ["2014-01-17", "2014-04-17", "2014-07-18", "2014-10-17"]
    assert days.loc["2026-06-18", "is_expiry"]
    assert days["is_expiry"].sum() == 12 * 46
