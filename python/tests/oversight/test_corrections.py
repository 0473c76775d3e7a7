import pytest

from fareindex import sidf
from oversight.two_routes import AS_OF, VARS, write_input


def corrections(desk):
    return [name for name in desk.files() if "correction" in name]


@pytest.mark.slow
def test_errors_through_the_real_pipeline(desk, tmp_path):
    """Fares are restated on the day of publication, and again after it."""
    desk.publish("2021-04-08")
    desk.publish(AS_OF)
    desk("unload", "offers.csv")

    def restate(name, factors, as_of):
        offers = write_input(tmp_path / name, factors) / "offers.csv"
        desk("run", offers, "--as-of", as_of, "--vars", VARS)
        return offers

    # The same day: 0.2% in Europe and 0.05% in North America, which make 0.09% in World.
    same_day = {("EUEUE", "2021-04-08"): 1.002, ("NANAE", "2021-04-08"): 1.0005}
    first_files = desk.files()
    offers = restate("same_day", same_day, AS_OF)
    assert "EUEUE has moved since it was published" in desk("status")
    desk.publish(AS_OF)
    assert "has moved" not in desk("status")
    assert corrections(desk) == ["SIDF_20210409_EUEUE_correction_1.csv"]
    assert first_files.items() <= desk.files().items()
    friday = desk.rows(corrections(desk)[0])
    usual = friday["2021-04-08"].daily
    assert friday[AS_OF].daily == pytest.approx(usual * 1.002, abs=1e-5)

    # Later: 14% on one European day, and 1% on three North American days.
    later = {("EUEUE", "2021-04-07"): 1.14} | {("NANAE", f"2021-04-0{day}"): 1.01 for day in (5, 6, 7)}
    desk("unload", offers)
    restate("later", same_day | later, "2021-04-12")
    refusal = desk.publish("2021-04-12", exit_code=3)
    assert "NANAE has an undecided error in 3 published days" in refusal
    assert "EUEUE has an undecided error" not in refusal
    assert "Decision needed: NANAE" in desk("status")
    desk.decide("series", "decide", "NANAE", "SKWWE")
    # Europe's offers rose and its tickets did not, which leaves a doubt in its average.
    refusal = desk.publish("2021-04-12", exit_code=3)
    assert "EUEUE 2021-04-08 is in a 28-day average, and has a doubt, as_paid" in refusal
    assert "undecided" not in refusal
    desk.publish("2021-04-12", "--force")
    monday = desk.rows("SIDF_20210412_EUEUE.csv")
    assert friday.items() <= monday.items()
    assert monday["2021-04-12"].ma28 == pytest.approx(usual * (1 + 0.142 / 28), abs=1e-5)
    assert desk.rows("SIDF_20210409_NANAE.csv").items() <= desk.rows("SIDF_20210412_NANAE.csv").items()
    assert len(corrections(desk)) == 1
    assert "EUEUE 2021-04-08" in desk.notices("past_error")[0]
    assert desk.query(
        "select flight_date::varchar, is_republished from corrections where series = 'EUEUE' order by 1"
    ) == [("2021-04-07", False), ("2021-04-08", True)]

    assert "Decision needed: NANAE" not in desk("status")
    desk.decide("series", "decide", "EUEUE", exit_code=3)


@pytest.mark.parametrize(
    ("column", "factor", "expected"),
    [("daily", 1.001, 0), ("daily", 1.00101, 1), ("daily", 0.99899, 1), ("ma28", 1.002, 1)],
)
def test_the_threshold(desk, column, factor, expected):
    desk.publish(AS_OF)
    desk.scale("EUEUE", AS_OF, factor, column)
    desk.publish(AS_OF)
    assert len(corrections(desk)) == len(desk.notices("correction")) == expected


def test_each_correction_has_the_next_version(desk):
    desk.publish(AS_OF)
    for _ in range(2):
        desk.scale("EUEUE", AS_OF, 1.01)
        desk.publish(AS_OF)
    assert "nothing to correct" in desk.publish(AS_OF)
    versions = {name: sidf.read(desk.workspace.published / name).version for name in corrections(desk)}
    assert versions == {"SIDF_20210409_EUEUE_correction_1.csv": 2, "SIDF_20210409_EUEUE_correction_2.csv": 3}


def test_a_sundays_error_corrects_the_files_that_hold_it(desk):
    desk.publish("2021-03-29")
    desk.scale("NANAE", "2021-03-27", 1.0005)
    desk.scale("NANAE", "2021-03-28", 1.01)
    desk.publish("2021-03-29")
    assert corrections(desk) == [f"SIDF_202103{day}_NANAE_correction_1.csv" for day in (28, 29)]
    saturday, sunday, monday = map(desk.rows, ["SIDF_20210327_NANAE.csv", *corrections(desk)])
    assert saturday.items() <= sunday.items() <= monday.items()


def test_a_day_is_closed_by_the_next(desk):
    desk.publish("2021-04-08")
    desk.publish(AS_OF)
    assert "nothing to correct" in desk.publish("2021-04-08")
    desk.scale("EUEUE", "2021-04-08", 1.01)
    assert "stay as published" in desk.publish("2021-04-08", exit_code=3)
    desk.publish(AS_OF)
    assert not corrections(desk)


def test_wrong_labels_call_for_the_days_correction(desk):
    desk.publish("2021-04-08")
    desk.publish(AS_OF)
    desk.edit_results("update series_labels set daily_isin = 'XX01' where series = 'EUEUE'", "series_labels")
    assert "EUEUE has moved since it was published" in desk("status")
    assert "nothing to correct" in desk.publish("2021-04-08")
    desk.publish(AS_OF)
    (name,) = corrections(desk)
    assert sidf.read(desk.workspace.published / name).labels.daily_isin == "XX01"
    assert "wrong labels" in desk.notices("correction")[0]
    assert "nothing to correct" in desk.publish(AS_OF)
