"""Another dbt project adds this one to packages.yml, and builds the indices from its own tables."""

import shutil
import subprocess
import sys
from pathlib import Path

import duckdb
import pytest
import yaml

from fareindex.build.project import PARTS, Project
from fareindex.build.records import read_records
from fareindex.workspace import Workspace
from fareindex.workspace.contract import KINDS

ROOT = Project.built_in().root
TICKET = """
    select 12 as ticket_id, date '2021-03-01' as issue_date, 1 as flight_seq, ' lhr' as origin,
        'MAD' as "Destination", '2021-03-10T00:30:00+01:00' as departure_local, 'Economy' as cabin,
        'BA' as carrier, 124.4::decimal(9, 2) as price, 'usd' as currency
"""
SALES = """
    from (values ('2021-02-15', 'lhr', 'MAD', 100, 'usd', 3), ('2021-03-01', 'EGLL', 'LEMD', 110, 'USD', 1))
        as sales (month, origin, destination, price, currency, passengers)
"""
# dbt, where these modules are as good as not installed.
DBT_WITHOUT = "import sys; sys.modules.update(dict.fromkeys({})); from dbt.cli.main import cli; cli()"


def dbt(project, *arguments, succeeds=True, ecb_history=False):
    without = ("fareindex", "numpy", "pandas", *(() if ecb_history else ("currency_converter",)))
    command = [sys.executable, "-c", DBT_WITHOUT.format(without), *arguments]
    done = subprocess.run(command, cwd=project, capture_output=True, text=True)
    assert (done.returncode == 0) == succeeds, done.stdout
    return done.stdout


def query(project, text):
    with duckdb.connect(project / "travel_desk.duckdb") as connection:
        return connection.execute(text).fetchall()


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    (folder / "fareindex").mkdir()
    for part in PARTS:
        (folder / "fareindex" / part).symlink_to(ROOT / part)
    project = shutil.copytree(Path(__file__).with_name("travel_desk"), folder / "travel_desk")
    (project / "packages.yml").write_text("packages:\n  - local: ../fareindex\n")
    dbt(project, "deps")
    query(project, "create schema raw")
    return project


@pytest.mark.slow
def test_the_conformance_input_as_tables_agrees_on_every_row(project, shared):
    for kind, name in (("tickets", "tickets.csv.gz"), ("offers", "offers.csv.gz"), ("fx", "fx.csv")):
        source = f"read_csv('{shared}/conformance/input/{name}', all_varchar = true)"
        query(project, f"create or replace table raw.{kind} as from {source}")
    query(project, f"create or replace table raw.sales as {SALES}")
    query(project, "create or replace table visits as select 1::bigint as visit")
    routes = "select distinct 'europe' as market, origin, destination, 1 as weight from raw.offers"
    query(project, f"create or replace table raw.weights as {routes} where origin = 'FCO'")
    assert "[WARNING]" not in dbt(project, "build", ecb_history=True)

    got = project / "got.csv"
    query(project, f"copy (from main_fareindex.index_values where series <> 'EUROPE') to '{got}'")
    expected = shared / "conformance/expected/index_values.csv"
    command = [sys.executable, shared / "conformance/compare.py", expected, got]
    assert "245 of 245 rows agree; 245 rows" in subprocess.run(command, capture_output=True, text=True).stdout

    market = "select flight_date, daily from main_fareindex.index_values where series = 'EUROPE' order by all"
    assert query(project, "from europe order by all") == query(project, market) != []
    weeks = "select value from main_fareindex.price_indices where period = 'week' and series = 'EUROPE'"
    assert len({value for (value,) in query(project, weeks)}) > 5
    assert {("counted",), ("no_weight",)} <= {
        *query(project, "select outcome from main_fareindex.fare_counts")
    }
    sales = "select passengers, round(value, 9) from main_fareindex.sales_indices order by month"
    assert query(project, sales) == [(3, 100), (1, 110)]
    assert query(project, "from visits order by all") == [(1,), (2,)]
    assert query(project, "select airport from airports") == [("LHR",)]


@pytest.mark.slow
def test_one_untidy_table_with_only_the_required_columns_is_enough(project):
    query(project, f"create or replace table raw.one as {TICKET}")
    query(project, "drop schema if exists main_fareindex cascade")
    others = "input_offers: '', input_sales: '', input_fx: '', input_markets: ''"
    options = (
        "--select",
        "+index_values +currencies_used",
        "--vars",
        f"{{input_tickets: raw.one, {others}}}",
    )
    dbt(project, "build", *options)
    # 00:30 at +01:00 is 23:30 in London on the day before. LHR-MAD is 1,244 km.
    values = "select series, flight_date::varchar, round(daily, 3) from main_fareindex.index_values"
    assert sorted(query(project, values)) == [("EUEUE", "2021-03-09", 0.1), ("SKWWE", "2021-03-09", 0.1)]

    query(project, "update raw.one set currency = 'GBP'")
    rates = ("--select", "+currencies_used", *options[2:])
    assert "FAIL 1 prices_have_rates" in dbt(project, "build", *rates, succeeds=False)
    dbt(project, "build", *rates, ecb_history=True)
    # The ECB gave 1.2053 dollars and 0.86558 pounds for a euro.
    rate = "select usd_per_unit from main_fareindex.fx_rates where currency = 'GBP' and date = '2021-03-01'"
    assert query(project, rate) == [(pytest.approx(1.2053 / 0.86558),)]

    options = ("--select", "package_tickets", *options[2:])
    query(project, "update raw.one set cabin = 'coach'")
    assert "FAIL 1 keeps_the_contract" in dbt(project, "build", *options, succeeds=False)
    query(project, "alter table raw.one drop column carrier")
    assert "raw.one, which lacks the column carrier" in dbt(project, "build", *options, succeeds=False)


def test_the_sources_declare_what_a_workspace_presents(tmp_path):
    tables = yaml.safe_load((ROOT / "models/staging/_sources.yml").read_text())["sources"][0]["tables"]
    declared = {
        table["name"]: {
            c["name"]: c["data_type"].replace("string", "varchar") for c in table.get("columns", [])
        }
        for table in tables
    }
    presented = {kind: KINDS[kind].stored_columns for kind in ("tickets", "offers", "sales", "fx")}
    records = read_records(Workspace.create(tmp_path))
    presented |= {name: table.columns for name, table in records.items() if table.family == "fares"}
    assert {name: declared[name] for name in presented} == presented
