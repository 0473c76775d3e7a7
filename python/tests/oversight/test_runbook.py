"""The runbook's script for schedulers, with stand-ins for the commands that it calls."""

import re
import subprocess

import pytest

from fareindex.build.project import Project

# Logs the command, and exits with the next of the given codes.
STAND_INS = """
fareindex() { echo "$1"; next=${CODES%% *}; CODES=${CODES#* }; return "$next"; }
sleep() { :; }
"""


@pytest.mark.parametrize(
    ("job", "codes", "calls", "exit_code"),
    [
        ("publish", "4 4 0", ["publish"] * 3, 0),
        ("publish", "3", ["publish"], 3),
        ("publish", "4", ["publish"] * 40, 4),
        ("build", "4 0 4 0", ["rates", "rates", "run", "run"], 0),
        ("build", "1 0", ["rates", "run"], 1),
        ("build", "0 2", ["rates", "run"], 2),
    ],
)
def test_only_a_busy_workspace_is_retried_and_no_failure_is_hidden(job, codes, calls, exit_code):
    page = (Project.built_in().root / "docs" / "runbook.md").read_text()
    script = re.search(r"#!/bin/sh\n(.*?)```", page, re.DOTALL)[1]
    command = ["sh", "-c", f"CODES='{codes}'{STAND_INS}{script}", "job", job]
    done = subprocess.run(command, capture_output=True, text=True)
    assert (done.stdout.split(), done.returncode) == (calls, exit_code)
