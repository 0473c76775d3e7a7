"""Time `fareindex run` on synthetic days of tickets, as ratios to baselines measured in the same run."""

import datetime as dt
import multiprocessing
import re
import shutil
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import click

from benchmarks.market import write_day
from benchmarks.timing import Cost, timed, trivial_builds
from fareindex import sql
from fareindex.workspace import Workspace, results

FLIGHT_DATE = dt.date(2025, 6, 11)
DAY = dt.timedelta(days=1)
SEED = 1
COPY = """
import duckdb
with duckdb.connect('baseline.duckdb') as database:
    for name in ('tickets', 'offers'):
        database.execute(f"create table {name} as select * from '{name}/*.parquet'")
"""
SCAN = """
import duckdb
for name in ('tickets', 'offers'):
    duckdb.sql(f"select max(hash(columns(*))) from '{name}/*.parquet'").fetchall()
"""
MODEL_LINE = re.compile(r"(?:OK created \w+ \w+ model \w+\.|PASS )(\w+) .* in ([\d.]+)s")


def generate(folder: Path, days: list[dt.date], tickets: int) -> Path:
    """In another process, so that this one stays small: a child's peak memory starts from its parent's."""
    if not folder.exists():
        draft = folder.with_suffix(".draft")
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as pool:
            for day in days:
                pool.submit(write_day, draft, day, tickets, SEED).result()
        draft.rename(folder)
    return folder


def run(folder: Path, workspace: Path, as_of: dt.date, **variables: str) -> Cost:
    return timed(
        "-m", "fareindex", "run", folder, "--workspace", workspace, "--as-of", as_of, cwd=None, **variables
    )


def show(label: str, cost: Cost, against: Cost | None = None, target: str = "") -> None:
    ratio = f"{cost.seconds / against.seconds:.2f}" if against else ""
    click.echo(
        f"{label:<44}{cost.seconds:8.1f}{cost.cpu_seconds:8.1f}{cost.peak_gib:7.1f}{ratio:>7}  {target}"
    )


def one_day(folder: Path, workspace: Path, tickets: int) -> Cost:
    baseline = timed("-c", COPY, cwd=folder)
    (folder / "baseline.duckdb").unlink()
    show(f"{tickets:,} tickets: baseline copy", baseline)
    show("  bare scan", timed("-c", SCAN, cwd=folder), baseline)
    cost = run(folder, workspace, FLIGHT_DATE + DAY)
    show("  fareindex run", cost, baseline, "to the baseline")
    return cost


def show_steps(workspace: Path, cost: Cost) -> None:
    log = (Workspace.open(workspace).scratch / "duckdb/logs/dbt.log").read_text()
    steps = sorted(((float(seconds), name) for name, seconds in MODEL_LINE.findall(log)), reverse=True)
    slow = [step for step in steps if step[0] >= cost.seconds / 100]
    rest = (sum(seconds for seconds, _ in steps[len(slow) :]), f"{len(steps) - len(slow)} other nodes")
    outside = (cost.seconds - sum(seconds for seconds, _ in steps), "load, parse, seeds and saving")
    for seconds, name in (*slow, rest, outside):
        click.echo(f"    {name:<40}{seconds:8.1f}")


def checksums(workspace: Path) -> dict[str, list[tuple[int, int]]]:
    built = results.require(Workspace.open(workspace))
    return {
        name: sql.connect().sql(f"select count(*), sum(hash(t)) from ({built.query(name)}) as t").fetchall()
        for name in built.tables
    }


def new_day(data: Path, scratch: Path, history: int, tickets: int) -> Cost:
    days = [FLIGHT_DATE - back * DAY for back in range(history, 0, -1)]
    workspace = scratch / f"history-{history}"
    run(generate(data / f"{tickets}x{history}", days, tickets), workspace, FLIGHT_DATE)
    return run(generate(data / str(tickets), [FLIGHT_DATE], tickets), workspace, FLIGHT_DATE + DAY)


@click.command(help=__doc__)
@click.option("--tickets", default=3_600_000, show_default=True, help="Tickets in the large day.")
@click.option("--history-tickets", default=10_000, show_default=True, help="Tickets a day in the histories.")
@click.option(
    "--data",
    type=click.Path(path_type=Path, resolve_path=True),
    default="workspaces/bench",
    show_default=True,
    help="Where the generated input is kept between runs.",
)
def main(tickets: int, history_tickets: int, data: Path) -> None:
    small, large = (generate(data / str(size), [FLIGHT_DATE], size) for size in (tickets // 10, tickets))
    click.echo(f"{'':<44}{'wall s':>8}{'CPU s':>8}{'GiB':>7}{'ratio':>7}")
    with tempfile.TemporaryDirectory(dir=data) as name:
        scratch = Path(name)
        tenth, whole = (
            one_day(small, scratch / "small", tickets // 10),
            one_day(large, scratch / "large", tickets),
        )
        show_steps(scratch / "large", whole)
        show("ten times the data", whole, tenth, "to a tenth")

        trivial = trivial_builds(scratch / "trivial")[-1]
        show("dbt build of one trivial model", trivial)
        show("  a run with nothing new", run(large, scratch / "large", FLIGHT_DATE + DAY), trivial, "to that")

        limited = run(large, scratch / "limited", FLIGHT_DATE + DAY, FAREINDEX_MEMORY_LIMIT="2GiB")
        show("with a 2 GiB memory limit", limited, whole, "to the default")
        if checksums(scratch / "limited") != checksums(scratch / "large"):
            raise click.ClickException("The results differ under the memory limit.")
        click.echo("  every public table is the same")
        for workspace in ("small", "large", "limited"):
            shutil.rmtree(scratch / workspace)

        short, long = (new_day(data, scratch, history, history_tickets) for history in (35, 120))
        show(f"a new day of {history_tickets:,} on 35 days", short)
        show("  on 120 days", long, short, "to that")


if __name__ == "__main__":
    main()
