"""A workspace that a release stored opens whole, and its daily job goes on."""

import io
import tarfile
from pathlib import Path

import pandas as pd
import pytest

import fareindex
from fareindex.synthetic.reference import SEEDS
from support import CONFORMANCE, SHARED, assert_agrees, cli

OWN = Path(__file__).parent / "dd31bcb" / "workspace.tar.xz"
RELEASES = sorted(path.parent.name for path in SHARED.glob("released/*/workspace.tar.xz")) or ["none"]


def unpack(archive, folder):
    with tarfile.open(archive) as opened:
        opened.extractall(folder, filter="data")
    return folder / "workspace"


def kept_files(workspace):
    """What no later command may change."""
    patterns = ("published/*", "ledger/*/*", "inputs/*/*/*")
    return {path: path.read_bytes() for pattern in patterns for path in workspace.glob(pattern)}


def assert_values(workspace, expected):
    expected = pd.read_csv(expected)
    got = pd.read_csv(io.StringIO(cli("export", "index_values", "-w", workspace).stdout))
    pd.testing.assert_frame_equal(got[expected.columns], expected, rtol=1e-9, atol=0)


def assert_readable(workspace):
    """Every command that only reads works on the stored results, with no build."""
    reader = fareindex.open_workspace(workspace)
    for name in reader.tables():
        assert cli("export", name, "-w", workspace).stdout
    ticket = reader.table("ticket_outcomes", verdict="agrees").ticket_id[0]
    assert "It entered at its offered price" in reader.explain_ticket(ticket)
    assert "version 1" in reader.explain_day("EUEUE")
    assert "EUEUE" in reader.report().read_text(encoding="utf-8")
    assert "Last publication" in cli("status", "-w", workspace).stdout
    assert "Oversight committee" in cli("ledger", "-w", workspace).stdout
    cli("verify", "--files-only", "-w", workspace)


def publish(workspace, day):
    """These histories are so thin that they have doubts."""
    cli("publish", "--date", day, "--force", "--by", "A test", "--reason", "A thin sample", "-w", workspace)
    return published(workspace, day)


def published(workspace, day):
    return {path.stem[-5:] for path in workspace.glob(f"published/SIDF_{day.replace('-', '')}_*.csv")}


def test_our_format_1_workspace_is_read_as_it_was_stored(tmp_path):
    workspace = unpack(OWN, tmp_path)
    assert_values(workspace, tmp_path / "stored.csv")
    assert_readable(workspace)
    assert (
        "Do `fareindex run`"
        in cli("explain", "--series", "EUEUE", "--from", "2025-03-03", "-w", workspace, exit_code=2).stderr
    )


@pytest.mark.slow
def test_our_format_1_workspace_verifies_and_does_the_next_days_job(tmp_path):
    workspace = unpack(OWN, tmp_path)
    before = kept_files(workspace)
    assert "every stage and value agrees" in cli("verify", "-w", workspace).stdout

    method = ("--vars", "{volume_threshold_scale: 0.0001}", "--seeds", tmp_path / "seeds")
    cli("run", "--as-of", "2025-03-07", *method, "-w", workspace)
    assert_values(workspace, tmp_path / "next_day.csv")
    assert publish(workspace, "2025-03-07") == {"ASASE", "ASEUE", "EUEUE", "EUNAE", "NANAE", "SKWWE"}
    assert fareindex.open_workspace(workspace).table("corrections").empty
    assert before.items() <= kept_files(workspace).items()


@pytest.mark.slow
@pytest.mark.parametrize("release", RELEASES)
def test_a_released_workspace_verifies_and_reaches_the_conformance_values(shared, release, tmp_path):
    workspace = unpack(shared / "released" / release / "workspace.tar.xz", tmp_path)
    before = kept_files(workspace)
    assert_readable(workspace)
    assert cli("verify", "-w", workspace).stdout.count("every stage and value agrees") == 2

    cli("run", *CONFORMANCE, "--seeds", tmp_path / "seeds", "-w", workspace)
    expected = shared / "conformance/expected"
    assert_agrees(shared, workspace, expected / "ticket_outcomes.csv.gz", tmp_path)
    # A release's workspace may have markets besides.
    assert_agrees(shared, workspace, expected / "index_values.csv", tmp_path, among_others=True)
    assert fareindex.open_workspace(workspace).table("corrections").empty
    # The new day is sound, but its averages take in thin days that the release published without a doubt.
    refusal = cli("publish", "--date", "2021-04-09", "-w", workspace, exit_code=3).stderr
    assert refusal.count("has a doubt, ") == refusal.count("is in a 28-day average") > 0
    assert publish(workspace, "2021-04-09") == published(workspace, "2021-04-08")
    of_the_rule_book = published(workspace, "2021-04-09") & set(pd.read_csv(SEEDS / "series.csv").series)
    assert of_the_rule_book == {"ASASE", "ASEUE", "EUEUE", "EUNAE", "NANAE", "SKWWE"}
    cli("verify", "--files-only", "-w", workspace)
    assert before.items() <= kept_files(workspace).items()
