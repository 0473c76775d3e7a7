"""The demo's market, delivered and published day by day, as an administrator's job would."""

import datetime as dt

import pytest

from fareindex import open_workspace
from fareindex.synthetic import market
from support import cli

FIRST_MONTH = 30
DAY = dt.timedelta(days=1)


@pytest.mark.soak
def test_the_daily_job_needs_no_force_and_ends_with_a_clean_status(tmp_path):
    feed, workspace = tmp_path / "feed", ("--workspace", tmp_path / "workspace")
    market.write_market(feed, daily_files=market.DAYS - FIRST_MONTH)
    method = ("--vars", f"{{volume_threshold_scale: {market.VOLUME_THRESHOLD_SCALE}}}")
    cli("load", *feed.glob("*/market.parquet"), *workspace)

    for day in range(FIRST_MONTH + 1, market.DAYS + 1):
        today = market.FIRST_FLIGHT_DATE + day * DAY
        cli("run", *feed.glob(f"*/{today - DAY}.parquet"), "--as-of", today, *method, *workspace)
        cli("publish", "--date", today, "--if-due", *workspace)

    assert "Nothing needs attention" in cli("status", "--strict", "--date", today, *workspace).stdout
    published = open_workspace(workspace[1]).table("published_values")
    assert len(published) == 7 * market.DAYS
    assert published.forced_by.isna().all()
    assert market.SHOCK_DATE + DAY in set(published.publication_date.dt.date)
