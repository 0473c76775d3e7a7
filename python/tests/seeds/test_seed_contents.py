import json
import re
import shutil
import subprocess
from datetime import date
from importlib.metadata import version

import duckdb
import pytest
import yaml

from fareindex.sql import connect, file_literal
from scripts import airport_list
from scripts.seed_files import SEEDS, read_rows
from scripts.update_airports import facts_of


def seed(name):
    return read_rows(SEEDS / f"{name}.csv")


def valid_codes(name, column, day):
    return {row[column] for row in seed(name) if row["valid_from"] <= day <= (row["valid_to"] or day)}


def has_right_check_digit(isin):
    digits = [int(digit) for character in isin for digit in str(int(character, 36))][::-1]
    return (sum(digits[::2]) + sum(sum(divmod(2 * digit, 10)) for digit in digits[1::2])) % 10 == 0


@pytest.mark.parametrize("path", sorted(SEEDS.glob("*.csv")), ids=lambda path: path.stem)
def test_every_column_is_typed_and_described(path):
    (properties,) = yaml.safe_load(path.with_suffix(".yml").read_text(encoding="utf-8"))["seeds"]
    header = path.read_text(encoding="utf-8").partition("\n")[0].split(",")
    assert list(properties["config"]["column_types"]) == header
    assert [column["name"] for column in properties["columns"] if column["description"]] == header


def test_open_airports_are_what_the_script_writes():
    if f"release {version('airportsdata')}" not in (SEEDS / "airports.yml").read_text(encoding="utf-8"):
        pytest.skip("the installed airportsdata is not the release that airports.yml names")
    listed = {facts_of(row) for row in seed("airports") if not row["valid_to"]}
    assert listed == {facts_of(row) for row in airport_list.airports()}
    assert seed("cities") == airport_list.cities()
    assert {row["airport_code"] for row in seed("airport_names")} == {facts[0] for facts in listed}


def test_a_city_is_listed_airports_of_one_country():
    countries = {row["airport_code"]: row["country_code"] for row in seed("airports")}
    places = {(row["city_code"], countries[row["airport_code"]]) for row in seed("cities")}
    assert len(places) == len(dict(places))
    assert {("LON", "GB"), ("BUH", "RO"), ("IZM", "TR")} <= places


def test_airport_and_city_codes_are_three_capitals():
    codes = [row["airport_code"] for row in seed("airports")] + [row["city_code"] for row in seed("cities")]
    assert [code for code in codes if not re.fullmatch("[A-Z]{3}", code)] == []


def test_a_closed_airport_is_known_only_until_it_closed():
    assert "SXF" in valid_codes("airports", "airport_code", "2019-06-01")
    assert "SXF" not in valid_codes("airports", "airport_code", "2021-06-01")


@pytest.mark.skipif(not shutil.which("javac"), reason="needs a Java development kit")
@pytest.mark.slow
def test_java_knows_every_time_zone(tmp_path):
    program = tmp_path / "Zones.java"
    program.write_text(
        "class Zones { public static void main(String[] arguments) {"
        " java.time.ZoneId.getAvailableZoneIds().forEach(System.out::println); } }"
    )
    known = subprocess.run(["java", program], capture_output=True, text=True, check=True).stdout.split()
    assert {row["time_zone"] for row in seed("airports")} <= set(known)


def test_duckdb_knows_every_time_zone():
    known = {name for (name,) in connect().sql("select name from pg_timezone_names()").fetchall()}
    assert {row["time_zone"] for row in seed("airports")} <= known


def test_regions():
    regions = {row["country_code"]: row["region"] for row in seed("country_regions")}
    assert {country for country, region in regions.items() if region == "NA"} == {"US", "CA"}
    expected = {"MX": "LA", "PR": "LA", "RU": "CIS", "TR": "EU", "NA": "AF", "AF": "AS", "AE": "ME"}
    assert {country: regions[country] for country in expected} == expected


def test_rail_bus_and_made_up_codes_are_not_listed():
    codes = {row["carrier_code"] for row in seed("carriers")}
    assert codes.isdisjoint({"0Q", "2A", "2C", "2R", "2V", "7Y", "9B", "9F", "W2", "ZZ"})
    assert "QQQ" not in {row["airport_code"] for row in seed("airports")}


