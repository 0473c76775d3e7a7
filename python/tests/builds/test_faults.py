"""Kills, a full disk and a second writer: nothing half-written shows, and the next run recovers."""

import datetime as dt
import os
import random
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from fareindex.synthetic import market
from fareindex.workspace import Workspace, deliveries
from fareindex.workspace.ledger import store
from support import cli, copy_of, public_tables

DAYS = 38
TODAY = market.FIRST_FLIGHT_DATE + dt.timedelta(days=DAYS)  # a Thursday
YESTERDAY = TODAY - dt.timedelta(days=1)
SIGNED = ("--by", "Oversight committee", "--reason", "Minute 7")
FAULTS = ("kill", "full_disk")


def start(*arguments):
    command = [sys.executable, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def test_a_second_writer_is_refused_while_readers_go_on(demo_workspace):
    with demo_workspace.lock():
        writer = start("-m", "fareindex", "run", "--workspace", demo_workspace.root)
        reader = start("-m", "fareindex", "export", "index_values", "--workspace", demo_workspace.root)
        refusal, table = writer.communicate()[0], reader.communicate()[0]
    assert (writer.returncode, reader.returncode) == (4, 0)
    assert "Another fareindex or dbt process is writing" in refusal
    assert table.startswith("series,flight_date,")


def state(workspace):
    """All that a fault could lose, without the times at which it was recorded."""
    return {
        "inputs": [(d.sha256, d.is_active) for d in deliveries.read(workspace)],
        "tables": public_tables(workspace),
        "ledger": [
            (e.kind, e.content.get("values"), e.content.get("divisors")) for e in store.read(workspace)
        ],
        "files": {path.name: path.read_bytes() for path in workspace.published.glob("SIDF*")},
    }


class Rehearsal:
    """One workspace that is left in peace, and one that goes through the same steps with faults."""

    def __init__(self, folder, seed):
        self.folder, self.chance, self.faults = folder, random.Random(seed), 0
        market.write_market(folder / "history", days=DAYS, tickets_per_day=120, daily_files=1)
        self.new = shutil.copytree(folder / "history", folder / "new")
        for path in (folder / "history").glob(f"*/{YESTERDAY}*"):
            path.unlink()
        self.calm = Workspace(folder / "calm")
        cli("run", folder / "history", "--as-of", YESTERDAY, "-w", self.calm.root)
        cli("publish", "--date", YESTERDAY, "--force", *SIGNED, "-w", self.calm.root)
        self.troubled = copy_of(self.calm, folder / "troubled")

    def daily_job(self, loads, runs, publications):
        self.step(loads, "load", self.new)
        self.step(runs, "run", "--as-of", TODAY)
        self.step(publications, "publish", "--date", TODAY, "--force", *SIGNED)

    def step(self, faults, *command):
        """Each fault strikes a fresh copy. The last one that recovers goes on to the next step."""
        before, began = state(self.calm), time.monotonic()
        code, output = self.attempt(self.calm, command, "kill", "writes", 0)
        assert code == 0, output
        length = {"seconds": time.monotonic() - began, "writes": int(output.split()[-1])}
        after = state(self.calm)

        workspace = self.troubled
        for _ in range(faults):
            workspace = self.strike(command, length)
            found = state(workspace)
            assert before["files"].items() <= found.pop("files").items() <= after["files"].items()
            assert [name for name, part in found.items() if part not in (before[name], after[name])] == []
            # A decision is in the ledger whole, or is repeated. Any other step is simply run again.
            if command[0] != "event" or found["ledger"] == before["ledger"]:
                cli(*command, "-w", workspace.root)
            assert state(workspace) == after
            cli("verify", "--files-only", "-w", workspace.root)
        if not faults:
            cli(*command, "-w", workspace.root)
        elif workspace != self.troubled:
            shutil.rmtree(self.troubled.root)
            workspace.root.rename(self.troubled.root)

    def strike(self, command, length):
        """If the command finishes all the same, try again sooner, so that every fault is a real one."""
        fault, unit = FAULTS[self.faults % 2], "seconds" if command[0] == "run" else "writes"
        latest = length[unit]
        while True:
            shutil.rmtree(self.folder / "struck", ignore_errors=True)
            workspace = copy_of(self.troubled, self.folder / "struck")
            moment = self.chance.uniform(0, latest) if unit == "seconds" else self.chance.randint(1, latest)
            code, output = self.attempt(workspace, command, fault, unit, moment)
            if code:
                break
            latest = moment
        self.faults += 1
        print(f"{self.faults:>3}  {fault} at {moment:.3g} of {length[unit]:.3g} {unit} of", *command[:2])
        assert code == (-signal.SIGKILL if fault == "kill" else 1), output
        assert "Traceback" not in output, output
        assert fault == "kill" or "Error" in output, output
        return workspace

    def attempt(self, workspace, command, *fault):
        process = start(Path(__file__).with_name("sabotage.py"), *fault, *command, "-w", workspace.root)
        output = process.communicate()[0]
        return process.returncode, output


@pytest.mark.slow
def test_a_kill_and_a_full_disk_in_each_step_of_the_daily_job_lose_nothing(tmp_path):
    Rehearsal(tmp_path, seed=1).daily_job(2, 2, 2)


@pytest.mark.soak
def test_sixty_faults_lose_nothing(tmp_path):
    """FAULTS and SEED, in the environment, set how many there are and where they fall."""
    total = int(os.environ.get("FAULTS") or 60)
    rehearsal = Rehearsal(tmp_path, int(os.environ.get("SEED") or 60))
    share = [len(range(step, total, 6)) for step in range(6)]

    rehearsal.daily_job(*share[:3])
    rehearsal.step(share[3], "run", "--full-refresh", "--as-of", TODAY)
    rehearsal.step(0, "event", "assess", "loss", "--contributor", market.TICKET_CONTRIBUTORS[0])
    assessment = len(store.read(rehearsal.calm))
    rehearsal.step(share[4], "event", "apply", assessment, "--series", "EUEUE", *SIGNED)
    # What is withheld has changed, so this build starts from nothing too.
    tomorrow = TODAY + dt.timedelta(days=1)
    rehearsal.step(share[5], "run", "--as-of", tomorrow)
    rehearsal.step(0, "publish", "--date", tomorrow, "--force", *SIGNED)

    assert rehearsal.faults == total
    assert state(rehearsal.troubled) == state(rehearsal.calm)
    notices = [
        sorted(path.name for path in w.root.glob("notices/[!.]*"))
        for w in (rehearsal.troubled, rehearsal.calm)
    ]
    assert notices[0] == notices[1] != []
    assert cli("verify", "-w", rehearsal.troubled.root).output.count("every stage and value agrees") == 3
