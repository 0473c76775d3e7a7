import pytest

from oversight.two_routes import AS_OF, VARS, Desk, write_input
from settlement.paper import factors


@pytest.fixture(scope="session")
def wandering(once):
    """The two routes, and a market in pounds. Nothing is published."""

    def build(folder):
        desk = Desk(folder / "workspace")
        desk("market", "add", "LONMAD", "--side-a", "LHR", "--side-b", "MAD", "--currency", "GBP")
        desk("run", write_input(folder / "input", factors()), "--as-of", AS_OF, "--vars", VARS)

    return Desk(once("wandering", build) / "workspace")


@pytest.fixture
def desk(wandering, tmp_path):
    return wandering.copy(tmp_path / "workspace")
