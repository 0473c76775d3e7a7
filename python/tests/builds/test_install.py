"""Installed outside the checkout, the package carries its dbt project and writes only to the workspace."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from fareindex.build.project import Project

pytestmark = pytest.mark.slow
CHECKOUT = Project.built_in().root
UV = Path(sys.executable).with_name("uv")


def call(*command, folder=None):
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    done = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(tmp_path):
    call(UV, "build", "--out-dir", tmp_path / "dist", CHECKOUT)
    return next((tmp_path / "dist").glob("*.whl"))


def git_url(tmp_path):
    if not (CHECKOUT / ".git").exists():
        pytest.skip("needs a git checkout")
    return f"git+{CHECKOUT.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_the_demo_runs_from_an_empty_folder(tmp_path, source):
    environment, empty = tmp_path / "environment", tmp_path / "empty"
    empty.mkdir()
    call(UV, "venv", "--python", sys.executable, environment)
    pins = CHECKOUT / "constraints.txt"
    call(UV, "pip", "install", "--python", environment, "--constraint", pins, source(tmp_path))

    def installed():
        return {path for path in environment.rglob("*") if "__pycache__" not in path.parts}

    before = installed()
    assert "SKWWE" in call(environment / "bin/fareindex", "demo", folder=empty)
    assert len(list(empty.glob("workspaces/demo/published/SIDF_*.csv"))) == 7
    assert [path.name for path in empty.iterdir()] == ["workspaces"]
    assert installed() == before
