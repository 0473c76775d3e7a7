import shutil

import pytest
from click.testing import CliRunner

from scripts import update_airports
from scripts.seed_files import SEEDS, read_rows


@pytest.fixture
def update(tmp_path, monkeypatch):
    """Run the script against a made-up package of {code: latitude}; give its result and the seed's rows."""
    shutil.copy(SEEDS / "country_regions.csv", tmp_path)

    def run(latitudes, *options, country="GB", zone="Europe/London"):
        package = {
            code: {"country": country, "lat": latitude, "lon": 0.5, "tz": zone, "name": code, "city": ""}
            for code, latitude in latitudes.items()
        }
        package = {code: row | {"icao": f"K{code}"} for code, row in package.items()}
        monkeypatch.setattr("scripts.second_source.places", lambda _: [])
        monkeypatch.setattr("airportsdata.load", lambda _: package)
        monkeypatch.setattr("airportsdata.load_iata_macs", dict)
        monkeypatch.setattr("scripts.second_source.airports", dict)
        result = CliRunner().invoke(update_airports.main, ["--seeds", str(tmp_path), *options])
        rows = read_rows(tmp_path / "airports.csv")
        columns = ("airport_code", "latitude", "valid_from", "valid_to")
        return result, [tuple(row[key] for key in columns) for row in rows if row["longitude"] == "0.5"]

    run({"AAA": 1.0, "BBB": 2.0, "CCC": 3.0})
    return run


def test_changes_apply_from_the_effective_date_only(update):
    _, rows = update({"AAA": 1.0, "BBB": 2.5, "DDD": 4.0}, "--effective", "2030-01-01")
    assert rows == [
        ("AAA", "1.0", "", ""),
        ("BBB", "2.0", "", "2029-12-31"),
        ("BBB", "2.5", "2030-01-01", ""),
        ("CCC", "3.0", "", "2029-12-31"),
        ("DDD", "4.0", "2030-01-01", ""),
    ]


def test_a_restatement_applies_to_all_dates(update):
    assert update({"AAA": 1.5}, "--restate")[1] == [("AAA", "1.5", "", "")]


@pytest.mark.parametrize("packaged", ["PBI", "DJT"])
def test_a_recoded_airport_has_both_codes_whichever_the_package_has(update, packaged):
    assert update({packaged: 7.0}, "--restate")[1] == [("DJT", "7.0", "", ""), ("PBI", "7.0", "", "")]


def test_an_airport_that_returns_keeps_its_gap(update):
    update({"AAA": 1.0, "BBB": 2.0}, "--effective", "2030-01-01")
    _, rows = update({"AAA": 1.0, "BBB": 2.0, "CCC": 3.0}, "--effective", "2031-01-01")
    assert rows[2:] == [("CCC", "3.0", "", "2029-12-31"), ("CCC", "3.0", "2031-01-01", "")]


@pytest.mark.parametrize(
    ("options", "package", "message"),
    [
        ([], {}, "--effective"),
        (["--effective", "2019-01-01"], {}, "must be after"),
        (["--effective", "2030-01-01"], {"country": "ZZ"}, "Add ZZ to country_regions.csv"),
        (["--effective", "2030-01-01"], {"zone": "Europe/Nowhere"}, "does not know Europe/Nowhere"),
    ],
)
def test_a_refused_update_leaves_the_seed_alone(update, options, package, message):
    result, rows = update({"AAA": 9.0}, *options, **package)
    assert result.exit_code != 0
    assert message in result.output
    assert rows == [("AAA", "1.0", "", ""), ("BBB", "2.0", "", ""), ("CCC", "3.0", "", "")]
