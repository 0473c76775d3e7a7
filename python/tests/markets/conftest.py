import pytest

from markets.refit import Refit


@pytest.fixture(scope="session")
def refit(fares_run):
    return Refit(fares_run.workspace)
