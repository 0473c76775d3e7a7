"""Silence is noticed, a scheduler can read the status, and a person can acknowledge an alert."""

import datetime as dt
import json

from daily_job.troubled_market import AS_OF
from fareindex.publishing import schedule
from fareindex.workspace.ledger import store

KEYS = {
    *("needs_attention", "as_of", "built_at", "last_publication", "has_stopped", "changes_since_build"),
    *("damaged_inputs", "left_out", "missed_publications", "to_correct", "undecided", "restated", "doubts"),
    *("alerts", "concerns", "drafted_notices"),
}


def status(desk, *options, exit_code):
    found = json.loads(desk("status", "--json", "--strict", *options, exit_code=exit_code))
    assert found.keys() == KEYS
    assert found["needs_attention"] == bool(found["concerns"]) == bool(exit_code)
    return found


def waiting(desk):
    return [alert for alert in status(desk, exit_code=1)["alerts"] if alert["needs_attention"]]


def test_those_who_have_stopped_are_named_and_a_weekly_sender_is_not(desk):
    silent = [
        (alert["monitor"], alert["subject"], alert["observed"], alert["expected"])
        for alert in waiting(desk)
        if alert["monitor"].startswith("silent")
    ]
    assert silent == [("silent_offers", "Scraper", 2, 1), ("silent_tickets", "Stopped", 3, 1)]
    assert "2021-03-07  Stopped: nothing since, for 3 days" in desk("status", "--strict", exit_code=1)
    assert json.loads(desk("status", "--json"))["needs_attention"]


def test_an_acknowledgement_covers_what_it_names_and_is_on_the_ledger(desk):
    before = waiting(desk)
    desk.decide("acknowledge", "silent_tickets", "--subject", "stopped")
    assert waiting(desk) == [alert for alert in before if alert["subject"] != "Stopped"]
    (entry,) = store.read(desk.workspace)
    assert (entry.by, entry.reason) == ("Oversight committee", "Minute 7")
    assert "1 alert(s) acknowledged: silent_tickets Stopped" in desk("ledger")
    assert "acknowledged in ledger entry 1" in desk("status")

    assert "No such alert needs attention" in desk.decide("acknowledge", "silent_tickets", exit_code=2)
    assert "--all" in desk.decide("acknowledge", exit_code=2)
    desk.decide("acknowledge", "--all")
    status(desk, exit_code=0)
    desk("verify")


def test_a_new_or_worse_alert_needs_attention_again(desk):
    desk.decide("acknowledge", "--all")
    desk.edit_results("update alerts set observed = 9 where monitor = 'silent_tickets'", "alerts")
    status(desk, exit_code=0)
    desk.edit_results(
        "update alerts set alert_date = '2021-03-08' where monitor = 'silent_tickets'", "alerts"
    )
    desk.edit_results("update alerts set subject = 'Other' where monitor = 'silent_offers'", "alerts")
    desk.edit_results("update alerts set observed = 50 where monitor = 'future_prices'", "alerts")
    assert {alert["monitor"] for alert in waiting(desk)} == {
        "silent_tickets",
        "silent_offers",
        "future_prices",
    }


def test_a_known_trouble_can_be_acknowledged_up_to_a_date(desk):
    desk.decide("acknowledge", "spot_window", "--through", "2021-03-12")
    desk.edit_results("update alerts set alert_date = alert_date + 4 where monitor = 'spot_window'", "alerts")
    assert {alert["alert_date"] for alert in waiting(desk) if alert["monitor"] == "spot_window"} == {
        "2021-03-13"
    }


def test_a_missed_publication_can_be_acknowledged(desk):
    desk.publish("2021-03-08")
    desk.publish(AS_OF)
    assert status(desk, exit_code=1)["missed_publications"] == ["2021-03-09"]
    desk.decide("acknowledge", "--all")
    assert status(desk, exit_code=0)["missed_publications"] == []


def test_a_day_that_has_not_come_is_published_only_by_force(desk, monkeypatch):
    monkeypatch.setattr(schedule, "london_now", lambda: dt.datetime(2021, 3, 9, 23, 59))
    desk.publish("2021-03-09")
    files = desk.files()
    assert "2021-03-10 has not come yet" in desk.publish(AS_OF, exit_code=3)
    assert desk.files() == files
    assert not desk.notices("missed_publication")
    desk.publish(AS_OF, "--force")
    assert store.read(desk.workspace)[-1].content["forced"] == ["2021-03-10 has not come yet, in London"]
