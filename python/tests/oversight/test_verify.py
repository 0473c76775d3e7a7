import shutil

import pytest

from fareindex.cli.text.verification import line
from fareindex.oversight.verification import Recomputed
from fareindex.workspace import results
from fareindex.workspace.ledger import stages
from oversight.two_routes import AS_OF, VARS


def test_recomputes_from_the_recorded_inputs_alone(desk):
    desk.publish("2021-04-08")
    # A faulty build: its record is true, and its values are not.
    desk.scale("NANAE", AS_OF, 1.00001)
    desk.publish(AS_OF)
    desk("unload", "tickets.csv")
    desk.decide("event", "hold", "--carrier", "BA")
    desk.workspace.database.unlink()
    shutil.rmtree(desk.workspace.results)

    output = desk("verify", exit_code=1)
    assert "ok      2021-04-08 (entry 1): every stage and value agrees" in output
    assert "FAILED  2021-04-09 (entry 2): the first stage that differs is daily index" in output
    assert "1 date(s) from 2021-04-08" in output
    assert not [path for path in (desk.workspace.scratch / "trials").iterdir() if path.is_dir()]


@pytest.mark.parametrize(
    ("pattern", "cause"),
    [
        ("published/*EUEUE.csv", "EUEUE.csv was edited"),
        ("inputs/offers/*/data.parquet", "offers.csv, was edited"),
        ("ledger/objects/*.zip", ".zip was edited"),
        ("ledger/entries/*1.json", "1.json was edited"),
    ],
)
def test_an_edit_fails(desk, pattern, cause):
    desk.publish(AS_OF)
    desk("verify", "--files-only")
    (path,) = desk.workspace.root.glob(pattern)
    content = path.read_bytes()
    path.write_bytes(
        content.replace(b"0.12", b"0.13") if path.suffix in (".csv", ".json") else content + b" "
    )
    assert cause in desk("verify", exit_code=1)


@pytest.mark.parametrize(("lost", "cause"), [(1, "1.json is missing"), (2, "is not in the ledger")])
def test_a_removed_entry_fails(desk, lost, cause):
    desk.publish("2021-04-08")
    desk.publish(AS_OF)
    next(desk.workspace.ledger.glob(f"entries/*{lost}.json")).unlink()
    assert cause in desk("verify", exit_code=1)


@pytest.mark.parametrize(
    ("table", "change", "stage"),
    [
        ("fx_rates", "usd_per_unit = usd_per_unit * 1.000001", "currency"),
        ("ticket_counts", "exclusion = 'late' where series = 'EUEUE'", "eligibility"),
        ("series_days", "matched = 0, retained = 0 where flight_date = '2021-02-01'", "matching"),
        ("series_days", "retained = 0 where flight_date = '2021-02-01'", "cross-reference"),
        ("rrpk_by_leg_count", "priced_usd = priced_usd + 0.01 where series = 'EUEUE'", "RRPK by leg count"),
        ("index_values", "ma28 = null where flight_date = '2021-02-01'", "28-day average"),
        ("index_values", "daily = daily * (1 + 1e-13)", None),
    ],
)
def test_the_first_stage_that_differs(desk, table, change, stage):
    recorded = stages.fingerprints(results.require(desk.workspace))
    desk.edit_results(f"update {table} set {change}", table)
    found = stages.first_difference(recorded, stages.fingerprints(results.require(desk.workspace)))
    assert (found and found[0]) == stage


@pytest.mark.slow
def test_each_publication_keeps_its_own_method_and_decisions(desk, tmp_path):
    desk.publish("2021-04-08")
    seeds = tmp_path / "seeds"
    seeds.mkdir()
    (seeds / "carriers.csv").write_text(
        "carrier_code,carrier_name,valid_from,valid_to\nBA,British Airways,,\n"
    )
    desk(
        "run",
        "--as-of",
        AS_OF,
        "--vars",
        "{volume_threshold_scale: 0, earth_radius_km: 6000}",
        "--seeds",
        seeds,
    )
    # The new radius restates the published days.
    desk.publish(AS_OF, "--force")
    desk.decide("event", "hold", "--carrier", "BA")
    desk("run", "--as-of", "2021-04-12", "--vars", VARS, "--full-refresh")
    desk.publish("2021-04-12", "--force")
    desk("unload", "offers.csv")
    desk("run", "--as-of", "2021-04-13", "--vars", VARS)
    desk.publish("2021-04-13", "--force")
    desk("run", "--as-of", "2021-04-14", "--vars", VARS)
    desk.publish("2021-04-14", "--force")
    shutil.rmtree(seeds)
    assert desk("verify").count("every stage and value agrees") == 5


@pytest.mark.parametrize(
    ("code", "only_counts", "is_sound"), [("new", True, True), ("old", True, False), ("new", False, False)]
)
def test_only_another_release_may_count_tickets_otherwise(code, only_counts, is_sound):
    finding = Recomputed(AS_OF, 1, ("eligibility", [AS_OF]), None, "old", code, only_counts)
    assert line(finding).startswith("ok" if is_sound else "FAILED")
    assert "ticket_counts" in line(finding)
