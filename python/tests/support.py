"""Helpers that tests of several areas share."""

import shutil

from click.testing import CliRunner
from fareindex.cli import main
from fareindex.workspace import Workspace

CONFORMANCE_VARS = "{volume_threshold_scale: 0.0009}"
CONFORMANCE = ("--as-of", "2021-04-09", "--vars", CONFORMANCE_VARS)


def cli(*arguments, exit_code=0):
    """Run a command in this process. A traceback, or another exit code, fails the test."""
    result = CliRunner().invoke(main, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == exit_code, result.output
    return result


def copy_of(workspace, folder):
    return Workspace.open(shutil.copytree(workspace.root, folder, symlinks=True))
