import json

import pytest
from filelock import FileLock

from oversight.two_routes import AS_OF, SERIES, Desk


@pytest.mark.parametrize(
    ("date", "days"),
    [
        ("2021-03-25", ["0325"]),
        ("2021-03-29", ["0327", "0328", "0329"]),
        ("2021-04-06", ["0402", "0403", "0404", "0405", "0406"]),
    ],
    ids=["ordinary", "Monday", "Easter"],
)
def test_a_file_for_each_series_and_index_date_due(desk, date, days):
    output = desk.publish(date)
    assert list(desk.files()) == [f"SIDF_2021{day}_{series}.csv" for day in days for series in SERIES]
    assert "No values: ASASE, ASEUE, ASNAE, EUNAE." in output


def test_a_saturdays_file(desk):
    desk.publish("2021-02-01")
    lines = desk.files()["SIDF_20210130_EUEUE.csv"].decode().split("\r\n")
    name = "Skytra - Europe/Europe - economy class"
    assert lines[:7] == [
        "Skytra Index Data",
        f"Index Series,{name}",
        "File Date and Time,2021-02-01 14:00",
        "Version,1",
        f"Index Full name,{name} price index - daily,{name} price index - 28 day moving average",
        "Product Code,EUEUED,EUEUEP",
        "Index ISIN,GB00BMXRYD21,GB00BMXRYF45",
    ]
    # 150 USD over the 1,244 km from Heathrow to Madrid.
    value = lines[8].split(",")[1]
    assert float(value) == pytest.approx(150 / 1244, rel=0.002)
    assert lines[8:] == [
        *(f"2021-01-{day:02},{value}," for day in range(2, 29)),
        *(f"2021-01-{day},{value},{value}" for day in (29, 30)),
        "End of File",
        "",
    ]


def test_the_ledger_gives_values_inputs_and_method(desk):
    desk.publish(AS_OF)
    content = json.loads(desk("ledger", 1))["content"]
    calculation = content["calculation"]
    assert len(content["values"]) == len(desk.query("from index_values"))
    assert {d["kind"] for d in calculation["deliveries"] if len(d["sha256"]) == 64} >= {"tickets", "offers"}
    assert calculation["vars"]["volume_threshold_scale"] == 0
    assert "seeds/airports.csv" in calculation["seed_hashes"]
    assert (desk.workspace.ledger / "objects" / calculation["method"]).is_file()


def test_a_later_day_stores_only_what_is_new(desk):
    desk.publish("2021-04-08")
    objects = set((desk.workspace.ledger / "objects").iterdir())
    desk.publish(AS_OF)
    added = set((desk.workspace.ledger / "objects").iterdir()) - objects
    assert len(added) == 2  # April's list of kept prices, and the list of months
    assert len(json.loads(desk("ledger", 2))["content"]["values"]) == len(SERIES)


def test_a_day_that_is_no_business_day_names_the_next(desk):
    assert "The next is 2021-04-06" in desk.publish("2021-04-02", exit_code=3)
    assert "The next is 2021-04-06" in desk.publish("2021-04-02", "--if-due")
    assert "beyond the calendar" in desk.publish("2050-01-04", exit_code=2)
    assert not desk.files()


@pytest.mark.parametrize("status", ["insufficient", "carried_forward"])
def test_an_unsound_day_needs_force(desk, status):
    desk.edit_results(
        f"update index_values set status = '{status}' where series = 'NANAE' and index_date = '{AS_OF}'"
    )
    assert f"NANAE {AS_OF} is {status}" in desk.publish(AS_OF, exit_code=3)
    assert not desk.files()

    desk.publish(AS_OF, "--force", "--by", "Duty officer", "--reason", "Feed is down")
    assert len(desk.files()) == 3
    (notice,) = desk.notices("forced_publication")
    assert all(text in notice for text in (f"NANAE {AS_OF} is {status}", "Duty officer", "Feed is down"))


