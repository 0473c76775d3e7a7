import pytest

from oversight.two_routes import AS_OF, CARELESS, VARS, Desk, write_input


@pytest.fixture(scope="session")
def built(tmp_path_factory):
    """The two routes, built once. Tests work on copies."""
    folder = tmp_path_factory.mktemp("two_routes")
    desk = Desk(folder / "workspace")
    (folder / "careless.csv").write_text(CARELESS)
    desk("run", write_input(folder / "input"), folder / "careless.csv", "--as-of", AS_OF, "--vars", VARS)
    return desk


@pytest.fixture
def desk(built, tmp_path):
    return built.copy(tmp_path / "workspace")
