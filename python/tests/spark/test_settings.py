"""What is decided before Spark starts. Only the marked tests need the extra."""

import datetime as dt
import re

import pytest

from fareindex.build import spark
from fareindex.build.project import Project
from fareindex.build.runner import make_plan
from fareindex.build.spark.settings import Settings
from fareindex.build.spark.store import Store
from fareindex.errors import InputError
from fareindex.workspace import Workspace
from support import cli, copy_of


@pytest.fixture
def workspace(tmp_path):
    return Workspace.create(tmp_path / "workspace")


def open_store(workspace, **dbt_vars):
    plan = make_plan(workspace, as_of=dt.date(2021, 4, 9), dbt_vars=dbt_vars, target="spark")
    return Store.open(plan, Settings.from_environment())


def build(store, is_intact=True):
    store.unseal()
    (store.folder / "rows").touch()
    if is_intact:
        store.seal()
    return store


def test_the_tables_of_a_finished_build_are_kept(workspace):
    first = build(open_store(workspace))
    assert open_store(workspace).schema == first.schema
    assert (first.folder / "rows").exists()


def test_the_tables_of_a_broken_build_are_not(workspace):
    first = build(open_store(workspace))
    build(open_store(workspace), is_intact=False)
    assert open_store(workspace).schema != first.schema
    assert not (first.folder / "rows").exists()


def test_nor_are_those_of_another_method(workspace):
    first = build(open_store(workspace))
    assert open_store(workspace, agreement_ratio=2).schema != first.schema


def test_a_copy_of_a_workspace_shares_no_table_with_it(workspace, tmp_path):
    original = build(open_store(workspace))
    copy = open_store(copy_of(workspace, tmp_path / "copy"))
    assert not original.schema.startswith(copy.schema_prefix)
    assert (original.folder / "rows").exists()
    assert not (copy.folder / "rows").exists()


def test_a_path_that_spark_would_misread_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"the path has \[ and \] in it"):
        open_store(Workspace.create(tmp_path / "fares[1]"))


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"CONF": "8g"}, "must map Spark properties"),
        ({"CONF": "{executor.memory: 8g}"}, "must map Spark properties"),
        ({"HOST": "127.0.0.1", "PORT": "ten"}, "must be a port number"),
        ({"HOST": "127.0.0.1", "MASTER": "local[2]"}, "has its own master"),
    ],
)
def test_bad_settings_are_refused(monkeypatch, variables, message):
    for name, value in variables.items():
        monkeypatch.setenv(f"FAREINDEX_SPARK_{name}", value)
    with pytest.raises(InputError, match=message):
        Settings.from_environment()


def test_every_model_listed_for_broadcast_exists():
    root = Project.built_in().root
    listed = re.findall(r"'(\w+)',", (root / "macros/engines/spark/broadcast.sql").read_text())
    assert listed
    assert set(listed) <= {path.stem for path in (root / "models").rglob("*.sql")}


def failure(workspace):
    return cli("run", "-w", workspace.root, "--target", "spark", exit_code=1).output


def test_a_missing_extra_is_named(workspace, monkeypatch):
    monkeypatch.setattr(spark, "find_spec", lambda name: None)
    assert "fareindex[spark]" in failure(workspace)


@pytest.mark.spark
def test_missing_java_is_named(workspace, monkeypatch, tmp_path):
    monkeypatch.setenv("JAVA_HOME", str(tmp_path))
    assert "needs Java 17" in failure(workspace)


@pytest.mark.spark
def test_a_driver_that_cannot_start_names_its_log(workspace, monkeypatch):
    monkeypatch.setenv("FAREINDEX_SPARK_MASTER", "nonsense")
    assert "Spark did not start on nonsense" in failure(workspace)
    assert "Master must" in (workspace.root / "spark/driver.log").read_text()
