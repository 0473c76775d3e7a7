"""Installed outside the checkout, the package carries its dbt project and writes only to the workspace."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from fareindex.build.project import PARTS, Project

pytestmark = pytest.mark.slow
CHECKOUT = Project.built_in().root
UV = Path(sys.executable).with_name("uv")


def call(*command, folder=None):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def install(source, environment):
    call(UV, "venv", "--python", sys.executable, environment)
    call(UV, "pip", "install", "--python", environment, "--constraint", CHECKOUT / "constraints.txt", source)
    return environment / "bin/fareindex"


def test_the_demo_runs_from_a_wheel_in_an_empty_folder(tmp_path):
    environment, empty = tmp_path / "environment", tmp_path / "empty"
    empty.mkdir()
    call(UV, "build", "--out-dir", tmp_path / "dist", CHECKOUT)
    command = install(next((tmp_path / "dist").glob("*.whl")), environment)

    def installed():
        return {path for path in environment.rglob("*") if "__pycache__" not in path.parts}

    before = installed()
    assert "SKWWE" in call(command, "demo", folder=empty)
    assert len(list(empty.glob("workspaces/demo/published/SIDF_*.csv"))) == 7
    assert [path.name for path in empty.iterdir()] == ["workspaces"]
    assert installed() == before


@pytest.mark.skipif(not (CHECKOUT / ".git").exists(), reason="needs a git checkout")
def test_a_git_url_installs_the_whole_dbt_project(tmp_path):
    command = install(f"git+{CHECKOUT.as_uri()}", tmp_path / "environment")
    (project,) = tmp_path.glob("environment/lib/*/site-packages/fareindex/dbt_project")
    committed = call("git", "ls-tree", "-r", "--name-only", "HEAD", *PARTS, folder=CHECKOUT).splitlines()
    assert "dbt_project.yml" in committed
    assert [name for name in committed if not (project / name).is_file()] == []
    assert "Saved INDIA" in call(command, "market", "add", "INDIA", "--side-a", "IN", "-w", tmp_path / "w")
