import re

import jinja2
import pytest

from fareindex.build.project import Project
from fareindex.oversight.status import MONITORS
from oversight.two_routes import AS_OF

PROJECT = Project.built_in().root


def warnings(desk):
    """The warn-level dbt tests that return rows on the saved results."""
    return {
        path.stem
        for path in (PROJECT / "tests" / "oversight").glob("*.sql")
        if desk.query(jinja2.Template(path.read_text()).render(ref=str, config=lambda severity: ""))
    }


def raise_only(desk, monitor, is_current=True):
    row = f"'{monitor}', '{AS_OF}', 'EUEUE', null, 1, 2, {is_current}"
    desk.edit_results(f"delete from alerts; insert into alerts values ({row})", "alerts")


def test_a_careless_contributor_is_reported_without_failing_the_build(desk):
    output = desk("status", "--strict", exit_code=1)
    assert "2021-04-07  Careless: 0.0%, under 50%" in output
    assert "Q0: 1 tickets excluded" in output
    assert "QQQ: 1 tickets excluded" in output
    assert "XYZ: 1 prices count as missing" in output
    # The last search was on 5 April.
    assert "2021-04-08  0 against" in output
    assert warnings(desk) == {"enough_good_data", "reference_data_complete", "on_trend"}


def test_a_feeds_first_month_is_on_record(desk):
    assert "Spot window" not in desk("status")
    assert "2021-01-01  EUEUE tickets: data for 8 of 28 days" in desk("status", "--all")


@pytest.mark.parametrize("monitor", MONITORS)
def test_each_monitor_warns_while_it_is_current(desk, monitor):
    raise_only(desk, monitor)
    assert len(warnings(desk)) == 1
    assert MONITORS[monitor][0] in desk("status")


def test_a_past_alert_needs_no_attention(desk):
    raise_only(desk, "index_trend", is_current=False)
    assert not warnings(desk)
    assert "Nothing needs attention" in desk("status", "--strict")


def test_status_knows_every_monitor():
    models = "".join(path.read_text() for path in (PROJECT / "models" / "oversight").glob("*_alerts.sql"))
    lines = [line for line in models.splitlines() if " as monitor" in line]
    named = {name for line in lines for name in re.findall(r"'(\w+)'(?= as monitor| else| end)", line)}
    assert named == set(MONITORS)


def test_a_long_error_warns(desk):
    desk.edit_results("insert into corrections (needs_decision) values (true)", "corrections")
    assert "long_errors_decided" in warnings(desk)
