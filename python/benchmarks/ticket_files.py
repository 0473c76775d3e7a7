"""Time `fareindex load` on synthetic HOT and AIR files, at a tenth of the size and at the whole.

Run it from the checkout: `PYTHONPATH=python python -m benchmarks.ticket_files`.
"""

import datetime as dt
import itertools
import random
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

import click

from benchmarks.ticket_writers import Record, air_text, hot_lines
from benchmarks.timing import Cost, timed

DAY = dt.datetime(2025, 3, 3)
AIRPORTS = ("LHR", "JFK", "FRA", "SIN", "MAD", "ORD", "HND", "AMS", "LAX", "BKK")


def records(count: int) -> Iterator[Record]:
    """Tickets of one to six flights, 2.2 on average, with no stated cabin.

    One in fifty is then voided, and one in a thousand is unreadable, which takes the slower way of storing.
    """
    rng = random.Random(1)
    rows: Record = []
    for number in range(count):
        if number % 50 == 49:
            yield [rows[0] | {"transaction": "void"}]
            continue
        stops = rng.sample(AIRPORTS, 1 + rng.choices(range(1, 7), (30, 45, 5, 15, 3, 2))[0])
        start = DAY + dt.timedelta(minutes=5 * rng.randrange(30_000))
        whole = {
            "ticket_id": str(1_250_000_000_000 + 2 * number),
            "issue_date": DAY.date(),
            "received_date": DAY.date(),
            "transaction": "sale",
            "price": rng.randrange(3_000, 300_000) / 100,
            "currency": rng.choice(("GBP", "EUR")),
            "carrier": "B?" if number % 1000 == 500 else "BA",
            "cabin": None,
            "booking_class": rng.choice("YBHKMLJW"),
        }
        rows = [
            whole | {"origin": origin, "destination": to, "departure_local": start + dt.timedelta(days=n)}
            for n, (origin, to) in enumerate(itertools.pairwise(stops))
        ]
        yield rows


def write_hot(folder: Path, tickets: int) -> None:
    with (folder / "tickets.hot").open("w", encoding="ascii") as file:
        file.writelines(hot_lines(records(tickets)))


def write_air(folder: Path, files: int) -> None:
    for number, rows in enumerate(records(files)):
        (folder / f"AIR_{number:07}.txt").write_bytes(air_text(rows).encode())


def shown(name: str, cost: Cost) -> str:
    return f"{name:<36}{cost.seconds:>8.1f} s{cost.cpu_seconds:>8.1f} CPU s{cost.peak_gib:>7.2f} GiB"


@click.command(help=__doc__)
@click.option("--hot-tickets", default=1_000_000, show_default=True)
@click.option("--air-files", default=50_000, show_default=True)
def main(hot_tickets: int, air_files: int) -> None:
    for name, write, size in (
        ("tickets of HOT", write_hot, hot_tickets),
        ("AIR files", write_air, air_files),
    ):
        if not size:
            continue
        with tempfile.TemporaryDirectory() as scratch:
            folder, costs = Path(scratch, "input"), []
            for count in (size // 10, size):
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                write(folder, count)
                command = ("-m", "fareindex", "load", folder, "--workspace", Path(scratch, str(count)))
                costs.append(timed(*command))
                click.echo(shown(f"{count:,} {name}", costs[-1]))
            click.echo(shown("  the same again", timed(*command)))
            click.echo(
                f"  ten times the input takes {costs[1].cpu_seconds / costs[0].cpu_seconds:.1f} times the CPU"
            )


if __name__ == "__main__":
    main()
