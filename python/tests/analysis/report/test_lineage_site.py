import json
import sys

import pytest

from fareindex.workspace.seeds import PROJECT
from support import cli, copy_of


@pytest.mark.slow
def test_the_site_is_one_file_with_its_sources_described_and_no_local_path(
    browser, movers_workspace, tmp_path
):
    workspace = copy_of(movers_workspace, tmp_path / "Zoë's workspace")
    path, target = workspace.root / "lineage.html", workspace.scratch / "duckdb/target"
    results = (workspace.results / "duckdb/fares").resolve()
    assert cli("docs", "--workspace", workspace.root).stdout == f"{path}\n"
    assert (workspace.results / "duckdb/fares").resolve() == results

    site, manifest, catalog = (
        file.read_text(encoding="utf-8") for file in (path, target / "manifest.json", target / "catalog.json")
    )
    assert "exposure.fareindex.sidf_files" in site
    assert "in the rule book's order" in site
    for folder in (tmp_path, movers_workspace.root, PROJECT, sys.prefix):
        assert [str(folder) in content for content in (site, manifest, catalog)] == [False] * 3, folder
    assert "model.fareindex.attribution" in json.loads(catalog)["nodes"]
    declared = json.loads(manifest)["sources"]
    for name, source in json.loads(catalog)["sources"].items():
        assert source["columns"].keys() == declared[name]["columns"].keys(), name

    page = browser.new_page()
    page.goto(f"{path.as_uri()}#!/source/source.fareindex.workspace.tickets")
    for column, words in {
        "issue_date": "local to the place of issue",
        "delivery_id": "The stored file",
    }.items():
        assert words in page.locator("tr.column-row", has_text=column).last.text_content(timeout=120_000)
    page.close()
