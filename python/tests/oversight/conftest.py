import pytest

from oversight.two_routes import AS_OF, CARELESS, VARS, Desk, write_input


@pytest.fixture(scope="session")
def built(once):
    """The two routes."""

    def build(folder):
        (folder / "careless.csv").write_text(CARELESS)
        inputs = write_input(folder / "input"), folder / "careless.csv"
        Desk(folder / "workspace")("run", *inputs, "--as-of", AS_OF, "--vars", VARS)

    return Desk(once("two_routes", build) / "workspace")


@pytest.fixture
def desk(built, tmp_path):
    return built.copy(tmp_path / "workspace")
