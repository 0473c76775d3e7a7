import datetime as dt
import shutil
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import fareindex
from fareindex.settlement.arithmetic import Question
from fareindex.workspace.ledger import store
from oversight.two_routes import AS_OF, VARS, Desk, write_input
from promises.test_workspaces import OWN, unpack
from settlement.paper import DAY, answer, factors, flown, half_up, mean

MARCH = ("--month", "2021-03")
LAST_WEEK = ("--from", "2021-04-02", "--to", "2021-04-08")


def price(desk, *arguments, series="EUEUE"):
    return f"{answer(desk, 'settle', series, *arguments)['price']:.5f}"


def marks(desk, *arguments, series="EUEUE"):
    days = answer(desk, "settle", series, *arguments)["days"]
    return {day["flight_date"]: day["marks"] for day in days if day["marks"]}


def on_paper(desk, name, first, last):
    return half_up(mean(flown(desk.workspace.published / f"SIDF_{name}.csv"), first, last))


def test_it_agrees_with_the_files_before_and_after_a_correction(desk, tmp_path):
    desk.publish("2021-04-08")
    desk.publish(AS_OF)
    march = on_paper(desk, "20210409_EUEUE", "2021-03-01", "2021-03-31")
    week = on_paper(desk, "20210409_EUEUE", "2021-04-02", "2021-04-08")
    assert (price(desk, *MARCH), price(desk, *LAST_WEEK)) == (march, week)

    # One day is corrected on its day, one is published again on Monday, and one is wrong but stands.
    mended = {("EUEUE", "2021-04-08"): 1.05, ("EUEUE", "2021-03-31"): 1.1, ("EUEUE", "2021-03-01"): 1.1}
    desk("unload", "offers.csv")
    offers = write_input(tmp_path / "mended", factors() | mended) / "offers.csv"
    desk("run", offers, "--as-of", AS_OF, "--vars", VARS)
    assert (price(desk, *MARCH), price(desk, *LAST_WEEK)) == (march, week)
    desk.publish(AS_OF, "--force")
    corrected = on_paper(desk, "20210409_EUEUE_correction_1", "2021-04-02", "2021-04-08")
    assert price(desk, *LAST_WEEK) == corrected != week
    desk.decide("republish", "2021-04-01", "--date", "2021-04-12", "--force")
    republished = on_paper(desk, "20210409_EUEUE_correction_2", "2021-03-01", "2021-03-31")
    assert price(desk, *MARCH) == price(desk, *MARCH, "--known-on", "2021-04-12") == republished != march

    assert price(desk, *MARCH, "--known-on", "2021-04-11") == march
    assert "corrected since: 2021-03-31" in desk("settle", "EUEUE", *MARCH, "--known-on", "2021-04-11")
    assert "not published by 2021-04-07" in desk(
        "settle", "EUEUE", *MARCH, "--known-on", "2021-04-07", exit_code=3
    )
    now = marks(desk, "--from", "2021-03-01", "--to", "2021-04-08")
    assert [day for day in now if "corrected" in now[day]] == ["2021-03-31", "2021-04-08"]
    assert "restated" in now["2021-03-01"]


def test_known_on_goes_by_the_day_of_recording_once_the_ledger_exists(desk, monkeypatch):
    """Friday's correction is made early on Monday in London, and Friday's users did not have it."""
    monkeypatch.setattr(store, "now", lambda: "2021-04-09T13:00:00+00:00")
    desk.publish(AS_OF)
    first = price(desk, *LAST_WEEK)
    desk.scale("EUEUE", AS_OF, 1.05)
    monkeypatch.setattr(store, "now", lambda: "2021-04-11T23:30:00+00:00")
    desk.publish(AS_OF)
    assert price(desk, *LAST_WEEK, "--known-on", "2021-04-11") == first
    assert price(desk, *LAST_WEEK, "--known-on", "2021-04-12") == price(desk, *LAST_WEEK) != first


@settings(max_examples=15)
@given(st.lists(st.integers(1, 10**10), min_size=1, max_size=40))
@example([10000, 10001])
@example([14500, 14500, 14501, 14501, 14500, 14501])
def test_the_mean_is_exact_and_a_tie_goes_up(points):
    days = {dt.date(2025, 1, 1) + DAY * n: Decimal(each).scaleb(-5) for n, each in enumerate(points)}
    period = {"first_flight_date": min(days), "last_flight_date": max(days)}
    (row,) = Question([period], days).rows("settlement_prices")
    assert str(row["price"]) == half_up(Fraction(sum(points), len(points) * 100_000))


