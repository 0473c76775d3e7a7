"""The seeds against OpenTravelData. airport_corrections.csv must settle each disagreement that matters."""

import csv
import datetime as dt
import gzip
import math
from zoneinfo import ZoneInfo

import pytest

from scripts import airport_list, second_source
from scripts.second_source import distance_km, place_of
from scripts.seed_files import SEEDS, read_rows

AIRPORTS = {row["airport_code"]: row for row in read_rows(SEEDS / "airports.csv") if not row["valid_to"]}
REGIONS = {row["country_code"]: row["region"] for row in read_rows(SEEDS / "country_regions.csv")}
KEPT = {
    row["airport_code"] for row in read_rows(airport_list.CORRECTIONS) if row["reason"].startswith("Kept")
}


def as_degrees_and_minutes(number):
    """50.5405 as 50 degrees, 54 minutes and 5 seconds."""
    degrees, rest = divmod(round(abs(number) * 10_000, 4), 10_000)
    minutes, seconds = divmod(rest, 100)
    return math.copysign(degrees + minutes / 60 + seconds / 3600, number)


def offsets(zone):
    return [dt.datetime(2026, month, 15, tzinfo=ZoneInfo(zone)).utcoffset() for month in (1, 7)]


def disagreement(ours, theirs):
    km = distance_km(place_of(ours), place_of(theirs.row))
    reread = tuple(map(as_degrees_and_minutes, place_of(ours)))
    if km > 2 and distance_km(reread, place_of(theirs.row)) < km / 10:
        return "minutes read as decimals"
    if not theirs.has_traffic:
        return None
    if km > second_source.ROUGH_KM:
        return "place"
    if REGIONS[ours["country_code"]] != REGIONS[theirs.row["country_code"]]:
        return "region"
    if offsets(ours["time_zone"]) != offsets(theirs.row["time_zone"]):
        return "time zone"
    return None


def test_every_disagreement_that_matters_is_settled_and_no_excuse_is_idle():
    found = {
        ours["airport_code"]: fault
        for ours, theirs in second_source.pairs(list(AIRPORTS.values()))
        if (fault := disagreement(ours, theirs))
    }
    assert {code: fault for code, fault in found.items() if code not in KEPT} == {}
    assert KEPT - found.keys() == set()


@pytest.mark.parametrize(
    ("code", "wrong", "fault"),
    [
        ("BRU", {"latitude": "50.5405", "longitude": "4.2904"}, "minutes read as decimals"),
        ("LHR", {"longitude": "0.4619"}, "place"),
        ("SJU", {"country_code": "US"}, "region"),
        ("CUU", {"time_zone": "America/Mazatlan"}, "time zone"),
    ],
)
def test_the_check_finds_each_kind_of_fault(code, wrong, fault):
    assert disagreement(AIRPORTS[code] | wrong, second_source.airports()[code]) == fault


@pytest.mark.parametrize(
    ("route", "km"),
    [
        ("BRU-AMS", 157.8),
        ("BRU-CDG", 251.5),
        ("JFK-DJT", 1657.17),
        ("JFK-PBI", 1657.17),
        ("AMQ-NDA", 220.7),
        ("BOM-SDW", 350.2),
    ],
)
def test_distances(route, km):
    assert distance_km(*(place_of(AIRPORTS[code]) for code in route.split("-"))) == pytest.approx(km, abs=0.2)


def test_the_carriers_of_nearly_all_flights_are_listed(shared):
    with gzip.open(shared / "real/reference/optd_airlines.csv.gz", "rt", encoding="utf-8") as file:
        airlines = list(csv.DictReader(file, delimiter="^", quoting=csv.QUOTE_NONE))
    # Trains and ferries are no flights. Nor are the 2.8 million notional ones under O2, an air taxi, and VG.
    flown = [
        each for each in airlines if each["type"] not in ("R", "F") and each["2char_code"] not in ("O2", "VG")
    ]
    codes = {row["carrier_code"] for row in read_rows(SEEDS / "carriers.csv")}
    listed = sum(int(each["flt_freq"] or 0) for each in flown if each["2char_code"] in codes)
    assert listed / sum(int(each["flt_freq"] or 0) for each in flown) > 0.995
