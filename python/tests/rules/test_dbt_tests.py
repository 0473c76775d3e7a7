"""dbt's own tests: the checks all pass, and each guard fires on a bad row."""

import json
import re
from collections import Counter

import duckdb
import pytest
import yaml

from fareindex.build import invocation, shortcuts
from fareindex.build.project import Project
from fareindex.build.runner import make_plan
from fareindex.errors import FareindexError
from fareindex.progress import silent
from rules.awkward_market import AS_OF
from support import CONFORMANCE_VARS, cli, copy_of

ROOT = Project.built_in().root
GUARDS = sorted(path.stem for path in (ROOT / "tests/guards").glob("*.sql"))
VARS = yaml.safe_load(CONFORMANCE_VARS)
ELIGIBLE = "exclusion is null"


def dbt(workspace, *arguments):
    with workspace.lock():
        plan = make_plan(workspace, as_of=AS_OF, dbt_vars=VARS)
        return invocation.invoke(plan, list(arguments), silent)


def admit(exclusion, condition="true"):
    """Make eligible one ticket that was excluded, and is otherwise sound enough to have a series."""
    return (
        "update screened_tickets set exclusion = null where rowid = (select min(rowid) from screened_tickets "
        f"where exclusion = '{exclusion}' and series is not null and {condition})"
    )


def change_one(table, change, condition="true"):
    return f"update {table} set {change} where rowid = (select min(rowid) from {table} where {condition})"


NO_CABIN = "select ticket_id, issue_date from stg_ticket_flights where cabin is null"
ROW_FAULT = "a row of its record is not eligible"
# For each guard, pairs of a damage and a word that the guard's rows must then contain.
DAMAGES = {
    "eligible_tickets_keep_the_rules": [
        *(
            (admit(exclusion), ROW_FAULT)
            for exclusion in (
                "modification",
                "not_scheduled",
                "too_many_flights",
                "not_air",
                "unknown_airport",
                "unknown_carrier",
                "not_economy",
            )
        ),
        (admit("incomplete", "flights > len(bookings)"), "misnumbered flights"),
        (admit("incomplete", f"records = 1 and (ticket_id, issue_date) in ({NO_CABIN})"), ROW_FAULT),
        (admit("not_issued", "transaction = 'booking'"), ROW_FAULT),
        (admit("not_issued", "transaction = 'sale'"), "cancelled"),
        (admit("air_miles", "transacted_usd > 50"), ROW_FAULT),
        (admit("air_miles", "transacted_usd = 0"), "air miles"),
        (admit("late"), "late"),
        (admit("outside_spot_window"), "outside the spot window"),
        (
            change_one("screened_tickets", "series = 'NANAE'", f"{ELIGIBLE} and series = 'EUEUE'"),
            "its series",
        ),
        (
            change_one("screened_tickets", "exclusion = null", "exclusion = 'region_not_indexed'"),
            "its series",
        ),
    ],
    "every_ticket_is_accounted_for": [
        ("delete from screened_tickets where rowid = (select min(rowid) from screened_tickets)", "screening"),
        ("insert into screened_tickets from screened_tickets limit 1", "screening"),
        (change_one("ticket_counts", "tickets = tickets + 1", f"not {ELIGIBLE}"), "counting"),
        (change_one("leg_count_totals", "eligible = eligible + 1"), "pricing"),
    ],
    "index_dates_are_in_the_calendar": [(change_one("index_values", "publication_date = null"), "2021")],
    "index_values_are_positive": [
        (change_one("index_values", change), "2021")
        for change in ("daily = null", "daily = 0", "daily = 'nan'", "ma28 = -1", "ma28 = 'inf'")
    ],
    "market_weights_are_usable": [
        (f"insert into market_weights values ({row})", word)
        for row, word in (
            ("'NONE', 'LHR', 'MAD', 1", "NONE,LHR,MAD: it names no market"),
            ("'SKWWE', 'LHR', 'MAD', 1", "names no market"),
            ("'EUEUE', 'QQQ', 'MAD', 1", "its origin"),
            ("'EUEUE', 'LHR', null, 1", "its destination"),
            ("'EUEUE', 'LHR', 'MAD', 1), ('eueue', 'LHR', 'MAD', 2", "twice"),
            ("'EUEUE', 'LHR', 'MAD', -1", "zero or more"),
            ("'EUEUE', 'LHR', 'MAD', null", "zero or more"),
        )
    ],
    "markets_are_well_defined": [
        (f"insert into stg_markets values ({row}, false)", word)
        for row, word in (
            ("'EUEUE', 'A', 'GB', 'US', '', 'economy', 3, 30, 'USD'", "used twice"),
            ("'../A', 'A', 'GB', 'US', '', 'economy', 3, 30, 'USD'", "its code must"),
            ("'A', 'A', 'GB', null, '', 'economy', 3, 30, 'USD'", "two sides"),
            ("'A', 'A', 'GB', 'US QQQ', '', 'economy', 3, 30, 'USD'", "QQQ is no listed"),
            ("'A', 'A', 'GB', 'US', 'BAW', 'economy', 3, 30, 'USD'", "BAW is no carrier"),
            ("'A', 'A', 'GB', 'US', '', 'coach', 3, 30, 'USD'", "coach is no cabin"),
            ("'A', 'A', 'GB', 'US', '', 'economy', 30, 3, 'USD'", "lead times"),
        )
    ],
    "seeds_fit_together": [
        ("delete from volume_thresholds where series = 'SKWWE'", "SKWWE has no row"),
        ("delete from series_windows where series = 'NANAE' and weekday = 7", "NANAE lacks"),
        ("update series_windows set valid_to = '2021-01-01' where series = 'ASASE'", "ASASE lacks"),
        ("update series_windows set min_lead_days = 99 where series = 'EUEUE'", "EUEUE lacks"),
        ("update series set region_b = 'XX' where series = 'ASEUE'", "ASEUE names"),
        ("update stg_airports set airport_id = 40000", "not three letters"),
        ("update country_regions set region = country_code", "31 regions"),
        ("delete from bank_holidays where year(holiday_date) = 2030", "skips a year"),
    ],
}


