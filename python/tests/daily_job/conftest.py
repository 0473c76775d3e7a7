import pytest

from daily_job import troubled_market
from oversight.two_routes import Desk


@pytest.fixture(scope="session")
def troubled(once):
    """The troubled market's folder, after its first build."""
    return once("troubled", troubled_market.build)


@pytest.fixture
def desk(troubled, tmp_path):
    """A copy, as a backup might hold it."""
    original = Desk(troubled / troubled_market.WORKSPACE)
    return original.copy(tmp_path / "flight_date=2020-01-01" / "date=2021-02-04 [*]" / "workspace")