def test_sound_series_can_go_first(desk):
    desk.publish("2021-04-08")
    desk.publish(AS_OF, "--series", "eueue")
    assert [name for name in desk.files() if "0409" in name] == ["SIDF_20210409_EUEUE.csv"]
    assert "NANAE, SKWWE" in desk.notices("missed_publication")[0]
    desk.publish(AS_OF)
    assert len(desk.files()) == 6
    assert "no series named 'EU'" in desk.publish(AS_OF, "--series", "EU", exit_code=2)


def test_results_must_reach_the_day(desk):
    assert "run --as-of 2021-04-12" in desk.publish("2021-04-12", "--force", exit_code=3)
    desk.edit_results("delete from index_values where index_date > '2021-04-04'")
    assert "nothing to publish" in desk.publish(AS_OF, "--force", exit_code=3)
    assert "no series has a value for 2021-04-05" in desk.publish("2021-04-06", exit_code=3)
    desk.publish("2021-04-06", "--force")
    assert len(desk.files()) == 9


def test_results_must_follow_the_last_load(desk):
    desk("unload", "offers.csv")
    assert "loaded or unloaded" in desk.publish(AS_OF, "--force", exit_code=3)


def test_results_must_follow_the_last_decision(desk):
    desk.decide("event", "hold", "--carrier", "u2")
    assert "withheld or admitted" in desk.publish(AS_OF, exit_code=3)


def test_a_missed_day_gets_a_notice_and_can_follow_late(desk):
    desk.publish("2021-04-06")
    assert "Missed publications (§8.3): 2" in desk("status", "--date", "2021-04-08")
    desk.publish(AS_OF)
    assert len(desk.notices("missed_publication")) == 1

    desk.scale("EUEUE", "2021-04-07", 1.5)
    desk.publish("2021-04-07")
    assert desk.rows("SIDF_20210407_EUEUE.csv").items() <= desk.rows("SIDF_20210409_EUEUE.csv").items()
    assert "Missed publications (§8.3): 1, most recently 2021-04-08" in desk("status", "--date", AS_OF)
    assert "nothing to correct" in desk.publish(AS_OF)


def test_a_refusal_drafts_the_notice_of_delay(desk):
    desk.publish(AS_OF)
    assert "2021-04-12_missed_publication.txt" in desk.publish("2021-04-12", exit_code=3)


def test_suspend_resume_and_cease(desk):
    desk.publish("2021-04-06")
    assert "earliest flight date is 2021-04-06" in desk.decide(
        "series", "suspend", "NANAE", "--effective", "2021-04-05", exit_code=3
    )
    desk.decide("series", "suspend", "NANAE")
    assert "Suspended: NANAE." in desk.publish("2021-04-07")
    assert "NANAE is suspended from flight date 2021-04-06" in desk("status", "--date", "2021-04-07")
    desk.decide("series", "resume", "NANAE")
    desk.publish("2021-04-08")
    desk.decide("series", "cease", "NANAE")
    desk.publish(AS_OF)

    assert [name[9:13] for name in desk.files() if "NANAE" in name][-2:] == ["0406", "0408"]
    assert list(desk.rows("SIDF_20210408_NANAE.csv"))[-2:] == ["2021-04-06", "2021-04-08"]
    assert "already ceased" in desk.decide("series", "resume", "NANAE", exit_code=3)
    assert len(desk.notices("series")) == 3
    assert not desk.notices("missed")


def test_a_second_writer_is_refused(desk):
    with FileLock(desk.workspace.root / ".lock"):
        desk.publish(AS_OF, exit_code=4)


@pytest.mark.slow
def test_real_fares_give_two_series(shared, tmp_path):
    desk = Desk(tmp_path / "workspace")
    desk("run", shared / "real" / "expedia", "--as-of", "2022-10-06")
    desk.publish("2022-10-03")
    assert list(desk.files()) == [
        f"SIDF_2022100{n}_{name}.csv" for n in (1, 2, 3) for name in ("NANAE", "SKWWE")
    ]
