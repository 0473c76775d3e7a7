"""Markets from the reference data in which no fare changes, so any move is false unless called real."""

import csv
import subprocess
import sys

import pytest

from oversight.two_routes import VARS, Desk

pytestmark = pytest.mark.slow


def made(shared, case, folder):
    subprocess.run([sys.executable, shared / "cases/publishing" / case / "make.py", folder], check=True)
    return Desk(folder / "workspace")


def moved_and_doubted(desk):
    moved = desk.query("""
        select series, days.flight_date::varchar
        from index_values as days inner join index_values as base using (series)
        where base.flight_date = '2021-02-20' and days.flight_date > base.flight_date
            and abs(days.daily / base.daily - 1) > 0.01 and series <> 'SKWWE'
    """)
    return set(moved), set(
        desk.query("select series, flight_date::varchar from doubts where series <> 'SKWWE'")
    )


def test_the_audits_faults_are_doubted_and_its_real_shocks_are_not(shared, tmp_path):
    desk = made(shared, "doubts-audit", tmp_path)
    for market, country in (("BRAZIL", "BR"), ("MEXICO", "MX"), ("SAFRICA", "ZA")):
        desk("market", "add", market, "--side-a", country)
    desk("run", tmp_path / "in", "--as-of", "2021-04-12", "--vars", VARS, "--save")
    with (tmp_path / "scenarios.csv").open() as file:
        faults = [
            row
            for row in csv.DictReader(file)
            if "real:" not in row["scenario"] or "Christmas" in row["scenario"]
        ]

    def spoilt(days):
        return {
            (s, day)
            for s, day in days
            for row in faults
            if row["series"] == s and row["first"] <= day <= row["last"]
        }

    moved, doubted = moved_and_doubted(desk)
    assert len(spoilt(moved)) > 150
    assert spoilt(moved) <= doubted
    assert len(doubted - spoilt(doubted)) <= 2

    assert "above all through carrier AK" in desk.publish("2021-04-12", "--series", "ASASE", exit_code=3)
    desk.decide("series", "accept", "ASASE", "--since", "2021-03-11")
    desk("run", "--as-of", "2021-04-12")
    desk.publish("2021-04-12", "--series", "ASASE")


def test_every_planted_move_is_doubted(shared, tmp_path):
    desk = made(shared, "manipulation", tmp_path)
    desk("run", tmp_path / "in", "--as-of", "2021-03-11")
    moved, doubted = moved_and_doubted(desk)
    assert len(moved) == 9
    assert moved == doubted
