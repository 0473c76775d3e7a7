"""One bad thing is named and set aside, and the rest is built."""

import pytest

from daily_job.troubled_market import AS_OF, DAILY, FLIGHT_DATES, row, write
from oversight.two_routes import Desk
from readers.samples import exported
from support import cli


@pytest.mark.parametrize("series", ["EUEUE", "SKWWE", "DOLLARS"])
def test_the_values_are_those_of_the_sound_data(desk, series):
    values = desk.query(
        f"select flight_date, daily, status from index_values where series = '{series}' order by 1"
    )
    assert values == [(day, pytest.approx(DAILY, rel=1e-3), "standard") for day in FLIGHT_DATES]


def test_the_run_names_what_it_set_aside(troubled):
    output = (troubled / "output.txt").read_text()
    assert "more.csv.part: skipped: it is half-written" in output
    assert "The market RIYALS has no values, because SAR has no rate" in output
    assert "an offer of LHR-MAD 1971-03-10 10:00 (1971-03-10), ticket OLD (2012-03-10)" in output
    assert "1 of the offers (2091-03-01), 1 of the tickets (2091-03-01)" in output


def test_status_names_it_too_and_the_day_is_published_unforced(desk):
    output = desk("status", "--strict", exit_code=1)
    assert "RIYALS SAR: no values until a rate is loaded" in output
    assert "2012-03-10  EUEUE: 1 itinerary(ies) set aside" in output
    assert "offer_trend" not in output
    assert "No values: " in desk.publish(AS_OF)
    assert len(desk.rows("SIDF_20210310_EUEUE.csv")) == len(FLIGHT_DATES)


UNFINISHED = [
    *("b.csv.part", "b.csv.PARTIAL", "b.tmp", "b.csv.crdownload", "b.csv.filepart", "b.csv._COPYING_"),
    *("~$b.xlsx", "b.csv~", "b.csv.download/b.csv", "_temporary/0/part-0.csv"),
]


def test_half_written_files_wait_until_they_have_their_own_names(tmp_path):
    folder, desk = tmp_path / "incoming", Desk(tmp_path / "workspace")
    write(folder / "a.csv", "tickets", [row("A", "2021-03-01", "2021-03-05")])
    for name in UNFINISHED:
        write(folder / name, "tickets", [row("B", "2021-03-01", "2021-03-05")])
    (folder / "b.csv").touch()
    for output in (cli("check", folder).output, desk("load", folder), desk("load", *folder.iterdir())):
        assert output.count("half-written") == len(UNFINISHED) + 1
    assert "\nB," not in exported(desk.workspace.root, "tickets")

    (folder / "a.csv").unlink()
    assert "half-written" in desk("load", folder)
    (folder / "b.csv.part").replace(folder / "b.csv")
    desk("load", folder)
    assert "\nB," in exported(desk.workspace.root, "tickets")


def test_a_file_that_is_given_alone_is_read_whatever_its_name(tmp_path):
    path = write(tmp_path / "a.tmp", "tickets", [row("A", "2021-03-01", "2021-03-05")])
    assert "1 rows of tickets" in cli("check", path).output
