import json
import subprocess
import sys

import click
import pandas as pd
import pytest

from builds.small_market import BASE, write
from fareindex.cli import main
from fareindex.synthetic import market
from fareindex.workspace import results, settings
from support import cli


@pytest.mark.parametrize("name", main.list_commands(click.Context(main)))
def test_every_command_has_help(name):
    usage, summary, *_ = cli(name, "--help").stdout.split("\n\n")
    assert name in usage
    assert summary.strip().endswith(".")


def test_the_demo_has_plausible_yields_every_exclusion_and_files(demo_workspace):
    tables = results.require(demo_workspace).connect()
    assert tables.sql("select count(distinct series), count(*) from index_values").fetchall() == [
        (7, 7 * 120)
    ]
    [(lowest, highest)] = tables.sql("select min(ma28), max(ma28) from index_values").fetchall()
    assert 0.05 < lowest < highest < 0.20
    assert tables.sql("select count(distinct exclusion) from ticket_outcomes").fetchall() == [(14,)]
    assert len(list(demo_workspace.published.glob(f"SIDF_{market.AS_OF:%Y%m%d}_*.csv"))) == 7


def test_the_demo_raises_no_current_alert_and_remembers_its_method(demo_workspace):
    tables = results.require(demo_workspace).connect()
    assert (
        tables.sql("from alerts where is_current or monitor in ('ticket_trend', 'offer_trend')").fetchall()
        == []
    )
    method = settings.read(demo_workspace)
    assert (method.as_of, method.vars) == (
        market.AS_OF,
        {"volume_threshold_scale": market.VOLUME_THRESHOLD_SCALE},
    )


def test_the_demo_stays_out_of_a_workspace_with_real_data(tmp_path):
    cli("load", write(tmp_path / "input", BASE), "--workspace", tmp_path / "workspace")
    assert "would mix" in cli("demo", "--workspace", tmp_path / "workspace", exit_code=3).stderr


def test_export_prints_only_the_table_and_never_starts_dbt(demo_workspace):
    command = [sys.executable, "-X", "importtime", "-m", "fareindex", "export", "index_values"]
    done = subprocess.run([*command, "-w", demo_workspace.root], capture_output=True, text=True, check=True)
    header, *rows = done.stdout.splitlines()
    assert header.startswith(
        "series,flight_date,index_date,publication_date,daily,ma28,status,eligible,retained"
    )
    assert len(rows) == 7 * 120
    assert " dbt." not in done.stderr


def test_export_writes_parquet(demo_workspace, tmp_path):
    cli("export", "index_values", "--workspace", demo_workspace.root, "--output", tmp_path / "values.parquet")
    assert len(pd.read_parquet(tmp_path / "values.parquet")) == 7 * 120


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["export", "nonesuch"], "The tables are: "),
        (["export", "index_values", "--format", "parquet"], "give --output"),
        (["export", "index_values", "--target", "spark"], "has no results yet"),
        (["run", "--vars", "{volume_scale: 1}"], "There is no var named 'volume_scale'"),
        (["run", "--vars", "{break_hours: '1; drop table x'}"], "must be a number"),
        (["run", "--vars", "[1]"], "is not a YAML mapping"),
        (["run", "--as-of", "9/4/2021"], "is not a date like"),
    ],
)
def test_bad_usage_says_what_to_do(demo_workspace, arguments, message):
    assert message in cli(*arguments, "--workspace", demo_workspace.root, exit_code=2).stderr


def test_a_folder_that_is_no_workspace_or_a_newer_one_is_refused(tmp_path):
    assert "is not a workspace" in cli("export", "index_values", "--workspace", tmp_path, exit_code=2).stderr
    (tmp_path / "workspace.json").write_text(json.dumps({"format_version": 99}))
    assert "Upgrade fareindex" in cli("export", "index_values", "--workspace", tmp_path, exit_code=1).stderr


def test_an_empty_index_says_why(tmp_path):
    folder = write(tmp_path / "input", BASE)
    output = cli("run", folder, "--workspace", tmp_path / "workspace", "--as-of", "2021-03-05").stdout
    assert "No values: every eligible ticket flies on or after 2021-03-05" in output
    assert "No rate for TWD" in output
