import pytest

from fareindex.workspace import Workspace
from rules.awkward_market import AS_OF, Generator
from support import CONFORMANCE_VARS, cli


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    """A function that builds a market in a new workspace."""

    def run(market, files=1, folder=None):
        folder = folder or tmp_path_factory.mktemp("awkward")
        options = ("--workspace", folder / "workspace", "--as-of", AS_OF, "--vars", CONFORMANCE_VARS)
        cli("run", market.write(folder / "input", files), *options)
        return Workspace.open(folder / "workspace")

    return run


@pytest.fixture(scope="session")
def market():
    return Generator(1).market()


@pytest.fixture(scope="session")
def market_workspace(build, market, once):
    """The awkward market."""
    return Workspace(once("awkward_market", lambda folder: build(market, folder=folder)) / "workspace")
