import datetime as dt
import re

import jinja2
import pytest

from fareindex.build.project import Project
from fareindex.explain.monitors import MONITORS
from fareindex.oversight import status
from fareindex.workspace import settings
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
    row = f"'{monitor}', '{AS_OF}', 'EUEUE', null, 1, 2, {is_current}, null, false, {is_current}"
    desk.edit_results(f"delete from alerts; insert into alerts values ({row})", "alerts")


def test_a_careless_contributor_is_reported_without_failing_the_build(desk):
    output = desk("status", "--strict", exit_code=1)
    assert "2021-04-07  Careless: 0.0%, under 50%" in output
    assert "Q0: 1 ticket(s) excluded" in output
    assert "QQQ: 1 ticket(s) excluded" in output
    assert "XYZ: 1 prices count as missing" in output
    # The last search was on 5 April.
    assert "2021-04-08  0 against 2 (-100.0%); also on 2 earlier day(s)" in output
    assert warnings(desk) == {"no_alert_needs_attention"}
    assert "0 times the ticket counts of §4.6" in output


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


def test_a_divergence_within_sampling_error_is_marked_and_needs_no_attention(desk):
    raise_only(desk, "ticket_trend")
    desk.edit_results("update alerts set is_within_sampling_error = true, needs_attention = false", "alerts")
    assert not warnings(desk)
    assert "EUEUE: 1 against 2 (-50.0%), within sampling error" in desk("status", "--strict")


def status_at(desk, monkeypatch, time, exit_code):
    monkeypatch.setattr(status, "london_now", lambda: dt.datetime.fromisoformat(time))
    return desk("status", "--strict", exit_code=exit_code)


def test_a_job_that_died_is_seen_and_gets_one_notice(desk, monkeypatch):
    raise_only(desk, "index_trend", is_current=False)
    desk.publish(AS_OF)
    status_at(desk, monkeypatch, "2021-04-12 14:10", exit_code=0)
    assert "The daily job has stopped" in status_at(desk, monkeypatch, "2021-04-12 14:40", exit_code=1)
    assert "Missed publications (§8.3): 6" in status_at(desk, monkeypatch, "2021-04-20 09:00", exit_code=1)
    (notice,) = desk.notices("missed_publication")
    assert "each business day from 2021-04-12 to 2021-04-19" in notice

    (path,) = desk.workspace.root.glob("notices/*missed*")
    path.write_text(edited := notice.replace("[to be completed]", "A power cut"))
    desk.publish("2021-04-20", exit_code=3)
    assert desk.notices("missed_publication") == [edited]

    settings.save(desk.workspace, {}, None, dt.date.fromisoformat(AS_OF))
    status_at(desk, monkeypatch, "2021-04-20 09:00", exit_code=0)


def test_status_knows_every_monitor():
    models = "".join(path.read_text() for path in (PROJECT / "models").rglob("*_alerts.sql"))
    names = re.findall(r"'(\w+)' as monitor", models) + re.findall(
        r"(?:then|else) '((?:unlisted|silent)_\w+)'", models
    )
    assert set(names) == set(MONITORS)


def test_a_long_error_warns(desk):
    desk.edit_results("insert into corrections (needs_decision) values (true)", "corrections")
    assert "long_errors_decided" in warnings(desk)
