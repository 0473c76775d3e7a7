"""What counts as a change of method, and what a build takes from dbt's manifest."""

import io
import shutil
import zipfile

import pytest

from fareindex.build import parses
from fareindex.build.project import PARTS, Project
from fareindex.errors import FareindexError
from fareindex.workspace import results
from fareindex.workspace.ledger.calculations import METHOD_ARCHIVE, Calculation
from fareindex.workspace.ledger.decisions import Decisions
from support import copy_of

ROOT = Project.built_in().root
BEST_CUTS = "models/rule_book/matching/best_cuts.sql"


@pytest.fixture
def checkout(tmp_path):
    for part in PARTS:
        (shutil.copytree if (ROOT / part).is_dir() else shutil.copy)(ROOT / part, tmp_path / part)
    return tmp_path


def edit(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new))


def hashes(project, engine="duckdb", **dbt_vars):
    values = project.defaults | dbt_vars
    return (
        project.pricing_hash(values, engine),
        project.analysis_hash(values, engine),
        project.code_version(engine),
    )


def test_only_the_vars_that_a_kept_model_reads_make_it_again():
    project = Project.built_in()
    before = hashes(project)
    assert hashes(project, index_trend_tolerance=1) == before
    assert hashes(project, listed_drivers=9)[0] == before[0]
    assert hashes(project, listed_drivers=9)[1] != before[1]
    assert hashes(project, agreement_ratio=2)[0] != before[0]


@pytest.mark.slow
def test_a_change_that_can_alter_no_value_is_no_new_method_and_a_rule_is(checkout):
    before, on_spark = hashes(Project.built_in()), hashes(Project.built_in(), "spark")
    edit(
        checkout / BEST_CUTS,
        "with packages as (",
        "-- It's one.\n{# Two. #}with\n  packages /* Three. */ as(",
    )
    edit(checkout / BEST_CUTS, "{{ ref('cuts') }}", "{{ref( 'cuts' )}} -- Four.")
    edit((checkout / BEST_CUTS).with_suffix(".yml"), "One row per", "A row for each")
    edit(checkout / "models/rule_book/cross_reference/cross_reference_fits.py", "The minimum-norm", "Its")
    edit(checkout / "macros/engines/dates.sql", "datediff(", "date_diff(")
    (checkout / "models/rule_book/matching").rename(checkout / "models/rule_book/pairing")
    (checkout / "macros/exact_sum.sql").rename(checkout / "macros/rules/sums.sql")
    assert hashes(Project(checkout)) == before
    assert hashes(Project(checkout), "spark")[0] != on_spark[0]

    edit(checkout / BEST_CUTS.replace("matching", "pairing"), "'exact'", "'exact '")
    assert all(now != then for now, then in zip(hashes(Project(checkout)), before, strict=True))

    edit(checkout / "macros/undated.sql", "{%- endmacro %}", "")
    with pytest.raises(FareindexError, match="dbt cannot read the project"):
        hashes(Project(checkout))


def test_a_password_in_the_profile_is_not_archived(checkout):
    edit(
        checkout / "profiles/profiles.yml", "      type: spark", "      type: spark\n      password: hunter2"
    )
    project = Project(checkout)
    vars(project)["outline"] = Project.built_in().outline
    project.archive(checkout / "method.zip")
    with zipfile.ZipFile(checkout / "method.zip") as archive:
        assert BEST_CUTS in archive.namelist()
        assert [name for name in archive.namelist() if b"hunter2" in archive.read(name)] == []


def test_nor_is_one_in_the_results_that_an_earlier_release_left(first, tmp_path):
    workspace = copy_of(first, tmp_path / "workspace")
    built = results.require(workspace)
    with zipfile.ZipFile(built.folder / METHOD_ARCHIVE, "a") as archive:
        archive.writestr("profiles/profiles.yml", "password: hunter2")
    with zipfile.ZipFile(io.BytesIO(Calculation.of(built, Decisions.of([])).method)) as archive:
        assert BEST_CUTS in archive.namelist()
        assert "profiles/profiles.yml" not in archive.namelist()


def test_a_workspace_keeps_the_outline_where_there_is_no_cache(tmp_path, monkeypatch):
    expected = Project(ROOT, scratch=tmp_path / "scratch").outline
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    monkeypatch.delattr(parses, "_parse")
    assert Project(ROOT, scratch=tmp_path / "scratch").outline == expected


def test_a_new_workspace_borrows_the_parse(first):
    log = (first.scratch / "duckdb/logs/dbt.log").read_text()
    assert "Found" in log
    assert "Unable to do partial parsing" not in log
