"""No fare ever changes in these markets, so no decision may move an index (§5.3, §6.2)."""

import datetime as dt
import itertools
import random
from pathlib import Path

import pytest

from fareindex.workspace.ledger import store
from fareindex.workspace.ledger.decisions import Decisions, Subject, effective_date
from oversight.two_routes import AS_OF, VARS, Desk

CASES = Path(__file__).parents[1] / "cases" / "publishing"
DAY = dt.timedelta(days=1)


def run(desk, as_of, *inputs):
    desk("run", *inputs, "--as-of", as_of, "--vars", VARS)


def levels(desk, series):
    """The distinct daily values and averages, as a file would show them."""
    rows = desk.query(f"select daily, ma28 from index_values where series = '{series}'")
    return {round(value, 5) for row in rows for value in row if value is not None}


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path / "workspace")


@pytest.mark.slow
def test_world_keeps_its_level_when_a_series_loses_every_ticket(desk):
    run(desk, AS_OF, CASES / "world-divisor/in")
    desk.publish(AS_OF)
    desk("event", "assess", "loss", "--contributor", "ARC")
    desk.decide("event", "apply", 2)
    run(desk, "2021-05-13")
    assert levels(desk, "SKWWE") == {0.08624}
    assert desk.query(
        "select count(*) from index_values where series = 'NANAE' and status = 'offers_only'"
    ) == [(34,)]


@pytest.mark.slow
def test_a_newcomer_of_45_days_is_inconclusive_and_is_admitted_only_from_now_on(desk):
    desk("load", CASES / "short-newcomer/in", CASES / "short-newcomer/new")
    desk.decide("event", "hold", "--contributor", "New")
    run(desk, AS_OF)
    desk.publish(AS_OF)

    output = desk.decide("event", "revert", 1)
    assert "inconclusive for EUEUE, SKWWE" in output
    assert "New counts from flight date 2021-04-09; new divisors: EUEUE 1.100000" in output
    assert [row["days_covered"] for row in store.read(desk.workspace)[2].content["impacts"]] == [45, 45]
    run(desk, "2021-04-12")
    assert levels(desk, "EUEUE") == levels(desk, "SKWWE") == {0.12061}
    assert desk.query("select min(flight_date)::text from index_values where eligible = 20") == [
        ("2021-04-09",)
    ]


@pytest.mark.slow
def test_reverting_an_overlapped_event_measures_it_again(desk):
    run(desk, AS_OF, CASES / "overlapping-events/in")
    desk.publish(AS_OF)
    desk("event", "assess", "loss", "--contributor", "A")
    desk.decide("event", "apply", 2)
    desk("event", "assess", "loss", "--contributor", "B")
    desk.decide("event", "apply", 4, "--effective", "2021-04-12")
    assert "insertion of contributor A; material" in desk.decide(
        "event", "revert", 3, "--effective", "2021-04-15"
    )
    run(desk, "2021-04-30")
    assert levels(desk, "EUEUE") == levels(desk, "SKWWE") == {0.09649}
    assert desk.query("select distinct eligible from index_values where flight_date >= '2021-04-15'") == [
        (10,)
    ]


ROUTES = {
    "ASASE": "SIN,BKK",
    "ASEUE": "SIN,LHR",
    "ASNAE": "NRT,LAX",
    "EUEUE": "LHR,MAD",
    "EUNAE": "LHR,JFK",
    "NANAE": "JFK,LAX",
}
# The series that each contributor sells tickets in. Offers for them come from a search engine, but for Own's.
# Without Sole and New, NANAE has only offers. Without Own and New, ASNAE has nothing.
SELLS = {
    "Base": ["ASASE", "ASEUE", "EUEUE", "EUNAE"],
    "Wide": ["ASASE", "ASEUE", "EUEUE", "EUNAE"],
    "Sole": ["EUEUE", "NANAE"],
    "Own": ["ASNAE", "ASASE"],
    "New": list(ROUTES),
}
FIRST, START = dt.date(2021, 1, 1), dt.date(2021, 4, 9)


