"""No file that a user names takes the place of one that a workspace relies on."""

import pytest

from fareindex.errors import InputError
from fareindex.workspace import Workspace, destinations
from support import cli, copy_of


@pytest.fixture(scope="module")
def workspace(desk_workspace, tmp_path_factory):
    return copy_of(desk_workspace, tmp_path_factory.mktemp("destinations") / "workspace")


@pytest.mark.parametrize("command", ["report", "docs"])
def test_a_command_refuses_and_leaves_the_file(workspace, command, monkeypatch):
    monkeypatch.chdir(workspace.published)
    entry = workspace.ledger / "entries/0000001.json"
    before = entry.read_bytes()
    output = cli(command, "-w", "..", "-o", "../ledger/entries/0000001.json", exit_code=2).output
    assert "relies on ledger. Name another file." in output
    assert entry.read_bytes() == before


def test_every_file_that_a_workspace_holds_is_refused(workspace):
    files = [path for path in workspace.root.rglob("*") if path.is_file() and "scratch" not in path.parts]
    others = ["published/new.html", "scratch/x", "warehouse.duckdb.wal", "lineage.html", "LEDGER/x"]
    assert len(files) > 50
    for path in {*files, *(workspace.root / name for name in others)} - {workspace.root / "report.html"}:
        with pytest.raises(InputError, match="relies on"):
            destinations.checked(workspace, path, destinations.REPORT)


def test_links_other_workspaces_and_loaded_files_are_refused(workspace, desk_workspace, tmp_path):
    other = Workspace.create(tmp_path / "other")
    (tmp_path / "link.html").symlink_to(workspace.database)
    (tmp_path / "folder").symlink_to(workspace.ledger)
    (tmp_path / "archive").mkdir()
    other.published.symlink_to(tmp_path / "archive")
    (other.root / "report.html").symlink_to(other.root / "workspace.json")
    refused = [
        *(
            (workspace, tmp_path / name)
            for name in ("link.html", "folder/new.html", "folder/../fareindex.yml")
        ),
        (workspace, other.published / "new.html"),
        (workspace, desk_workspace.root.with_name("tickets.csv")),
        (other, tmp_path / "archive/new.html"),
        (other, None),
        (workspace, tmp_path),
    ]
    for home, path in refused:
        with pytest.raises(InputError, match="Name another"):
            destinations.checked(home, path, destinations.REPORT)


def test_other_places_are_welcome(workspace, tmp_path):
    assert destinations.checked(workspace, None, destinations.REPORT) == workspace.root / "report.html"
    for path in (
        workspace.root / "may.html",
        workspace.root / "reports/may.html",
        tmp_path / "ledger/a.html",
    ):
        assert destinations.checked(workspace, path, destinations.REPORT) == path
