"""Faults in a market that also moves by chance. A false move is a difference from the healthy value."""

import os

import duckdb
import pytest

from doubts import spoils
from oversight.two_routes import VARS, Desk

pytestmark = pytest.mark.slow


def built(folder, *paths):
    desk = Desk(folder / "workspace")
    desk("run", *paths, "--as-of", spoils.AS_OF, "--vars", VARS)
    return desk


def values(desk):
    return dict(desk.query("select (series, flight_date), daily from index_values"))


def doubted(desk):
    return set(desk.query("select series, flight_date from doubts"))


@pytest.fixture(scope="module")
def healthy(once):
    def make(folder):
        spoils.write_healthy(folder / "in")
        built(folder, folder / "in")

    return once("healthy_market", make)


def moves(healthy, desk):
    right = values(Desk(healthy / "workspace"))
    return {day: abs(daily / right[day] - 1) for day, daily in values(desk).items()}


def test_a_healthy_market_has_no_doubt(healthy):
    assert not doubted(Desk(healthy / "workspace"))


@pytest.mark.parametrize("seed", range(int(os.environ.get("SPOILS", "1"))))
def test_every_false_move_above_the_days_limit_is_doubted(healthy, tmp_path, seed):
    faults = spoils.write_spoilt(healthy / "in", tmp_path / "in", seed)
    desk = built(tmp_path, tmp_path / "in")
    moved, found = moves(healthy, desk), doubted(desk)
    limits = dict(
        desk.query("select (series, flight_date), noticed_move from second_opinions where noticed_move > 0")
    )
    large = {day for day, limit in limits.items() if moved[day] > limit}
    over = {share: {day for day, move in moved.items() if move > share} for share in (0.01, 0.05, 0.1)}
    inputs = "select (series, flight_date), rrpk, as_paid_rrpk from second_opinions where series <> 'SKWWE'"
    sound = {day for day, *_ in {*desk.query(inputs)} & {*Desk(healthy / "workspace").query(inputs)}}
    print(f"\nDoubted: {len(large & found)} of {len(large)} moves above the day's limit", end="")
    for share, days in over.items():
        print(f", {len(days & found)} of {len(days)} above {share:.0%}", end="")
    print(f", and {len(sound & found)} of {len(sound)} unspoilt days.")
    assert len(large) > 10
    assert not [(day, moved[day], limits[day], faults.get(day[1])) for day in large - found]
    assert len(sound & found) <= len(sound) / 100


@pytest.mark.parametrize(
    ("lost", "other", "date"), [("tickets", "offers", "issue_date"), ("offers", "tickets", "search_date")]
)
def test_a_lost_feed_is_doubted_as_it_drifts(healthy, tmp_path, lost, other, date):
    cut = tmp_path / f"{lost}.parquet"
    duckdb.read_parquet(f"{healthy}/in/{lost}/*").filter(f"{date} < '2025-04-15'").to_parquet(str(cut))
    desk = built(tmp_path, cut, healthy / "in" / other)
    drifted = {day for day, move in moves(healthy, desk).items() if move > 0.02}
    assert len(drifted) > 150
    assert len(drifted & doubted(desk)) > 0.9 * len(drifted)
