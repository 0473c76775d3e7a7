"""Helpers that tests of several areas share."""

import shutil
import subprocess
import sys
from pathlib import Path

from click.testing import CliRunner

from fareindex import sql
from fareindex.cli import main
from fareindex.workspace import Workspace, results

# The reference data beside the checkout. Tests ask for the fixture `shared`, which skips without it.
SHARED = Path(__file__).resolve().parents[3] / "shared"
CONFORMANCE_VARS = "{volume_threshold_scale: 0.0009}"
CONFORMANCE = ("--as-of", "2021-04-09", "--vars", CONFORMANCE_VARS)


def cli(*arguments, exit_code=0):
    """Run a command in this process. A traceback, or another exit code, fails the test."""
    result = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == exit_code, result.output
    return result


def copy_of(workspace, folder):
    return Workspace.open(shutil.copytree(workspace.root, folder, symlinks=True))


def public_tables(workspace, but=()):
    """Every public table of the fare indices, as sorted rows."""
    built = results.require(workspace)
    connection = sql.connect()
    return {
        name: connection.sql(f"{built.query(name)} order by all").fetchall()
        for name in built.tables
        if name not in but
    }


def assert_same_tables(workspace, expected, but=()):
    """Equal to the last bit, not merely close."""
    got, wanted = public_tables(workspace, but), public_tables(expected, but)
    assert got.keys() == wanted.keys()
    assert wanted["index_values"]
    for name in wanted:
        assert got[name] == wanted[name], name


def assert_agrees(shared, workspace, expected, tmp_path, among_others=False, target="duckdb"):
    """The table that `expected` is named after agrees with it, by the reference data's own comparison."""
    exported = tmp_path / "got.csv"
    name = expected.name.split(".")[0]
    exported.write_bytes(cli("export", name, "--workspace", workspace, "--target", target).stdout_bytes)
    command = [sys.executable, shared / "conformance/compare.py", expected, exported]
    command += ["1e-7"] * among_others
    comparison = subprocess.run(command, capture_output=True, text=True, check=False)
    assert comparison.returncode == 0, comparison.stdout
