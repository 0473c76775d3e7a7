"""A build on Spark stops where Java's time zones would give a flight another time than DuckDB's."""

import datetime as dt

import pytest

from fareindex import sql
from fareindex.build.runner import make_plan
from fareindex.build.spark import time_zones
from fareindex.errors import FareindexError
from fareindex.workspace import Workspace
from support import cli

TICKET = """\
ticket_id,issue_date,flight_seq,origin,destination,departure_local,cabin,carrier,currency,price
T1,2026-11-02,1,YVR,YYZ,2026-11-20 16:30,economy,AC,USD,200
"""


@pytest.fixture(scope="module")
def plan(tmp_path_factory):
    folder = tmp_path_factory.mktemp("zones")
    (folder / "tickets.csv").write_text(TICKET)
    cli("load", folder / "tickets.csv", "-w", folder / "w")
    return make_plan(Workspace.open(folder / "w"), as_of=dt.date(2026, 12, 1), target="spark")


def compare(plan, folder, an_hour_out):
    """Stands in for a Java whose noons are DuckDB's, but where the condition holds."""
    sql.connect().execute(f"""
        copy (
            select *, epoch(timezone(time_zone, day + time '12:00')) + 3600 * ({an_hour_out})::int as noon
            from (values ('America/Vancouver'), ('America/Havana')) as zones (time_zone),
                (select date '2026-10-01' + unnest(range(90))::int as day)
        ) to {sql.file_literal(folder / "noons.parquet")}
    """)
    time_zones.require_agreement(plan, folder, "tzdata 2025a")


def test_only_a_difference_where_and_when_a_flight_leaves_is_refused(plan, tmp_path):
    compare(plan, tmp_path, "time_zone = 'America/Havana' or day < '2026-11-15'")
    with pytest.raises(
        FareindexError, match=r"\(tzdata 2025a\) .* America/Vancouver \(YVR, from 2026-11-20\)"
    ):
        compare(plan, tmp_path, "day >= '2026-11-01'")


def test_spark_is_asked_for_every_day_that_a_loaded_flight_can_leave_on(plan):
    query = time_zones.noons_query(plan)
    assert "'America/Vancouver'" in query
    assert "sequence(date '2026-11-02' - 2, date '2028-11-01')" in query
