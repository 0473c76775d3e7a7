from types import SimpleNamespace

import pytest

from fareindex.workspace import Workspace
from markets import panels
from support import cli


@pytest.fixture(scope="session")
def fares_run(tmp_path_factory):
    """The markets of panels.py, built once: the workspace, and what `run` printed."""
    folder = tmp_path_factory.mktemp("panels")
    root = folder / "Ann's fares"
    for code, (origin, _) in panels.MARKETS.items():
        cli("market", "add", code, "--side-a", origin, "--side-b", "US", "--workspace", root)
    result = cli(
        "run", panels.write_offers(folder / "offers.csv"), "--workspace", root, "--as-of", panels.AS_OF
    )
    return SimpleNamespace(workspace=Workspace.open(root), output=result.output)