@pytest.fixture(scope="module")
def damaged(market_workspace, tmp_path_factory):
    """What `dbt test` says after one damage for each guard, and each guard's SQL over all history."""
    workspace = copy_of(market_workspace, tmp_path_factory.mktemp("guards") / "workspace")
    with duckdb.connect(workspace.database) as connection:
        for damages in DAMAGES.values():
            connection.execute(damages[0][0])
    with pytest.raises(FareindexError) as failure:
        dbt(workspace, "test", "--select", "path:tests/guards")
    (artifact,) = workspace.scratch.glob("*/target/run_results.json")
    ran = json.loads(artifact.read_text())["results"]
    return str(failure.value), {row["unique_id"].split(".")[-1]: row["compiled_code"] for row in ran}


@pytest.fixture(scope="module")
def sound_database(market_workspace, tmp_path_factory):
    workspace = copy_of(market_workspace, tmp_path_factory.mktemp("sound") / "workspace")
    with duckdb.connect(workspace.database) as connection:
        yield connection


@pytest.mark.parametrize("guard", GUARDS)
def test_a_failed_guard_tells_the_operator_what_to_do(damaged, guard):
    message, _ = damaged
    assert re.search(rf"{guard}: failed on \d+ row\(s\)\. .*`(dbt|fareindex) ", message)


def test_a_failed_guard_names_what_it_found(damaged):
    message, _ = damaged
    assert "market EUEUE: its code is used twice" in message


@pytest.mark.parametrize("guard", GUARDS)
def test_a_guard_catches_each_damage(damaged, sound_database, guard):
    query = damaged[1][guard]
    assert sound_database.sql(query).fetchall() == []
    for damage, word in DAMAGES[guard]:
        sound_database.begin()
        try:
            sound_database.execute(damage)
            assert word in str(sound_database.sql(query).fetchall()), damage
        finally:
            sound_database.rollback()


def test_a_daily_build_leaves_out_only_what_cannot_have_changed(market_workspace, tmp_path):
    workspace, outline = copy_of(market_workspace, tmp_path / "workspace"), Project.built_in().outline
    daily = set(dbt(workspace, "ls", "--selector", shortcuts.AGAIN, "--output", "name").result)
    assert set(GUARDS) - {"seeds_fit_together"} <= daily
    assert not {"not_null_airports_latitude", "stg_airports", "winning_records"} & daily

    models = {name: model for name, model in outline.models.items() if "xal_" not in name}
    assert len(models) > 80
    for name in models.keys() - daily:
        if models[name].materialized in ("view", "working_view"):
            assert "can_query" not in outline.called(models[name].macros, "duckdb"), name
        else:
            assert not any("source" in model.macros for model in outline.upstream([name]).values()), name


def test_seeds_are_tested_unless_the_same_ones_have_passed(market_workspace, tmp_path):
    workspace = copy_of(market_workspace, tmp_path / "workspace")
    assert shortcuts.selector(make_plan(workspace, as_of=AS_OF), "fares") == shortcuts.ON_TESTED_SEEDS
    fewer = set(dbt(workspace, "ls", "--selector", shortcuts.ON_TESTED_SEEDS, "--output", "name").result)
    assert {"airports", "stg_airports", *GUARDS} <= fewer
    assert "not_null_airports_latitude" not in fewer

    (own := tmp_path / "seeds").mkdir()
    (own / "carriers.csv").write_text((ROOT / "seeds/carriers.csv").read_text() + "0Y,Untested Air,,\n")
    assert shortcuts.selector(make_plan(workspace, as_of=AS_OF, seeds=own), "fares") == "fares"


def test_a_date_beyond_the_calendar_stops_the_run(tmp_path):
    offers = tmp_path / "offers.csv"
    offers.write_text(
        "offer_id,search_date,flight_seq,origin,destination,departure_local,cabin,price,currency\n"
        "1,2035-12-20,1,LHR,MAD,2035-12-31 10:00,economy,100,USD\n"
    )
    options = ("--workspace", tmp_path / "workspace", "--as-of", "2036-01-02", "--vars", CONFORMANCE_VARS)
    output = cli("run", offers, *options, exit_code=1).output
    assert "index_dates_are_in_the_calendar: failed on 1 row(s)" in output
    assert "bank_holidays.csv" in output
    assert not (tmp_path / "workspace/results/duckdb/fares").exists()


def test_every_unit_test_and_whole_history_check_passes(demo_workspace, tmp_path):
    ran = dbt(copy_of(demo_workspace, tmp_path / "workspace"), "test", "--selector", "checks").result.results
    passed = Counter(result.node.resource_type for result in ran if result.status == "pass")
    files = [path.read_text() for folder in ("models", "seeds") for path in (ROOT / folder).rglob("*.yml")]
    assert passed["unit_test"] == sum(len(yaml.safe_load(text).get("unit_tests", [])) for text in files)
    assert passed["test"] >= sum(text.count("full_history") for text in files) > 0
