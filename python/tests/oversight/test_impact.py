"""The test of material impact, on the real pipeline."""

import datetime as dt

import pytest

from fareindex.synthetic import market
from fareindex.workspace import results, settings
from fareindex.workspace.ledger import store
from oversight.two_routes import AS_OF, VARS, Desk, write_input


def impacts(desk):
    return {row["series"]: row for row in store.read(desk.workspace)[-1].content["impacts"]}


def test_the_loss_of_a_country_and_worlds_divisor(desk):
    """Spain's route is the dearer by the km, so World falls without it."""
    before = results.require(desk.workspace)
    assert "material for SKWWE" in desk("event", "assess", "loss", "--country", "ES")
    assert results.require(desk.workspace) == before

    daily = dict(desk.query("select distinct series, daily from index_values"))
    found = impacts(desk)
    assert {name: row["verdict"] for name, row in found.items()} == {
        "EUEUE": "inconclusive",
        "NANAE": "immaterial",
        "SKWWE": "material",
    }
    assert (found["SKWWE"]["days_lower"], found["SKWWE"]["first_flight_date"]) == (91, "2021-01-08")
    assert found["SKWWE"]["divisor_factor"] == pytest.approx(daily["NANAE"] / daily["SKWWE"])


@pytest.mark.slow
def test_a_contributor_that_stopped_and_was_unloaded(desk, tmp_path):
    """Its tickets are a second European one a day, at a fifth more, up to the flights of 4 April."""
    folder = write_input(tmp_path / "other")
    for path in folder.iterdir():
        header, *rows = path.read_text().splitlines()
        rows = [row.replace("Agency", "Other").replace("10:00", "11:00") for row in rows if "LHR" in row][:94]
        path.write_text("\n".join([header, *("x" + row.replace(",150", ",180") for row in rows)]) + "\n")
    desk("load", folder)
    assert "ledger entry" in desk("event", "assess", "loss", "--contributor", "Other")
    # Its last sale was on 25 March, and the spot window closes three days before a flight.
    assert store.read(desk.workspace)[-1].content["through"] == "2021-03-28"

    ids = [desk("unload", path).split("(")[1].split(",")[0] for path in folder.iterdir()]
    options = ["--contributor", "Other", "--through", "2021-04-04", *(f"--include={name}" for name in ids)]
    desk("event", "assess", "loss", *options)
    assert impacts(desk)["EUEUE"]["divisor_factor"] == pytest.approx(150 / 165)


@pytest.mark.slow
def test_compare_vars_and_seeds(desk, tmp_path):
    """The remembered radius has not been built with yet."""
    settings.save(desk.workspace, {"earth_radius_km": 6000}, None, None)
    assert "material for EUEUE, NANAE, SKWWE" in desk("compare", "--vars", "{earth_radius_km: 6378.137}")
    assert impacts(desk)["EUEUE"]["mean_change"] == pytest.approx(6000 / 6378.137 - 1)
    (desk.workspace.root / settings.FILE).unlink()

    (tmp_path / "seeds").mkdir()
    (tmp_path / "seeds" / "carriers.csv").write_text(
        "carrier_code,carrier_name,valid_from,valid_to\nBA,British Airways,,\nAA,American Airlines,,\n"
    )
    assert "seeds/carriers.csv; immaterial" in desk("compare", "--seeds", tmp_path / "seeds")
    assert "Nothing is new" in desk("run", "--as-of", AS_OF, "--vars", VARS)


@pytest.fixture(scope="module")
def running(demo_workspace, once):
    """The synthetic market, published up to 10 June, and its values to the end had nothing happened."""

    def build(folder):
        desk = Desk(folder / "workspace")
        desk("load", demo_workspace.root / "synthetic/fares")
        run(desk, "2025-06-10")
        desk.publish("2025-06-10")

    desk = Desk(once("running", build) / "workspace")
    desk.undisturbed = values(Desk(demo_workspace.root))
    return desk


def run(desk, as_of):
    desk("run", "--as-of", as_of, "--vars", f"{{volume_threshold_scale: {market.VOLUME_THRESHOLD_SCALE}}}")
    return values(desk)


def values(desk):
    return {
        row[:2]: row[2:]
        for row in desk.query("select series, flight_date, daily, ma28, rrpk from index_values")
    }


def assess_newcomer(running, tmp_path, **terms):
    desk = running.copy(tmp_path / "workspace")
    market.write_newcomer(tmp_path / "newcomer", **terms)
    desk.decide("event", "hold", "--contributor", market.NEWCOMER)
    desk("load", tmp_path / "newcomer")
    desk("event", "assess", "insertion", "--contributor", market.NEWCOMER)
    return desk


@pytest.mark.slow
def test_a_dearer_newcomer_is_material_and_the_divisor_keeps_the_index_continuous(running, tmp_path):
    desk = assess_newcomer(running, tmp_path, fare_factor=1.2)
    assert [row["verdict"] for row in impacts(desk).values()] == ["material"] * 7

    desk.decide("event", "apply", 3)
    inserted, reverted = dt.date(2025, 6, 10), dt.date(2025, 6, 24)
    values = run(desk, reverted)
    desk.publish(reverted)
    for key, (daily, ma28, rrpk) in values.items():
        undisturbed = running.undisturbed[key]
        if key[1] < inserted:
            assert (daily, ma28, rrpk) == undisturbed
        else:
            assert rrpk / undisturbed[0] > 1.07
            assert (daily, ma28) == pytest.approx(undisturbed[:2], rel=0.01)
    assert desk.query("from corrections") == []

    desk.decide("event", "revert", 4)
    final = run(desk, market.AS_OF)
    assert values.items() <= final.items()
    assert all(
        daily == running.undisturbed[key][0] for key, (daily, *_) in final.items() if key[1] >= reverted
    )
    assert desk.query(f"select distinct divisor from index_values where flight_date >= '{reverted}'") == [
        (1,)
    ]
    desk.publish(market.AS_OF)
    assert desk("verify").count("every stage and value agrees") == 3


@pytest.mark.slow
def test_a_barely_dearer_newcomer_is_immaterial(running, tmp_path):
    desk = assess_newcomer(running, tmp_path, fare_factor=1.001)
    assert [row["verdict"] for row in impacts(desk).values()] == ["immaterial"] * 7
    assert all(0 < row["mean_change"] < 0.001 and row["days_higher"] > 48 for row in impacts(desk).values())
    assert "new divisors: none" in desk.decide("event", "apply", 3)
