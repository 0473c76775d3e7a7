"""A bare dbt, used as dbt's users do."""

import json
import shutil
import subprocess
import sys

import duckdb
import pytest

from builds.running import dbt, run
from builds.small_market import write
from fareindex.build.project import PARTS, Project
from fareindex.workspace import Workspace, results, settings
from support import assert_same_tables, cli, copy_of, public_tables

NO_UNIT_TESTS = ("--exclude-resource-type", "unit_test")


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """One path for every test's workspace, and one folder for dbt's artifacts, so that dbt parses once."""
    return tmp_path_factory.mktemp("bare")


@pytest.fixture
def root(home):
    shutil.rmtree(home / "workspace", ignore_errors=True)
    return home / "workspace"


def bare(root, *arguments, **options):
    return dbt(root, *arguments, artifacts=root.with_name("artifacts"), **options)


@pytest.mark.slow
def test_a_bare_build_and_any_selection_leave_the_demo_as_it_is(demo_workspace, root):
    workspace = copy_of(demo_workspace, root)
    assert "unit_test" not in bare(root, "build").split("Concurrency")[1]
    assert results.require(workspace).folder.name != results.require(demo_workspace).folder.name
    assert_same_tables(workspace, demo_workspace, but=["published_values"])
    for selection in ("+stg_airports", "ticket_records+", "+package_medians", "daily_index+"):
        bare(root, "build", "--select", selection, *NO_UNIT_TESTS)
    cli("run", "--workspace", root, "--vars", "{sidf_title: Other}")
    assert_same_tables(workspace, demo_workspace, but=["published_values"])


@pytest.mark.slow
def test_a_selection_on_a_new_workspace_builds_and_saves_nothing(folder, whole, root):
    cli("load", folder / "base", folder / "later", "--workspace", root)
    workspace = Workspace.open(root)
    settings.write(workspace, settings.Method({"air_miles_usd_per_flight": 1000}))
    bare(root, "build", "--select", "+index_values", *NO_UNIT_TESTS)
    assert results.current(workspace) is None

    bare(root, "source", "freshness")
    arrivals = json.loads((root.with_name("artifacts") / "sources.json").read_text())["results"]
    assert {row["unique_id"].split(".")[-1]: row["status"] for row in arrivals} == dict.fromkeys(
        ("tickets", "offers", "rates"), "pass"
    )
    run(workspace, "--vars", "{air_miles_usd_per_flight: 6}")
    assert_same_tables(workspace, whole)


@pytest.mark.slow
def test_a_users_own_models_change_no_method_and_retry_finishes_a_build(folder, first, whole, tmp_path):
    project, workspace = tmp_path / "project", copy_of(first, tmp_path / "workspace")
    project.mkdir()
    subprocess.run(["cp", "-r", *(Project.built_in().root / part for part in PARTS), project], check=True)
    (project / "profiles.yml").symlink_to("profiles/profiles.yml")
    text = (project / "dbt_project.yml").read_text()
    (project / "dbt_project.yml").write_text(text.replace("\nvars:\n", "\nvars:\n  my_series: EUEUE\n"))
    (project / "models/mine.sql").write_text(
        "select * from {{ ref('index_values') }} semi join {{ ref('notes') }} using (series)"
        " where series = '{{ var('my_series') }}'"
    )
    (project / "models/days.py").write_text(
        "def model(dbt, session):\n"
        "    dbt.config(materialized='incremental')\n"
        "    return dbt.ref('mine').count('*')\n"
    )
    write(project / "seeds", {"notes": ["series", "EUEUE"]})
    gate = tmp_path / "gate.csv"
    (project / "tests/gate.sql").write_text(f"select * from {{{{ ref('best_cuts') }}}}, '{gate}' where false")

    cli("load", folder / "later", "--workspace", workspace.root)
    options = {"artifacts": tmp_path / "artifacts", "project": project}
    dbt_vars = ("--vars", "{as_of: 2021-03-22, my_series: NANAE, of_another_package: 1}")
    dbt(workspace.root, "build", "--selector", "fares", *dbt_vars, **options, exit_code=1)
    assert_same_tables(workspace, first)

    gate.write_text("open\nyes\n")
    assert "main.mine" in dbt(workspace.root, "retry", **options)
    assert_same_tables(workspace, whole)
    dbt(workspace.root, "run", "--select", "days", *dbt_vars, **options)
    with duckdb.connect(workspace.database, read_only=True) as connection:
        assert connection.sql("select count(*) from days").fetchall() == [(2,)]
    for part in ("code_version", "vars", "seeds"):
        assert results.require(workspace).inputs[part] == results.require(whole).inputs[part]


@pytest.mark.slow
def test_a_workspace_that_is_missing_or_in_use_gives_a_sentence(first, root):
    outputs = [bare(root, "build", exit_code=2)]
    workspace = copy_of(first, root)
    with workspace.lock():
        outputs.append(bare(root, "build", exit_code=4))
    hold = f"import duckdb; c = duckdb.connect({str(workspace.database)!r}, read_only=True); print(); input()"
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-uc", hold], **pipes) as reader:
        reader.stdout.readline()
        outputs += [bare(root, "build", exit_code=4), run(workspace, exit_code=4).output]
        reader.communicate(b"\n")

    for output, words in zip(outputs, ("not a workspace", "is writing", "open", "open"), strict=True):
        assert words in output.splitlines()[-1]
        assert "Traceback" not in output


@pytest.mark.slow
@pytest.mark.parametrize("links", ["followed", "skipped"])
def test_a_copy_that_lost_its_links_exports_and_builds(folder, first, whole, tmp_path, links):
    workspace = Workspace.open(shutil.copytree(first.root, tmp_path / "copy", symlinks=links == "skipped"))
    if links == "skipped":
        results.location(workspace, "fares", "duckdb").unlink()
    assert public_tables(workspace) == public_tables(first)
    run(workspace, folder / "later")
    assert_same_tables(workspace, whole)