@pytest.mark.parametrize(
    ("code", "day", "is_valid"),
    [
        ("A0", "2026-09-22", True),
        ("JC", "2026-09-22", True),
        ("CT", "2021-03-22", True),
        ("CT", "2022-03-22", False),
        ("JP", "2019-09-30", True),
        ("JP", "2019-10-01", False),
    ],
)
def test_a_carrier_is_listed_while_it_flies(code, day, is_valid):
    assert (code in valid_codes("carriers", "carrier_code", day)) == is_valid


def test_real_fares_use_listed_carriers(shared):
    fares = file_literal(shared / "real/expedia/offers/itineraries.csv.gz")
    seen = connect().sql(f"select distinct unnest(split(segmentsAirlineCode, '||')) from read_csv({fares})")
    assert {code for (code,) in seen.fetchall()} <= valid_codes("carriers", "carrier_code", "2022-07-01")


@pytest.mark.parametrize(
    ("periods", "failures"),
    [
        ("(null, date '2020-01-01'), (date '2020-01-02', null)", 0),
        ("(null, date '2020-01-01'), (date '2020-01-01', null)", 1),
        ("(null, null), (null, null)", 1),
        ("(date '2020-01-02', date '2020-01-01')", 1),
    ],
)
def test_the_validity_test_fires_on_overlapping_or_reversed_periods(periods, failures):
    text = (SEEDS.parent / "tests/generic/disjoint_validity.sql").read_text(encoding="utf-8")
    query = text.split("%}")[1].split("{%")[0].replace("{{ code }}", "'XX'")
    rows = duckdb.sql(query.replace("{{ model }}", f"(values {periods}) as seed (valid_from, valid_to)"))
    assert len(rows) == failures


def test_bank_holidays_span_2018_to_2035_with_the_one_off_ones():
    days = {row["holiday_date"] for row in seed("bank_holidays")}
    assert {int(day[:4]) for day in days} >= set(range(2018, 2036))
    assert {"2020-05-08", "2022-06-02", "2022-06-03", "2022-09-19", "2023-05-08"} <= days
    assert days.isdisjoint({"2020-05-04", "2022-05-30"})


def test_bank_holidays_agree_with_gov_uk(shared):
    events = json.loads((shared / "real/fx/bank-holidays.json").read_bytes())["england-and-wales"]["events"]
    official = {event["date"] for event in events if event["date"] >= "2018"}
    ours = {row["holiday_date"] for row in seed("bank_holidays") if row["holiday_date"] <= max(official)}
    assert ours == {day for day in official if date.fromisoformat(day).isoweekday() <= 5}


def test_every_regional_series_has_a_28_day_window_on_every_weekday():
    lengths = {
        (row["series"], int(row["weekday"])): int(row["max_lead_days"]) - int(row["min_lead_days"]) + 1
        for row in seed("spot_windows")
    }
    regional = [row["series"] for row in seed("series") if row["region_a"]]
    assert lengths == {(series, weekday): 28 for series in regional for weekday in range(1, 8)}


def test_the_world_threshold_is_the_sum_of_the_six():
    minimums = {row["series"]: int(row["min_itineraries"]) for row in seed("volume_thresholds")}
    assert set(minimums) == {row["series"] for row in seed("series")}
    assert minimums.pop("SKWWE") == sum(minimums.values())


def test_only_the_misprinted_isin_fails_its_check_digit():
    isins = [row[column] for row in seed("series") for column in ("daily_isin", "ma28_isin")]
    assert [isin for isin in isins if not has_right_check_digit(isin)] == ["GB00BMXRXC14"]
    assert has_right_check_digit("GB00BMXRYC14")


def test_series_labels_are_those_of_the_specification(shared):
    specification = (shared / "rulebooks/skytra-sidf-v1.2.txt").read_text(encoding="utf-8")
    for row in seed("series"):
        for index in ("daily", "ma28"):
            cells = [row[f"{index}_code"], row["series_name"], row[f"{index}_name"], row[f"{index}_isin"]]
            assert "\n" + "\t".join(cells) + "\t" in specification
