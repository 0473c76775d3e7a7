"""The cases whose expected tables were computed independently."""

import pytest

from support import assert_agrees, cli


@pytest.mark.parametrize("table", ["index_values.csv", "ticket_outcomes.csv.gz"])
def test_the_conformance_case_agrees_on_every_row(shared, conformance_workspace, table, tmp_path):
    assert_agrees(shared, conformance_workspace.root, shared / "conformance/expected" / table, tmp_path)


def test_scraped_fares_alone_give_an_index_and_its_files(shared, tmp_path):
    workspace = tmp_path / "it's a [work] space"
    run = cli("run", shared / "real/expedia", "--workspace", workspace, "--as-of", "2022-10-06")
    assert "offers_only" in run.stdout
    assert_agrees(shared, workspace, shared / "real/expedia-expected/index_values.csv", tmp_path)

    cli("publish", "--workspace", workspace, "--date", "2022-10-03")
    assert sorted(path.name for path in (workspace / "published").iterdir()) == [
        f"SIDF_2022100{day}_{series}.csv" for day in (1, 2, 3) for series in ("NANAE", "SKWWE")
    ]
