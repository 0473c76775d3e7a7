import pytest

from analysis import movers
from fareindex import open_workspace
from fareindex.workspace import Workspace
from support import cli


@pytest.fixture(scope="session")
def movers_workspace(once):
    """The market of movers.py."""

    def build(folder):
        workspace = Workspace.create(folder / "workspace")
        movers.change_divisor(workspace, "EUNAE", movers.STEP, 1.25)
        cli("run", movers.write_input(folder / "input"), "--workspace", workspace.root, *movers.OPTIONS)

    return Workspace(once("movers", build) / "workspace")


@pytest.fixture
def market(movers_workspace):
    return open_workspace(movers_workspace.root)
