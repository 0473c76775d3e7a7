"""Doubts through an administrator's days, in a market where nothing changes but what each test does."""

import datetime as dt

import pytest

from oversight.two_routes import VARS, Desk
from support import assert_same_tables

FIRST = dt.date(2021, 2, 1)
# A route, its carrier, its contributor and its fare in dirhams, which no central bank's history has.
TRIPS = [("LHR,MAD", "BA", "Base", 600), ("LHR,FCO", "BA", "Base", 700), ("STN,BCN", "FR", "Cheap", 200)]
FLIGHT = (
    "contributor,flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price"
)
LEFT = "2021-03-08"  # the first flight date without the contributor Cheap


def write_sales(folder, days, trips=TRIPS, factor=1, tag=""):
    rows = [
        f"{tag}{route[-3:]}{day}.{lead},{FIRST + dt.timedelta(day - lead)},{contributor},1,{route},"
        f"{FIRST + dt.timedelta(day)} {11 if tag else 10}:00,economy,{carrier},Y,AED,{fare * factor}"
        for day in days
        for lead in range(5, 15)
        for route, carrier, contributor, fare in trips
    ]
    folder.mkdir()
    (folder / "tickets.csv").write_text("\n".join([f"ticket_id,issue_date,{FLIGHT}", *rows]))
    (folder / "offers.csv").write_text("\n".join([f"offer_id,search_date,{FLIGHT}", *rows]))
    return folder


def write_rates(path, days):
    rows = [f"{FIRST + dt.timedelta(day)},other,AED,0.27" for day in days]
    path.write_text("\n".join(["date,source,currency,usd_per_unit", *rows]))
    return path


@pytest.fixture(scope="module")
def built(once):
    def make(folder):
        inputs = [
            write_sales(folder / "all", range(35)),
            write_sales(folder / "fewer", range(35, 49), TRIPS[:2]),
        ]
        inputs += [
            write_rates(folder / "fx.csv", [-20]),
            write_rates(folder / "fx_daily.csv", range(-19, 50)),
        ]
        Desk(folder / "workspace")("run", *inputs, "--as-of", "2021-03-22", "--vars", VARS, "--save")

    return once("steady_market", make)


@pytest.fixture
def desk(built, tmp_path):
    return Desk(built / "workspace").copy(tmp_path / "workspace")


def run(desk, *arguments):
    return desk("run", *arguments, "--as-of", "2021-03-22")


def assert_as_if_refreshed(desk, tmp_path):
    fresh = desk.copy(tmp_path / "fresh")
    run(fresh, "--full-refresh")
    assert_same_tables(desk.workspace, fresh.workspace)


def test_a_doubt_says_how_far_which_slice_and_what_to_run(desk):
    assert desk.query("select min(flight_date)::varchar, count(distinct flight_date) from doubts") == [
        (LEFT, 14)
    ]
    refusal = desk.publish("2021-03-09", exit_code=3)
    assert (
        "it is 24.9% above what the day's prices give at the usual mix of trips, where 1.0% would pass"
        in refusal
    )
    assert "above all through contributor Cheap" in refusal
    assert f"`fareindex explain --series EUEUE --date {LEFT}`" in refusal
    assert f"series accept EUEUE --since {LEFT}`" in desk.publish("2021-03-15", exit_code=3)
    assert "noticed a false move of 1.0% or more" in desk(
        "explain", "--series", "EUEUE", "--date", "2021-03-01"
    )
    assert "too few earlier days" in desk("explain", "--series", "EUEUE", "--date", "2021-02-05")


def test_one_decision_accepts_a_lasting_change(desk, tmp_path):
    assert "shows no such change" in desk.decide(
        "series", "accept", "EUEUE", "--since", "2021-03-22", exit_code=2
    )
    assert "EUEUE has a new usual" in desk.decide("series", "accept", "EUEUE", "--since", LEFT)
    assert "already accepted" in desk.decide("series", "accept", "EUEUE", "--since", LEFT, exit_code=3)
    assert "a change in a market was accepted" in desk.publish("2021-03-22", exit_code=3)
    run(desk, write_sales(tmp_path / "planted", [47], TRIPS[:1], factor=5, tag="X"))
    assert desk.query("select distinct flight_date::varchar from doubts") == [("2021-03-20",)]
    desk.publish("2021-03-19")


@pytest.mark.slow
def test_a_row_is_held_while_its_average_takes_in_a_doubt_that_nobody_overrode(desk, tmp_path):
    desk.publish("2021-03-02")
    run(desk, write_sales(tmp_path / "late", [20], TRIPS[:1], factor=100, tag="X"))
    assert "EUEUE 2021-02-22 is in a 28-day average, and has a doubt" in desk.publish(
        "2021-03-03", exit_code=3
    )
    assert "2021-02-21  EUEUE" in desk("status", "--all")
    desk.decide("publish", "--date", "2021-03-03", "--force")
    desk.publish("2021-03-04")
    assert "2021-02-21  EUEUE: it is" not in desk("status", "--all")

    run(desk, write_sales(tmp_path / "later", [20], TRIPS[:1], factor=100, tag="Y"))
    assert "EUEUE 2021-02-22 is in a 28-day average" in desk.publish("2021-03-05", exit_code=3)
    desk.decide("series", "accept", "EUEUE", "--since", LEFT)
    run(desk)
    assert_as_if_refreshed(desk, tmp_path)


@pytest.mark.slow
def test_doubts_follow_a_rates_age_when_its_value_stays(built, desk, tmp_path):
    stale = "select count(*) from doubts where reason = 'stale_rate'"
    assert desk.query(stale) == [(0,)]
    desk("unload", built / "fx_daily.csv")
    run(desk)
    assert desk.query(stale) == [(49,)]
    assert_as_if_refreshed(desk, tmp_path)
    run(desk, built / "fx_daily.csv", "--restore")
    assert_same_tables(desk.workspace, Desk(built / "workspace").workspace, but=["deliveries"])
