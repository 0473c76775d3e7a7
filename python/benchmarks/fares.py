"""Time `fareindex run` on synthetic feeds, as ratios to baselines that are measured in the same run.

Each figure is a whole command, from start to exit, and the least of several tries. The tries are taken in
rounds, so that a slow spell falls on both sides of a ratio. Run it from the checkout:
`PYTHONPATH=python python -m benchmarks.fares`.
"""

import datetime as dt
import re
import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import click

from benchmarks.histories import FIRST_SALE_DATE, FLIGHT_DATE, Store, run, size
from benchmarks.market import DAY
from benchmarks.timing import Cost, timed, trivial_builds
from fareindex import sql
from fareindex.synthetic.reference import SEEDS
from fareindex.workspace import Workspace, results

# A feed this small costs only what every build costs.
TINY = 300
WORLD_DAY = 3_600_000
STORE_PLAINLY = """
import duckdb, sys
with duckdb.connect(sys.argv[1]) as database:
    for name in ('tickets', 'offers'):
        database.execute(f"create table {name} as select * from '{name}/*.parquet'")
"""
NODE_LINE = re.compile(r"(?:OK created \w+ \w+ model \w+\.|PASS )(\w+) .* in ([\d.]+)s")
GIB = 2**30
CONFORMANCE = Path(__file__).resolve().parents[3] / "shared" / "conformance" / "input"
CONFORMANCE_AS_OF = dt.date(2021, 4, 9)


class Ratio(NamedTuple):
    label: str
    measured: float
    against: float


@dataclass
class Bench:
    store: Store
    scale: float
    days: int
    long_days: int
    shows_steps: bool
    round: int = 0
    tried: dict[object, list[Cost]] = field(default_factory=dict)
    notes: dict[str, str] = field(default_factory=dict)
    peak_gib: float = 0

    def tickets(self, full_size: int) -> int:
        return max(TINY, round(full_size * self.scale))

    def build(
        self, label: str, workspace: Path, as_of: dt.date, *arguments: object, **variables: str
    ) -> Cost:
        for log in workspace.glob("scratch/**/dbt.log"):
            log.unlink()
        cost = show(label, run(workspace, as_of, arguments, **variables))
        self.peak_gib = max(self.peak_gib, cost.peak_gib)
        if self.shows_steps:
            show_steps(workspace, cost)
        return cost

    def least(self, what: object, measure: Callable[[], Cost]) -> Cost:
        """Measures once in each round. Whatever else a machine does can only add time."""
        costs = self.tried.setdefault(what, [])
        if len(costs) <= self.round:
            costs.append(measure())
        return Cost(*map(min, zip(*costs, strict=True)))

    def next_day(self, tickets: int, days: int, label: str = "", *options: object) -> Cost:
        """The daily job on a history: one more day's files, and an as-of date one day later."""
        day = self.store.sold_days(tickets, days + 1)[-1]
        workspace = self.store.history(tickets, days)
        before = disk_use(workspace)
        name = f"A sold day of {tickets:,} on {days} days"
        cost = self.build(label or name, workspace, FIRST_SALE_DATE + (days + 1) * DAY, day, *options)
        if not label and tickets > TINY:
            after = disk_use(workspace)
            growth = ", ".join(f"{part} {(after[part] - before[part]) / 2**20:+,.0f} MiB" for part in after)
            self.notes[name] = (
                f"{name}: {growth}. The warehouse is then {after['warehouse'] / GIB:.2f} GiB, "
                f"{after['warehouse'] / after['inputs']:.2f} times the inputs."
            )
        return cost

    def usual_day(self, tickets: int, days: int) -> Cost:
        return self.least((tickets, days), lambda: self.next_day(tickets, days))

    @cached_property
    def first_build(self) -> tuple[Path, Cost]:
        """It is long, so it is tried once."""
        tickets, workspace = self.tickets(WORLD_DAY), self.store.scratch("first")
        label = f"A first build of one flight date of {tickets:,}"
        return workspace, self.build(label, workspace, FLIGHT_DATE + DAY, self.store.flight_date(tickets))

    @property
    def trivial(self) -> Cost:
        label = "A dbt build of one trivial model"
        return self.least(label, lambda: show(label, trivial_builds(self.store.scratch("trivial"))[-1]))

    def stored_plainly(self, folder: Path) -> Cost:
        def once() -> Cost:
            database = self.store.scratch("baseline")
            return show("  storing its files plainly", timed("-c", STORE_PLAINLY, database, cwd=folder))

        return self.least(folder, once)


