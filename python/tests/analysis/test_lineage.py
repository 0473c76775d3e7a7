import re

import duckdb
import msgpack
import pytest

from support import copy_of


def artifact(workspace, name):
    return (workspace.scratch / "duckdb/target" / name).read_bytes()


@pytest.fixture(scope="module")
def manifest(demo_workspace):
    """The project as dbt parsed it."""
    return msgpack.unpackb(artifact(demo_workspace, "partial_parse.msgpack"), strict_map_key=False)


def test_every_model_and_column_is_described(demo_workspace, manifest, tmp_path):
    with duckdb.connect(copy_of(demo_workspace, tmp_path / "workspace").database) as connection:
        built = dict(
            connection.sql("select table_name, list(column_name) from duckdb_columns group by 1").fetchall()
        )
    nodes = [node for node in manifest["nodes"].values() if node["resource_type"] in ("model", "seed")]
    faults = [node["name"] for node in nodes if not node["description"]]
    for node in nodes:
        described = {name for name, column in node["columns"].items() if column["description"]}
        faults += [f"{node['name']}.{name}" for name in described ^ set(built.get(node["alias"], described))]
    assert len(nodes) > 50
    assert faults == []


def test_every_source_has_its_columns_described(manifest):
    for name, source in manifest["sources"].items():
        assert source["columns"], name
        assert all(column["description"] for column in source["columns"].values()), name
    described = manifest["sources"]["source.fareindex.workspace.tickets"]["columns"]["issue_date"]
    assert described["description"] == manifest["docs"]["doc.fareindex.issue_date"]["block_contents"]


def test_the_overview_links_only_to_what_exists(manifest):
    links = re.findall(
        r"\(#!/\w+/([\w.]+)\)", manifest["docs"]["doc.fareindex.__overview__"]["block_contents"]
    )
    assert "model.fareindex.index_values" in links
    assert [link for link in links if link not in manifest["nodes"] | manifest["exposures"]] == []
