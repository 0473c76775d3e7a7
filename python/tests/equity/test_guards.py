"""Each data test passes on a sound build, and fails once a row is spoilt."""

import duckdb
import pytest

from fareindex.build.invocation import invoke
from fareindex.build.runner import make_plan
from fareindex.errors import FareindexError


@pytest.mark.parametrize(
    "damage",
    [
        pytest.param("update xal_daily_divisors set divisor = 800 where date >= '1998-06-10'", id="divisor"),
        pytest.param("update xal_daily_divisors set divisor = null where date = '1998-07-20'", id="null"),
        pytest.param("update xal_member_days set shares = 1000 where shares = 2000", id="split"),
        pytest.param("delete from xal_member_days where ticker = 'CC'", id="rename"),
        pytest.param(
            "update xal_member_days set shares = shares + 1 where date > '1998-07-17'", id="rebalance"
        ),
    ],
)
def test_a_jump_in_the_level_is_caught(workspace_copy, damage):
    (compiled,) = workspace_copy.scratch.glob("**/compiled/**/xal_level_is_continuous.sql")
    with duckdb.connect(workspace_copy.database) as connection:
        assert not connection.sql(compiled.read_text()).fetchall()
        connection.execute(damage)
        assert connection.sql(compiled.read_text()).fetchall()


@pytest.mark.slow
def test_every_data_test_fires(workspace_copy):
    keyed = "closes daily_prices tickers trading_days levels holdings announcements settlements intraday"
    with duckdb.connect(workspace_copy.database) as connection:
        connection.execute(
            "insert into xal_screens (reference_date, ticker, passed, allowances_needed) "
            "values ('1998-04-17', 'A', true, 'price');"
            "insert into xal_input_errors (problem) values ('a fault');"
            "delete from xal_member_days where ticker = 'CC'"
        )
        for table in [*keyed.split(), "screens", "divisor_changes", "nyse_calendar"]:
            connection.execute(f"insert into xal_{table} from xal_{table} limit 1")

    with workspace_copy.lock(), pytest.raises(FareindexError) as failure:
        invoke(
            make_plan(workspace_copy), ["test", "--select", "fqn:equity,test_type:data"], lambda *report: None
        )
    (log,) = workspace_copy.scratch.glob("**/dbt.log")
    assert "PASS=2 WARN=1 ERROR=15" in log.read_text()  # the two that pass are the hooks
    assert str(failure.value).count("failed on") == 15
