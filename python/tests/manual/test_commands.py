"""The pages that teach by example, typed as printed."""

import csv
import os
import re
import shlex
import shutil
import statistics
import subprocess
import sys
from pathlib import Path

import pytest

import fareindex
from fareindex.build.project import PARTS
from manual.pages import ROOT, blocks, tables, text
from support import copy_of

pytestmark = pytest.mark.slow

WORKED_EXAMPLE, TUTORIAL = "docs/worked-example.md", "docs/tutorial.md"


class Terminal:
    """A shell in a clone. Pages share their commands, so one that was typed before is not run again."""

    def __init__(self, clone, demo_workspace):
        self.clone, self.demo_workspace, self.printed = clone, demo_workspace, {}

    def follow(self, page):
        """Run the page's `sh` blocks. A `text` block is what the last one prints, where ... skips lines."""
        folder, printed = self.clone, ""
        for language, lines in blocks(page):
            if language == "sh":
                printed = ""
                for line in lines:
                    if line.startswith("cd "):
                        folder = folder / line.removeprefix("cd ")
                    else:
                        printed += self.type(line, folder)
            elif language == "text":
                for excerpt in "\n".join(lines).split("\n...\n"):
                    assert excerpt in printed

    def type(self, line, folder):
        if (line, folder) not in self.printed:
            self.printed[line, folder] = self.run(line, folder)
        return self.printed[line, folder]

    def run(self, line, folder):
        match shlex.split(line, comments=True):
            # This test is itself run by make, in that environment.
            case ["make", "test"] | ["source", ".venv/bin/activate"]:
                return ""
            case ["make", "demo"]:
                copy_of(self.demo_workspace, folder / "workspaces/demo")
                return ""
        environment = os.environ | {"PATH": f"{Path(sys.executable).parent}:{os.environ['PATH']}"}
        done = subprocess.run(line, shell=True, cwd=folder, env=environment, capture_output=True, text=True)
        assert done.returncode == 0, f"{line}\n{done.stdout}{done.stderr}"
        return done.stdout


@pytest.fixture(scope="module")
def terminal(tmp_path_factory, demo_workspace):
    clone = tmp_path_factory.mktemp("clone")
    for part in PARTS:
        (clone / part).symlink_to(ROOT / part)
    left_by_a_reader = shutil.ignore_patterns(
        "dbt_packages", "target", "logs", "*.duckdb*", "package-lock.yml"
    )
    shutil.copytree(ROOT / "examples", clone / "examples", ignore=left_by_a_reader)
    return Terminal(clone, demo_workspace)


def assert_shown(cell, value):
    """The cell is the value, rounded to the places that it shows. A blank cell is a missing value."""
    places = len(cell.partition(".")[2])
    assert cell == (f"{value:,.{places}f}" if value == value else "")


def check_the_worked_example(workspace):
    eligibility, medians, matching, cross_reference, formula = tables(WORKED_EXAMPLE)
    tickets = workspace.table("ticket_outcomes").set_index("ticket_id")
    packages = workspace.table("matched_packages")

    assert [row["Ticket"] for row in eligibility] == sorted(tickets.index)
    for row in eligibility:
        ticket = tickets.loc[row["Ticket"]]
        assert row["Series or exclusion"] in (ticket.series, ticket.exclusion)
        assert_shown(row["Days ahead"], ticket.lead_days)
        assert_shown(row["Paid in USD"], ticket.transacted_usd)
        assert_shown(row["km"], ticket.km)

    # No public table has the medians. They are checked against the file, and by the offered prices below.
    offers, prices = {}, {}
    for flight in csv.DictReader(text("examples/tickets/offers.csv").splitlines()):
        offers.setdefault(flight["offer_id"], []).append(flight)
    for flights in offers.values():
        route = "-".join([flights[0]["origin"], *(flight["destination"] for flight in flights)])
        classes = ", ".join(flight["booking_class"] for flight in flights)
        prices.setdefault((route, classes), []).append(flights[0]["price"])
    assert [list(row.values()) for row in medians] == [
        [*package, ", ".join(listed), f"{statistics.median(map(float, listed)):.2f}"]
        for package, listed in prices.items()
    ]

    for matched, checked in zip(matching, cross_reference, strict=True):
        ticket = tickets.loc[matched["Ticket"]]
        assert set(packages[packages.ticket_id == ticket.name].tier) == {matched["Tier"]}
        assert_shown(matched["Offered price"], ticket.offered_usd)
        lower, higher = sorted([ticket.offered_usd, ticket.transacted_usd])
        assert_shown(checked["Higher over lower"], higher / lower)
        assert checked["Verdict"] == ticket.verdict
        assert_shown(checked["Price in the index"], ticket.price_usd)

    legs = workspace.table("rrpk_by_leg_count", series="EUEUE").sort_values("flights")
    columns = {
        "Priced USD": "priced_usd",
        "Priced km": "priced_km",
        "RRPK": "rrpk",
        "All eligible km": "total_km",
    }
    for row, (_, leg) in zip(formula, legs.iterrows(), strict=True):
        for heading, column in columns.items():
            assert_shown(row[heading], leg[column])

    (day,) = workspace.table("index_values", series="EUEUE").itertuples()
    weighted = " + ".join(
        f"{row['RRPK']} \N{MULTIPLICATION SIGN} {row['All eligible km']}" for row in formula
    )
    weights = " + ".join(row["All eligible km"] for row in formula)
    assert f"({weighted}) / ({weights}) = {day.daily:.5f}" in text(WORKED_EXAMPLE)
    assert f"Its status is `{day.status}`" in text(WORKED_EXAMPLE)


def check_the_tutorial(workspace):
    """Its story holds: the long routes lower the price per km, and leave the price index where it was."""
    per_km = workspace.table("index_values", series="INDIA").set_index("flight_date").daily
    assert per_km["2025-04-14":"2025-04-20"].mean() < 0.9 * per_km["2025-03-31":"2025-04-06"].mean()
    weeks = workspace.table("price_indices", series="INDIA", dated_by="flight", period="week")
    moved = weeks[weeks.change.abs() > 2 * weeks.standard_error]
    assert [f"{start:%F}" for start in moved.period_start] == ["2025-04-28"]


def starts_of_paths():
    paths = tables("README.md")[0]
    assert len(paths) == 4
    return [re.search(r"\((.*)\)", path["Start with"])[1] for path in paths]


# One test, so that its four builds are made once however the suite is shared out.
def test_the_pages_work_as_printed(terminal):
    for page in ("README.md", *starts_of_paths(), "docs/sales.md", "docs/explain.md"):
        terminal.follow(page)
    check_the_worked_example(fareindex.open_workspace(terminal.clone / "workspaces/benchmark"))
    check_the_tutorial(fareindex.open_workspace(terminal.clone / "workspaces/india"))
    shown = terminal.printed["dbt show --select europe", terminal.clone / "examples/dbt"]
    assert re.search(r"2025-06-24 \| +0\.0(9|89)\S* \| low_volume", shown), shown
