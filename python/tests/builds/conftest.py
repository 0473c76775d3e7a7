import pytest

from builds.running import run
from builds.small_market import BASE, LATER, write
from fareindex.workspace import Workspace


@pytest.fixture(scope="session")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("small_market")
    write(folder / "base", BASE)
    write(folder / "later", LATER)
    return folder


@pytest.fixture(scope="session")
def first(folder):
    """The small market's first files, as of 20 March. A test that writes must work on a copy."""
    workspace = Workspace.create(folder / "first")
    run(workspace, folder / "base", as_of="2021-03-20")
    return workspace


@pytest.fixture(scope="session")
def whole(folder):
    """All of its files in one build, as of 22 March."""
    workspace = Workspace.create(folder / "whole")
    run(workspace, folder / "base", folder / "later")
    return workspace
