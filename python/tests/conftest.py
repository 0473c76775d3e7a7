import os
import shutil
from types import SimpleNamespace

import pytest
from filelock import FileLock
from hypothesis import settings

from fareindex.workspace import Workspace
from markets import panels
from sales import small_sales
from support import CONFORMANCE, SHARED, cli

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared():
    """The folder of reference data beside the checkout."""
    if not SHARED.is_dir():
        pytest.skip("needs the reference data in ../shared")
    return SHARED


@pytest.fixture(scope="session")
def common(tmp_path_factory):
    """A folder that all of this run's workers share."""
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def own_environment(common):
    """The user's settings and cache are put aside."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(common / "cache"))
        for name in ("FAREINDEX_WORKSPACE", "FAREINDEX_SEEDS"):
            patch.delenv(name, raising=False)
        yield


@pytest.fixture(scope="session")
def once(common):
    """`once(name, make)` is a folder that `make` has filled, for all workers. Tests that write use a copy."""

    def made(name, make):
        folder, done = common / name, common / f"{name}.done"
        with FileLock(common / f"{name}.lock"):
            if not done.exists():
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                make(folder)
                done.touch()
        return folder

    return made


@pytest.fixture(scope="session")
def conformance_workspace(shared, once):
    def build(root):
        cli("run", shared / "conformance/input", "--workspace", root, *CONFORMANCE)

    return Workspace.open(once("conformance", build))


@pytest.fixture(scope="session")
def demo_workspace(once):
    """What `fareindex demo` leaves."""
    return Workspace.open(once("demo", lambda root: cli("demo", "--workspace", root)))


@pytest.fixture(scope="session")
def fares_run(once):
    """The markets of markets/panels.py, which have only fares: the workspace, and what `run` printed."""
    folder = once("panels", panels.build)
    output = (folder / "output.txt").read_text()
    return SimpleNamespace(workspace=Workspace.open(folder / panels.WORKSPACE), output=output)


@pytest.fixture(scope="session")
def sales_run(once):
    """The markets of sales/small_sales.py, which have only sales: the workspace, and what `run` printed."""
    folder = once("sales", small_sales.build)
    output = (folder / "output.txt").read_text()
    return SimpleNamespace(workspace=Workspace.open(folder / "workspace"), output=output)
