"""A workspace remembers its method, and a user's seeds may be saved in any usual way."""

import datetime as dt

import pytest

from builds.running import run
from builds.small_market import write
from fareindex.build import seed_tables
from fareindex.build.project import BUILD_VARS, Project
from fareindex.build.runner import make_plan
from fareindex.errors import InputError
from fareindex.workspace import Workspace, results, seeds, settings
from support import cli, copy_of

CARRIERS = ["carrier_code,carrier_name,valid_from,valid_to", "AF,Aéro,2021-01-01,"]


@pytest.fixture
def workspace(tmp_path):
    return Workspace.create(tmp_path / "workspace")


def test_run_saves_its_options_and_the_next_run_needs_none(whole, tmp_path):
    workspace, own = copy_of(whole, tmp_path / "workspace"), write(tmp_path / "own", {"carriers": CARRIERS})
    run(workspace, "--seeds", own, "--vars", "{recent_days: 3}", "--save")
    exclusions = results.require(workspace).connect().sql("select distinct exclusion from ticket_outcomes")
    assert sorted(exclusions.fetchall()) == [("not_issued",), ("unknown_carrier",)]

    (own / "carriers.csv").unlink()
    assert "Nothing is new" in cli("run", "--workspace", workspace.root).stderr
    assert settings.read(workspace) == settings.Method({"recent_days": 3}, "seeds", dt.date(2021, 3, 22))


def test_every_shipped_var_and_seed_is_part_of_the_recorded_method():
    project = Project.built_in()
    assert project.method_vars == project.defaults.keys() - {*BUILD_VARS}
    assert set(project.seed_files.values()) == set(seeds.built_in().values())


def test_options_lie_over_the_file_for_one_run(workspace):
    settings.write(
        workspace, settings.Method({"recent_days": 3, "trend_weeks": 2}, as_of=dt.date(2021, 1, 1))
    )
    plan = make_plan(workspace, dbt_vars={"recent_days": 5}, as_of=dt.date(2022, 2, 2))
    assert (plan.changed_vars, str(plan.as_of)) == ({"recent_days": 5, "trend_weeks": 2}, "2022-02-02")
    assert str(make_plan(workspace).as_of) == "2021-01-01"
    assert make_plan(workspace, remembered=False).changed_vars == {}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("vars:\n  recent_dayz: 3", "Did you mean recent_days"),
        ("vars:\n  recent_days: many", "must be a number"),
        ("var: {}", "no setting 'var'"),
        ("as_of: yesterday", "must be a date"),
        ("seeds: gone", "does not exist"),
        ("vars: {\nas_of: [", "line 2"),
    ],
)
def test_a_fault_in_the_file_is_named(workspace, text, words):
    (workspace.root / "fareindex.yml").write_text(text)
    with pytest.raises(InputError, match=rf"fareindex\.yml.*{words}"):
        make_plan(workspace)


@pytest.mark.parametrize(("encoding", "delimiter"), [("utf-8-sig", ";"), ("utf-16", "\t"), ("utf-8", " , ")])
def test_a_seed_reads_the_same_however_it_was_saved(tmp_path, encoding, delimiter):
    text = "\r\n".join([*CARRIERS, ",,,", ""]).replace(",", delimiter)
    (tmp_path / "carriers.csv").write_bytes(text.encode(encoding))
    assert seeds.rows("carriers", folder=tmp_path) == [
        {"carrier_code": "AF", "carrier_name": "Aéro", "valid_from": "2021-01-01", "valid_to": ""}
    ]


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        ([*CARRIERS, "BA,B,01/02/2021,"], "line 3: valid_from must be a date"),
        ([*CARRIERS, "BA,B,,,more"], "line 3: it has more values"),
        (["carrier_code", "BA"], "lacks the column carrier_name"),
    ],
)
def test_a_fault_in_a_seed_is_named(workspace, tmp_path, lines, words):
    with pytest.raises(InputError, match=rf"carriers\.csv.*{words}"):
        seed_tables.prepare(make_plan(workspace, seeds=write(tmp_path / "own", {"carriers": lines})))
