"""Measure what a row costs on Spark, and size a cluster from it.

It builds one synthetic flight date at two sizes in a local session, and adds up the tasks in Spark's event
log. The difference between the two leaves out the fixed cost of a build.

Run it from the checkout: `PYTHONPATH=python python -m benchmarks.spark`.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import click
import pyarrow.parquet as pq

from benchmarks.market import write_day

FLIGHT_DATE = date(2021, 6, 15)
SEED = 1
OFFERS_A_DAY = 20_000_000_000
CPU = "executor CPU microseconds"
# These shorten the driver's planning, which is not measured. Java's optimising compiler is off because so
# short a run would mostly measure its warming up; the costs are therefore on the high side.
QUICK = {
    "spark.driver.extraJavaOptions": "-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m",
    "spark.sql.constraintPropagation.enabled": "false",
    "spark.sql.adaptive.enabled": "false",
    "spark.sql.maxPlanStringLength": "1000",
    "spark.sql.shuffle.partitions": "2",
}


def event_log(folder: Path) -> dict[str, str]:
    """The Spark properties that write a plain event log to a new folder."""
    folder.mkdir()
    logging = {"enabled": "true", "dir": folder.as_uri(), "compress": "false", "rolling.enabled": "false"}
    return {f"spark.eventLog.{name}": value for name, value in logging.items()}


def read_events(folder: Path, *kinds: str) -> Iterator[dict[str, Any]]:
    for log in folder.glob("[!.]*"):
        with log.open(encoding="utf-8") as lines:
            # Each line starts {"Event":"NAME", and some are megabytes long.
            yield from (json.loads(line) for line in lines if line.split('"', 4)[3].endswith(kinds))


def measure(folder: Path, tickets: int) -> Counter[str]:
    source, workspace, events = folder / "input", folder / "workspace", folder / "events"
    write_day(source, FLIGHT_DATE, tickets, SEED)
    environment = {name: value for name, value in os.environ.items() if not name.startswith("FAREINDEX_")}
    as_of = str(FLIGHT_DATE + timedelta(days=1))
    subprocess.run(
        [
            sys.executable,
            "-m",
            "fareindex",
            "run",
            source,
            "-w",
            workspace,
            "--as-of",
            as_of,
            "--target=spark",
        ],
        env=environment | {"FAREINDEX_SPARK_CONF": json.dumps(QUICK | event_log(events))},
        stdout=subprocess.DEVNULL,
        check=True,
    )

    count = pq.read_table(
        source / "offers", columns=["flight_seq"], filters=[("flight_seq", "=", 1)]
    ).num_rows
    totals = Counter({"tickets": tickets, "offers": count, "input bytes": _size(workspace / "inputs")})
    totals.update(_task_totals(events))
    return totals


def _task_totals(events: Path) -> Counter[str]:
    totals: Counter[str] = Counter()
    for event in read_events(events, "SparkListenerTaskEnd"):
        if task := event.get("Task Metrics"):
            totals[CPU] += task["Executor CPU Time"] // 1000
            totals["shuffle bytes"] += task["Shuffle Write Metrics"]["Shuffle Bytes Written"]
            totals["table bytes"] += task["Output Metrics"]["Bytes Written"]
            totals["bytes to the driver"] += task["Result Size"]
    return totals


def _size(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*.parquet"))


@click.command(help=__doc__)
@click.option("--tickets", type=int, nargs=2, default=(10_000, 100_000), show_default=True, help="Two sizes.")
def main(tickets: tuple[int, int]) -> None:
    if tickets[0] >= tickets[1]:
        raise click.BadParameter("give the smaller size first", param_hint="--tickets")
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as pool:
        # Both at once: only CPU time is counted.
        small, large = pool.map(lambda size: measure(Path(folder, str(size)), size), tickets)
    each = {name: (large[name] - small[name]) / (large["offers"] - small["offers"]) for name in large}
    click.echo("| | Small | Large | For each further offer |\n|---|--:|--:|--:|")
    for name in large:
        click.echo(f"| {name} | {small[name]:,} | {large[name]:,} | {each[name]:,.1f} |")
    click.echo(f"\nEstimate for {OFFERS_A_DAY:,} offers: {each[CPU] * OFFERS_A_DAY / 3.6e9:,.0f} core-hours")
    click.echo(f"and {each['shuffle bytes'] * OFFERS_A_DAY / 1e12:,.1f} TB shuffled.")


if __name__ == "__main__":
    main()