def write_steady_market(folder, chance, last):
    flight = (
        "contributor,flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price"
    )
    tickets, offers = [f"ticket_id,issue_date,{flight}"], [f"offer_id,search_date,{flight}"]
    for hour, (name, sold) in enumerate(SELLS.items(), start=10):
        for series in sold:
            fare, count = chance.randrange(100, 900), chance.randint(1, 4)
            for day in (FIRST + n * DAY for n in range((last - FIRST).days)):
                cells = f"1,{ROUTES[series]},{day} {hour}:00,economy,BA,Y,USD,{fare}"
                key, sale = f"{name}{series}{day}", day - 10 * DAY
                tickets += [f"{key}-{n},{sale},{name},{cells}" for n in range(count)]
                offers.append(f"{key},{sale},{name if name in ('Own', 'New') else 'Search'},{cells}")
    folder.mkdir()
    for kind, lines in (("tickets", tickets), ("offers", offers)):
        (folder / f"{kind}.csv").write_text("\n".join(lines) + "\n")
    return folder


def decide_at_random(desk, chance, today):
    """Revert a recent event or the hold, or else assess a contributor's arrival or loss and apply it."""
    entries = store.read(desk.workspace)
    latest = {tuple(e.content["subject"]): e for e in store.of_kind(entries, "hold", "event", "reversion")}
    revertible = [
        entry
        for entry in latest.values()
        if entry.kind == "hold" or (entry.kind == "event" and (today - effective_date(entry)).days <= 30)
    ]
    if revertible and chance.random() < 0.45:
        return desk.decide("event", "revert", chance.choice(revertible).number, "--effective", today)

    name = chance.choice(list(SELLS)[1:])
    is_out = Decisions.of(entries).counts(Subject("contributor", name)) is False
    desk("event", "assess", "insertion" if is_out else "loss", "--contributor", name)
    assessment = store.read(desk.workspace)[-1]
    measured = [row["series"] for row in assessment.content["impacts"] if row["divisor_factor"]]
    choice = [f"--series={series}" for series in measured]
    return desk.decide("event", "apply", assessment.number, "--effective", today, *choice)


@pytest.mark.parametrize(
    ("seed", "steps"),
    [
        # Loses Sole and then Own, and lifts the hold on New.
        pytest.param(30, 3, marks=pytest.mark.slow),
        *(pytest.param(seed, 8, marks=pytest.mark.soak) for seed in range(1, 9)),
    ],
)
def test_any_sequence_of_events_leaves_all_seven_series_and_a_market_flat(desk, tmp_path, seed, steps):
    chance = random.Random(seed)
    dates = list(itertools.accumulate((chance.randint(1, 14) * DAY for _ in range(steps)), initial=START))
    end = dates.pop() + 30 * DAY
    desk("load", write_steady_market(tmp_path / "market", chance, end))
    desk("market", "add", "SPAIN", "--side-a", "GB", "--side-b", "ES", "--max-lead-days", 300)
    desk.decide("event", "hold", "--contributor", "New")
    run(desk, START)
    desk.publish(START)
    for today in dates:
        run(desk, today)
        decide_at_random(desk, chance, today)
    run(desk, end)

    print(desk("ledger"))
    rows = desk.query("select series, flight_date, daily from index_values order by 1, 2")
    assert {series for series, *_ in rows} == {*ROUTES, "SKWWE", "SPAIN"}
    assert desk.query("from corrections") == []
    assert desk.query("from divisors where divisor <> 1") != []
    for (series, _, before), (same, day, after) in itertools.pairwise(rows):
        # A reversal leaves a step alone if it is immaterial.
        assert series != same or after == pytest.approx(before, rel=1e-3 if day in dates else 1e-9), (
            series,
            day,
        )
