"""What loading synthetic fares costs, by how they were saved."""

import csv
import datetime as dt
import json
import random
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from benchmarks.timing import Cost, timed

ROUTES = [("LHR", "JFK"), ("AMS", "DUB"), ("SIN", "SYD"), ("GRU", "REC"), ("FRA", "LIS")]
START = dt.date(2025, 1, 1)
Fare = dict[str, str | float]


def searches(count: int, size: int) -> Iterator[list[Fare]]:
    """The fares that each search found, under headers that only their values explain."""
    rng = random.Random(1)
    for number in range(count):
        day, route = START + dt.timedelta(number // len(ROUTES)), ROUTES[number % len(ROUTES)]
        yield [
            {
                "polled": f"{day}T06:{number % 60:02}:17",
                "lane": "-".join(route),
                "fly_on": str(day + dt.timedelta(1 + place % 300)),
                "airline": rng.choice(["BA", "KL", "LH"]),
                "minutes": rng.randint(60, 600),
                "fare_eur": round(rng.uniform(80, 600), 2),
            }
            for place in range(size)
        ]


def as_csv(path: Path, fares: list[Fare]) -> None:
    path.parent.mkdir(exist_ok=True)
    with path.open("w", newline="") as file:
        writer = csv.DictWriter(file, list(fares[0]))
        writer.writeheader()
        writer.writerows(fares)


def loaded(path: Path) -> Cost:
    with tempfile.TemporaryDirectory() as workspace:
        return timed("-m", "fareindex", "load", path, "--workspace", Path(workspace, "w"))


@click.command()
@click.option("--rounds", default=3, show_default=True, help="Tries of each pair; the quickest counts.")
def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for size in (20, 200):
            small = list(searches(1000, size))
            for number, fares in enumerate(small):
                as_csv(folder / f"small{size}/{number}.csv", fares)
            as_csv(folder / "one.csv", [fare for fares in small for fare in fares])
            tries = [(loaded(folder / f"small{size}"), loaded(folder / "one.csv")) for _ in range(rounds)]
            many, one = (min(each.seconds for each in side) for side in zip(*tries, strict=True))
            click.echo(
                f"1,000 files of {size} fares: {many:.1f} s, {many / one:.2f} times one file's {one:.1f} s"
            )
        for count in (1000, 20):
            (folder / f"json{count}").mkdir()
            for number, fares in enumerate(searches(count, 500_000 // count)):
                (folder / f"json{count}/{number}.json").write_text(json.dumps({"results": fares}))
            cost = loaded(folder / f"json{count}")
            click.echo(
                f"500,000 fares in {count:,} JSON files: {cost.seconds:.0f} s, {cost.peak_gib:.2f} GiB"
            )


if __name__ == "__main__":
    main()