def sold_day(bench: Bench, full_size: int = 300_000) -> Ratio:
    tickets = bench.tickets(full_size)
    day = bench.usual_day(tickets, bench.days)
    baseline = bench.stored_plainly(bench.store.sold_days(tickets, bench.days + 1)[-1])
    fixed = bench.usual_day(TINY, bench.days)
    return Ratio(
        f"A sold day of {tickets:,} tickets on {bench.days} such days, less the same on a tiny feed, "
        "to plainly storing that day's files",
        day.cpu_seconds - fixed.cpu_seconds,
        baseline.cpu_seconds,
    )


def long_history(bench: Bench) -> Ratio:
    tickets = bench.tickets(100_000)
    long, short = (bench.usual_day(tickets, days) for days in (bench.long_days, bench.days))
    fixed = bench.usual_day(TINY, bench.days)
    return Ratio(
        f"The same on {bench.long_days} days, to that on {bench.days} (at {tickets:,} a day)",
        long.cpu_seconds - fixed.cpu_seconds,
        short.cpu_seconds - fixed.cpu_seconds,
    )


def first_build(bench: Bench) -> Ratio:
    tickets = bench.tickets(WORLD_DAY)
    _, cost = bench.first_build
    return Ratio(
        f"A first build of one flight date of {tickets:,}, to plainly storing its files, in wall time",
        cost.seconds,
        bench.stored_plainly(bench.store.flight_date(tickets)).seconds,
    )


def small_day(bench: Bench) -> Ratio:
    tickets = bench.tickets(10_000)
    day = bench.usual_day(tickets, bench.days)
    return Ratio(
        f"A day of {tickets:,} tickets, to a trivial `dbt build`", day.cpu_seconds, bench.trivial.cpu_seconds
    )


def first_run(bench: Bench) -> Ratio | None:
    """As for any user's second workspace, dbt has parsed the project before."""
    if not CONFORMANCE.is_dir():
        bench.notes["first run"] = f"The row first-run is left out, since there is no {CONFORMANCE}."
        return None

    def once() -> Cost:
        options = ("--vars", "{volume_threshold_scale: 0.0009}")
        workspace = bench.store.scratch("conformance")
        return bench.build(
            "A first run of the conformance input", workspace, CONFORMANCE_AS_OF, CONFORMANCE, *options
        )

    if not bench.round:
        once()
    return Ratio(
        "A first run of the conformance input in a new workspace, to a trivial `dbt build`",
        bench.least(CONFORMANCE, once).cpu_seconds,
        bench.trivial.cpu_seconds,
    )


def new_carrier(bench: Bench) -> Ratio:
    tickets = bench.tickets(100_000)
    usual = bench.usual_day(tickets, bench.days)
    seeds = bench.store.scratch("seeds")
    seeds.mkdir()
    with Path(shutil.copy(SEEDS / "carriers.csv", seeds)).open("a", encoding="utf-8") as carriers:
        carriers.write(f"0Z,Synthetic Air,{FIRST_SALE_DATE + (bench.days + 30) * DAY},\n")
    changed = bench.least(
        seeds, lambda: bench.next_day(tickets, bench.days, "  with a carrier added", "--seeds", seeds)
    )
    return Ratio(
        f"The day on which a carrier is added with a future `valid_from`, to a usual day (at {tickets:,})",
        changed.cpu_seconds,
        usual.cpu_seconds,
    )


