import pytest

from builds.running import run
from builds.small_market import BASE, LATER, write
from fareindex.workspace import Workspace


@pytest.fixture(scope="session")
def folder(once):
    def write_input(folder):
        write(folder / "base", BASE)
        write(folder / "later", LATER)

    return once("small_market", write_input)


@pytest.fixture(scope="session")
def first(folder, once):
    """The small market's first files, as of 20 March."""
    return Workspace(once("first", lambda root: run(Workspace(root), folder / "base", as_of="2021-03-20")))


@pytest.fixture(scope="session")
def whole(folder, once):
    """All of its files in one build, as of 22 March."""
    return Workspace(once("whole", lambda root: run(Workspace(root), folder / "base", folder / "later")))
