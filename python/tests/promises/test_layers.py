"""`make lint` holds the package's layers."""

import shutil
import subprocess
import sys
from pathlib import Path

from promises.surface import ROOT


def test_the_linter_fails_when_a_lower_layer_imports_a_higher_one(tmp_path):
    package = shutil.copytree(
        ROOT / "python/fareindex", tmp_path / "fareindex", ignore=shutil.ignore_patterns("__pycache__")
    )
    (package / "workspace/upward.py").write_text("from fareindex.build import runner\n")
    command = [
        Path(sys.executable).with_name("lint-imports"),
        "--no-cache",
        "--config",
        ROOT / "pyproject.toml",
    ]
    linted = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert linted.returncode == 1
    assert "fareindex.workspace.upward -> fareindex.build.runner" in linted.stdout
