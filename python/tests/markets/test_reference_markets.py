"""Markets on the reference data: real scraped fares, and the conformance input."""

import subprocess
import sys

import pytest

from fareindex.explain import overview
from fareindex.workspace import results
from support import CONFORMANCE, cli, copy_of

pytestmark = pytest.mark.slow


def test_the_kayak_fares_give_the_expected_tables(shared, tmp_path):
    scraped, workspace = shared / "real/scraped", ("--workspace", tmp_path / "workspace")
    inputs = (scraped / "kayak", "--mapping", scraped / "kayak.yml", "--seeds", scraped / "kayak-seeds")
    cli("run", *inputs, "--as-of", "2023-06-15", *workspace)
    for name, tolerance in (("price_indices_by_day", "1e-6"), ("index_values", "1e-3")):
        got, expected = tmp_path / f"{name}.csv", scraped / f"kayak-expected/{name}.csv"
        got.write_text(cli("export", name.removesuffix("_by_day"), *workspace).stdout)
        compare = [sys.executable, shared / "conformance/compare.py", expected, got, tolerance]
        outcome = subprocess.run(compare, capture_output=True, text=True)
        assert outcome.returncode == 0, outcome.stdout


def values(workspace, columns="*"):
    found = {}
    query = f"select series as code, {columns} from index_values order by flight_date"
    for row in overview.rows(results.require(workspace), query, "index_values"):
        found.setdefault(vars(row).pop("code"), []).append(row)
    return found


def test_a_market_only_selects_and_sums(conformance_workspace, tmp_path):
    workspace = copy_of(conformance_workspace, tmp_path / "workspace")
    definitions = {
        "EUROPE": "--side-a region:EU",
        "LATAM": "--side-a region:LA --side-b *",
        "BUSINESS": "--side-a * --cabin business",
        "YEAR": "--side-a * --min-lead-days 0 --max-lead-days 365",
    }
    for code, definition in definitions.items():
        cli("market", "add", code, *definition.split(), "--workspace", workspace.root)
    cli("run", "--workspace", workspace.root, *CONFORMANCE)

    before, after = values(conformance_workspace), values(workspace)
    assert len(before) == 7
    assert after.keys() == before.keys() | definitions.keys()
    assert {code: after[code] for code in before} == before
    # Its status may differ, because a market has no minimum number of tickets.
    numbers = values(workspace, "flight_date, daily, ma28, eligible, retained")
    assert numbers["EUROPE"] == numbers["EUEUE"]
