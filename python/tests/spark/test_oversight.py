"""Trials on Spark, in four builds: the workspace's, and one each for verify, event assess and compare."""

import pytest
import spark_processes
from spark_checks import impacts_on_both

from oversight.two_routes import AS_OF, VARS, Desk, write_input

pytestmark = [pytest.mark.spark, pytest.mark.soak]


@pytest.fixture(scope="module")
def desk(environment, tmp_path_factory):
    """Built and published on Spark. DuckDB's results lie beside them."""
    environment.setenv("FAREINDEX_SPARK_CONF", spark_processes.conf({}))
    folder = tmp_path_factory.mktemp("trials")
    desk = Desk(folder / "workspace")
    for target in ("duckdb", "spark"):
        desk("run", write_input(folder / "input"), "--as-of", AS_OF, "--vars", VARS, "--target", target)
    desk.publish(AS_OF, "--target", "spark")
    return desk


def test_spark_verifies_what_it_published(desk):
    assert "every stage and value agrees" in desk("verify", "--target", "spark")


def test_assessing_the_loss_of_a_country(desk):
    found = impacts_on_both(desk, "event", "assess", "loss", "--country", "ES")
    assert [row["verdict"] for row in found.values()] == ["inconclusive", "immaterial", "material"]


def test_comparing_a_var(desk):
    found = impacts_on_both(desk, "compare", "--vars", "{earth_radius_km: 6378.137}")
    assert found["EUEUE"]["mean_change"] == pytest.approx(6371.0088 / 6378.137 - 1)