def test_unpublished_days_are_named_and_only_built_ones_can_stand_in(desk):
    assert "2021-03-01 to 2021-03-31" in desk("settle", "EUEUE", *MARCH, exit_code=3)
    desk.publish("2021-04-07")
    refusal = desk("settle", "EUEUE", *LAST_WEEK, exit_code=3)
    assert "not published: 2021-04-07, 2021-04-08." in refusal
    assert "--provisional" in refusal

    # A published day keeps its published value.
    desk.scale("EUEUE", "2021-04-05", 2)
    provisional = answer(desk, "settle", "EUEUE", *LAST_WEEK, "--provisional")
    assert (provisional["provisional"], provisional["unpublished"]) == (True, ["2021-04-07", "2021-04-08"])
    assert "(provisional)" in desk("settle", "EUEUE", *LAST_WEEK, "--provisional")
    assert not answer(desk, "settle", "EUEUE", *MARCH, "--provisional")["provisional"]
    beyond = desk("settle", "EUEUE", "--from", "2021-04-02", "--to", AS_OF, "--provisional", exit_code=3)
    assert "published or built: 2021-04-09." in beyond
    desk.publish(AS_OF)
    assert price(desk, *LAST_WEEK) == f"{provisional['price']:.5f}"


def test_only_the_day_that_was_forced_is_marked_so(desk):
    desk.edit_results(
        "update index_values set status = if(flight_date = '2021-04-05', 'insufficient', 'low_volume') "
        "where series = 'EUEUE' and flight_date in ('2021-04-05', '2021-04-06')"
    )
    desk.publish(AS_OF, "--force")
    assert marks(desk, *LAST_WEEK) == {"2021-04-05": ["forced", "insufficient"], "2021-04-06": ["low_volume"]}
    assert marks(desk, *LAST_WEEK, series="NANAE") == {}
    assert "1 forced, 1 insufficient, 1 low_volume" in desk("settle", "EUEUE", *LAST_WEEK)


@pytest.mark.parametrize(("decision", "said"), [("suspend", "is suspended"), ("cease", "has ceased")])
def test_a_stopped_series_settles_only_before_it_stopped(desk, decision, said):
    desk.publish("2021-04-07")
    desk.decide("series", decision, "EUEUE")
    desk.publish(AS_OF)
    assert price(desk, *MARCH) == on_paper(desk, "20210407_EUEUE", "2021-03-01", "2021-03-31")
    assert f"{said} on 2021-04-07, 2021-04-08" in desk("settle", "EUEUE", *LAST_WEEK, exit_code=3)
    assert "cannot become final" in desk("settle", "EUEUE", *LAST_WEEK, "--provisional")


def test_a_market_settles_and_pays_in_its_own_currency_from_the_ledger_alone(desk):
    desk.publish(AS_OF)
    shutil.rmtree(desk.workspace.results)
    expected = Decimal(on_paper(desk, "20210409_LONMAD", "2021-03-01", "2021-03-31"))
    reader = fareindex.open_workspace(desk.workspace.root)
    settled = reader.settle("lonmad", month="2021-03", agreed_price=0.1, quantity="123,456,789,012")
    payoff = (expected - Decimal("0.1")) * 123_456_789_012
    assert (settled.price, settled.payoff, settled.currency) == (expected, payoff, "GBP")
    text = desk("settle", "LONMAD", *MARCH, "--agreed-price", "0", "--quantity", "1e6")
    assert f"payoff: {expected * 10**6:,.2f} GBP, so the seller pays" in text


def test_days_in_two_currencies_are_not_averaged(desk):
    desk.publish("2021-04-07")
    desk.edit_results("update series_labels set currency = 'EUR' where series = 'LONMAD'", "series_labels")
    desk.publish(AS_OF, "--force")
    assert "in EUR from 2021-04-07" in desk("settle", "LONMAD", *LAST_WEEK, exit_code=3)
    assert answer(desk, "settle", "LONMAD", *MARCH)["currency"] == "GBP"


def test_a_ledger_of_the_first_release_settles(tmp_path):
    desk = Desk(unpack(OWN, tmp_path))
    expected = on_paper(desk, "20250306_EUEUE", "2025-03-03", "2025-03-05")
    assert price(desk, "--from", "2025-03-03", "--to", "2025-03-05") == expected


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ("EUEUE", "Give either --month"),
        ("EUEUE --from 2021-03-01", "both --from and --to"),
        ("EUEUE --month 2021-03 --to 2021-03-05", "Give either --month"),
        ("EUEUE --month 2021-13", "not a month"),
        ("EUEUE --month 2021", "not a month"),
        ("EUEUE --from 2021-03-02 --to 2021-03-01", "earlier date"),
        ("EUEUE --from 0001-01-01 --to 9999-12-31", "between 1970 and 2099"),
        ("NOPE --month 2021-03", "The series are: ASASE"),
        ("EUEUE --month 2021-03 --provisional --known-on 2021-04-01", "not both"),
        ("EUEUE --month 2021-03 --agreed-price 0.1", "needs both"),
        ("EUEUE --month 2021-03 --agreed-price nan --quantity 1", "zero or more"),
        ("EUEUE --month 2021-03 --agreed-price 0.1 --quantity -5", "zero or more"),
        ("EUEUE --month 2021-03 --agreed-price 0.1 --quantity 1e30", "15 whole digits"),
        ("EUEUE --month 2021-03 --agreed-price 0.1 --quantity 5,000", "plain number"),
        ("EUEUE --month 2021-03 --agreed-price 1e-12 --quantity 1", "10 decimal places"),
    ],
)
def test_bad_options(wandering, arguments, said):
    assert said in wandering("settle", *arguments.split(), exit_code=2)
