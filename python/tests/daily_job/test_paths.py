"""Nothing depends on the names of the folders above a workspace, or above its input."""

import datetime as dt
import os
import re

import pytest

import fareindex
from daily_job.troubled_market import AS_OF, FLIGHT_DATES, row, write
from fareindex import sql
from fareindex.workspace import results
from support import cli


def test_no_folder_becomes_a_column(desk):
    reader = fareindex.open_workspace(desk.workspace.root)
    prices = reader.table("index_prices", series="EUEUE", start="2021-01-01")
    assert sorted(set(prices.flight_date.dt.date)) == FLIGHT_DATES
    assert set(prices.currency) == set(reader.table("tickets").currency) == {"USD"}
    assert desk.query("select currency from series_labels where series = 'DOLLARS'") == [("USD",)]
    desk.publish(AS_OF)
    assert dt.date(2020, 1, 1) not in set(reader.table("published_prices").flight_date.dt.date)


def test_a_query_still_reads_only_the_days_that_it_wants(desk):
    days = ", ".join(f"date '{day}'" for day in FLIGHT_DATES[1:8])
    query = f"from ({results.require(desk.workspace).query('index_prices')}) where flight_date in ({days})"
    plan = sql.connect().sql(f"explain analyze {query}").fetchall()[0][1]
    assert re.findall(r"Files Read: (\d+)", plan) == ["7"]


@pytest.mark.parametrize(
    ("workspace", "cause"),
    [
        ("fares?1/w", "'?'"),
        ("a\\b", "'\\'"),
        (os.fsdecode(b"caf\xe9"), "not UTF-8"),
        ("s3://bucket/w", "object storage"),
        ("hdfs://node:8020/w", "(hdfs://)"),
        ("file:///w", "(file://)"),
    ],
)
@pytest.mark.parametrize("command", ["load", "run", "market"])
def test_a_path_that_cannot_work_is_refused_and_nothing_is_made(
    tmp_path, monkeypatch, workspace, cause, command
):
    monkeypatch.chdir(tmp_path)
    tickets = write(tmp_path / "a.csv", "tickets", [row("A", "2021-03-01", "2021-03-05")])
    arguments = ("add", "MINE", "--side-a", "GB") if command == "market" else (tickets,)
    assert cause in cli(command, *arguments, "-w", workspace, exit_code=2).output
    assert list(tmp_path.iterdir()) == [tickets]


def test_a_workspace_that_was_moved_to_such_a_path_can_be_read_but_not_built(desk, tmp_path):
    moved = desk.copy(tmp_path / "what?")
    assert moved("export", "index_values") == desk("export", "index_values")
    assert "'?'" in moved("run", "--full-refresh", exit_code=2)