def memory_limit(bench: Bench) -> None:
    if bench.round:
        return
    unlimited, _ = bench.first_build
    folder, limited = bench.store.flight_date(bench.tickets(WORLD_DAY)), bench.store.scratch("limited")
    bench.build(
        "  with a 2 GiB memory limit", limited, FLIGHT_DATE + DAY, folder, FAREINDEX_MEMORY_LIMIT="2GiB"
    )
    if checksums(limited) != checksums(unlimited):
        raise click.ClickException("The results differ under the memory limit.")
    bench.notes["limit"] = "Under a 2 GiB memory limit, every public table of the first build is the same."


def million(bench: Bench) -> Ratio:
    return sold_day(bench, 1_000_000)


ROWS: dict[str, Callable[[Bench], Ratio | None]] = {
    "sold-day": sold_day,
    "long-history": long_history,
    "first-build": first_build,
    "small-day": small_day,
    "first-run": first_run,
    "new-carrier": new_carrier,
    "memory-limit": memory_limit,
    "million": million,
}


def disk_use(folder: Path) -> dict[str, int]:
    workspace = Workspace.open(folder)
    latest = results.require(workspace).folder
    return {"inputs": size(workspace.inputs), "warehouse": size(workspace.database), "results": size(latest)}


def checksums(workspace: Path) -> dict[str, list[tuple[int, int]]]:
    built = results.require(Workspace.open(workspace))
    return {
        name: sql.connect().sql(f"select count(*), sum(hash(t)) from ({built.query(name)}) as t").fetchall()
        for name in built.tables
    }


def show(label: str, cost: Cost) -> Cost:
    click.echo(f"{label:<52}{cost.seconds:7.1f} s{cost.cpu_seconds:7.1f} CPU s{cost.peak_gib:5.1f} GiB")
    return cost


def show_steps(workspace: Path, cost: Cost) -> None:
    log = "".join(path.read_text(encoding="utf-8") for path in workspace.glob("scratch/**/dbt.log"))
    steps = sorted(((float(seconds), name) for name, seconds in NODE_LINE.findall(log)), reverse=True)
    slow = [step for step in steps if step[0] >= cost.seconds / 100]
    rest = (sum(seconds for seconds, _ in steps[len(slow) :]), f"{len(steps) - len(slow)} other nodes")
    outside = (cost.seconds - sum(seconds for seconds, _ in steps), "load, parse, seeds and saving")
    for seconds, name in (*slow, rest, outside):
        click.echo(f"    {name:<48}{seconds:7.1f} s")


@click.command(help=__doc__)
@click.option(
    "--row",
    "rows",
    type=click.Choice(list(ROWS)),
    multiple=True,
    default=[row for row in ROWS if row != "million"],
    help="Measure only this; it may be repeated. The default is all but million, a million tickets a day.",
)
@click.option("--scale", default=1.0, show_default=True, help="Multiplies every number of tickets.")
@click.option("--days", default=35, show_default=True, help="Days of sale in a history.")
@click.option("--long-days", default=120, show_default=True, help="Days of sale in the long history.")
@click.option("--tries", type=click.IntRange(1), default=3, show_default=True, help="Tries of each timing.")
@click.option("--steps", is_flag=True, help="List the slowest steps of each build.")
@click.option(
    "--data",
    type=click.Path(path_type=Path, resolve_path=True),
    default="workspaces/bench",
    show_default=True,
    help="Where generated feeds and built histories are kept between runs.",
)
def main(
    rows: tuple[str, ...], scale: float, days: int, long_days: int, tries: int, steps: bool, data: Path
) -> None:
    bench = Bench(Store(data), scale, days, long_days, steps)
    for number in range(tries):
        bench.round = number
        ratios = [ratio for name, measure in ROWS.items() if name in rows and (ratio := measure(bench))]
    click.echo("\n| In CPU seconds unless stated | Seconds | Against | Ratio |\n|---|--:|--:|--:|")
    for label, measured, against in ratios:
        shown = f"{measured / against:.2f}" if min(measured, against) > 0 else "too small to measure"
        click.echo(f"| {label} | {measured:.1f} | {against:.1f} | {shown} |")
    click.echo(f"\nThe peak memory of these builds is {bench.peak_gib:.1f} GiB.")
    click.echo("\n".join(bench.notes.values()))


if __name__ == "__main__":
    main()
