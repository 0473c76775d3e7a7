"""Measure what a row costs on Spark, and size a cluster from it.

It builds one synthetic flight date at two sizes in a local session, and adds up the tasks in Spark's event log.
The difference between the two leaves out the fixed cost of a build.

Run it from the checkout: `PYTHONPATH=python python -m benchmarks.spark`.
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from datetime import date, timedelta
from pathlib import Path

import click
import duckdb
from fareindex.sql import file_literal

from benchmarks.market import write_day

FLIGHT_DATE = date(2021, 6, 15)
SEED = 1
OFFERS_A_DAY = 20_000_000_000
CPU = "executor CPU seconds"


def measure(folder: Path, tickets: int) -> Counter[str]:
    source, workspace, events = folder / "input", folder / "workspace", folder / "events"
    write_day(source, FLIGHT_DATE, tickets, SEED)
    events.mkdir()
    logging = {"enabled": "true", "dir": events.as_uri(), "compress": "false", "rolling.enabled": "false"}
    conf = {f"spark.eventLog.{name}": value for name, value in logging.items()}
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
        env=environment | {"FAREINDEX_SPARK_CONF": json.dumps(conf)},
        stdout=subprocess.DEVNULL,
        check=True,
    )

    offers = file_literal(source / "offers" / f"{FLIGHT_DATE}.parquet")
    count = duckdb.sql(f"select count(*) from read_parquet({offers}) where flight_seq = 1").fetchall()[0][0]
    totals = Counter({"tickets": tickets, "offers": count, "input bytes": _size(workspace / "inputs")})
    totals.update(_task_totals(next(events.glob("local-*"))))
    return totals


def _task_totals(log: Path) -> Counter[str]:
    totals: Counter[str] = Counter()
    with log.open(encoding="utf-8") as lines:
        for line in lines:
            if line.startswith('{"Event":"SparkListenerTaskEnd"'):
                task = json.loads(line).get("Task Metrics")
                if task:
                    totals[CPU] += task["Executor CPU Time"] / 1e9
                    totals["shuffle bytes"] += task["Shuffle Write Metrics"]["Shuffle Bytes Written"]
                    totals["table bytes"] += task["Output Metrics"]["Bytes Written"]
                    totals["bytes to the driver"] += task["Result Size"]
    return totals


def _size(folder: Path) -> int:
    return sum(path.stat().st_size for path in folder.rglob("*.parquet"))


@click.command(help=__doc__)
@click.option("--tickets", type=int, nargs=2, default=(36_000, 360_000), show_default=True, help="Two sizes.")
def main(tickets: tuple[int, int]) -> None:
    if tickets[0] >= tickets[1]:
        raise click.BadParameter("give the smaller size first", param_hint="--tickets")
    with tempfile.TemporaryDirectory() as folder:
        small, large = (measure(Path(folder, str(size)), size) for size in tickets)
    more_offers = large["offers"] - small["offers"]
    click.echo(
        f"| | Small | Large | For each further offer | For {OFFERS_A_DAY:,} offers |\n|---|--:|--:|--:|--:|"
    )
    for name in large:
        each = (large[name] - small[name]) / more_offers
        click.echo(
            f"| {name} | {small[name]:,.0f} | {large[name]:,.0f} | {each:.3g} | {each * OFFERS_A_DAY:.2g} |"
        )
    click.echo(
        f"\nAn estimate: {(large[CPU] - small[CPU]) / more_offers * OFFERS_A_DAY / 3600:,.0f} core-hours a day."
    )


if __name__ == "__main__":
    main()
