"""One ticket or offer is withheld as abusive, and a method is changed from a date on."""

import pytest

from fareindex.workspace import seeds, settings
from oversight.two_routes import AS_OF, VARS, Desk, write_input
from support import assert_same_tables

FLIGHT = "flight_seq,origin,destination,departure_local,cabin,carrier,booking_class,currency,price"
LHR_MAD = "1,LHR,MAD,{} 10:00,economy,BA,Y,USD,{}"
# Both count at first. The ticket is on a flight of its own, with its offer, and the offer 1 lifts a median.
PLANTED = {
    "tickets.csv": [
        f"ticket_id,issue_date,{FLIGHT}",
        "X,2021-03-10,1,LHR,MAD,2021-03-20 15:00,economy,BA,Y,USD,900",
    ],
    "offers.csv": [
        f"offer_id,search_date,{FLIGHT}",
        "X,2021-03-10,1,LHR,MAD,2021-03-20 15:00,economy,BA,Y,USD,900",
        f"1,2021-03-15,{LHR_MAD.format('2021-03-25', 200)}",
        f"1,2021-03-16,{LHR_MAD.format('2021-03-26', 150)}",
    ],
}
EUROPE = "select flight_date::varchar, round(daily / {}, 3) from index_values where series = 'EUEUE'"


@pytest.fixture(scope="module")
def planted(once):
    def make(folder):
        (folder / "planted").mkdir()
        for name, lines in PLANTED.items():
            (folder / "planted" / name).write_text("\n".join(lines))
        inputs = write_input(folder / "in"), folder / "planted"
        Desk(folder / "workspace")("run", *inputs, "--as-of", AS_OF, "--vars", VARS, "--save")

    return Desk(once("planted_market", make) / "workspace")


@pytest.fixture
def desk(planted, tmp_path):
    return planted.copy(tmp_path / "workspace")


def unusual(desk):
    """Europe's values that are not the usual, as multiples of it."""
    ((usual,),) = desk.query(
        "select daily from index_values where series = 'EUEUE' order by flight_date limit 1"
    )
    return {day: value for day, value in desk.query(EUROPE.format(usual)) if value != 1}


def test_an_id_must_name_one_record(desk):
    assert "No loaded ticket fits the id '1'" in desk.decide("withhold", "--ticket", "1", exit_code=2)
    refusal = desk.decide("withhold", "--offer", "1", exit_code=2)
    assert "2 offers have that id" in refusal
    assert "offer 1 of 2021-03-15 at 200" in refusal
    assert "No withheld ticket" in desk.decide("withhold", "--ticket", "X", "--lift", exit_code=2)
    assert "Give --ticket or --offer" in desk.decide("withhold", exit_code=2)
    assert "ticket X of 2021-03-10" in desk.decide("withhold", "--ticket", "X")
    assert "already withheld" in desk.decide("withhold", "--ticket", "X", exit_code=3)
    assert "a ticket or offer was withheld" in desk.publish(AS_OF, "--force", exit_code=3)


@pytest.mark.slow
def test_withheld_records_leave_every_value_until_it_is_lifted(planted, desk):
    assert unusual(desk) == {"2021-03-20": 3.5, "2021-03-25": 1.167}
    desk.decide("withhold", "--ticket", "X")
    desk.decide("withhold", "--offer", "1", "--price", "200")
    desk("run", "--as-of", AS_OF)
    assert unusual(desk) == {}
    assert "Excluded as withheld" in desk("explain", "X")
    desk.publish(AS_OF)
    desk.decide("withhold", "--ticket", "X", "--offer", "1", "--lift")
    desk("verify")
    desk("run", "--as-of", AS_OF)
    assert_same_tables(desk.workspace, planted.workspace, but=["corrections", "published_values"])


def test_only_what_is_read_by_date_can_change_from_a_date(desk, tmp_path):
    change = ("method", "change")
    refusal = desk.decide(*change, "--vars", "{average_days: 14}", exit_code=2)
    assert "average_days applies to all flight dates alike" in refusal
    assert "agreement_ratio" in refusal
    assert "must be a number" in desk.decide(*change, "--vars", "{agreement_ratio: high}", exit_code=2)
    (tmp_path / "series.csv").write_bytes(seeds.built_in()["series"].read_bytes())
    assert "spot_windows.csv" in desk.decide(*change, "--seeds", tmp_path, exit_code=2)
    assert "must be a list like" in desk("run", "--vars", "{method_changes: [{break_hours: 9}]}", exit_code=2)
    desk.publish("2021-03-02")
    early = ("--vars", "{agreement_ratio: 1.1}", "--effective", "2021-03-01")
    assert "never applies backwards" in desk.decide(*change, *early, exit_code=3)
    assert settings.CHANGES not in settings.read(desk.workspace).vars

    assert "from flight date 2021-03-02" in desk.decide(*change, *early[:2])
    assert "agreement_ratio becomes 1.1" in desk.notices("change_of_method")[0]
    assert "the method was changed" in desk.publish("2021-03-03", "--force", exit_code=3)


@pytest.mark.slow
def test_each_flight_date_keeps_the_method_that_was_in_force(desk, tmp_path):
    desk.publish("2021-03-02")
    (proposal := tmp_path / "seeds").mkdir()
    released = [
        ",".join(line.split(",")[:4]) for line in seeds.built_in()["spot_windows"].read_text().split()
    ]
    (proposal / "spot_windows.csv").write_text("\n".join(released).replace("NANAE,3,5,", "NANAE,3,11,"))
    desk.decide("method", "change", "--seeds", proposal, "--effective", "2021-03-20")
    every = "model_min_tickets: 9, break_hours: 12, day_return_share: 0.4, volume_threshold_scale: 1"
    desk.decide(
        "method", "change", "--vars", f"{{agreement_ratio: 1.1, {every}}}", "--effective", "2021-03-26"
    )
    desk.decide("method", "change", "--vars", "{air_miles_usd_per_flight: 200}", "--effective", "2021-04-07")

    # Late offers lift two medians by a sixth, which only the earlier method takes to agree.
    late = [f"late{day},2021-03-{day - 10},{LHR_MAD.format(f'2021-03-{day}', 200)}" for day in (24, 27)]
    (tmp_path / "offers.csv").write_text("\n".join([f"offer_id,search_date,{FLIGHT}", *late]))
    desk("run", tmp_path / "offers.csv", "--as-of", AS_OF)
    assert unusual(desk) == {"2021-03-20": 3.5, "2021-03-24": 1.167, "2021-03-25": 1.167}
    assert desk.query("select ticket_id from ticket_outcomes where verdict = 'discarded'") == [("EUEUE85",)]
    firsts = (
        "select exclusion, min(filed_under)::varchar from ticket_outcomes where exclusion > '' group by 1"
    )
    assert dict(desk.query(firsts)) == {"outside_spot_window": "2021-03-24", "air_miles": "2021-04-07"}
    assert desk.query("select min(flight_date)::varchar from index_values where status = 'low_volume'") == [
        ("2021-03-26",)
    ]
    assert desk.query("from corrections") == []
    assert "200" in desk("explain", "EUEUE96").split("Eligibility")[1]
    assert "method_changes" in desk.publish("2021-03-03")
