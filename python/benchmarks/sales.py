"""How the cost of sales grows with their rows, on synthetic files in ANAC's layout.

Each case is one `fareindex run` in a new workspace, from the files to the index of one market.
"""

import tempfile
from pathlib import Path

import click
import duckdb

from benchmarks.timing import Cost, timed
from fareindex.sql import literal
from fareindex.workspace import seeds

# About what each of ANAC's files for April and May 2020 has.
MONTH_ROWS = 110_000
CASES = {
    "two months": (2, MONTH_ROWS),
    "ten times their rows": (2, 10 * MONTH_ROWS),
    "ten times as many months": (20, MONTH_ROWS),
    "a year of 400,000 rows a month": (12, 400_000),
}
AIRPORTS = 60


def write_months(folder: Path, months: int, rows: int) -> None:
    """Three airlines sell every pair of the airports, at fares that are spread over a wide range."""
    brazilian = [row["icao_code"] for row in seeds.rows("icao_airports") if row["icao_code"].startswith("SB")]
    folder.mkdir(parents=True)
    with duckdb.connect(config={"threads": 1}) as connection:
        connection.execute("select setseed(0.1)")
        for month in range(months):
            sales = f"""
                select
                    {2020 + month // 12} as ANO, {month % 12 + 1} as MES,
                    ['AZU', 'GLO', 'TAM'][1 + n % 3] as EMPRESA,
                    codes[1 + n // 3 % {AIRPORTS}] as ORIGEM,
                    codes[{AIRPORTS + 1} + n // {3 * AIRPORTS} % {AIRPORTS}] as DESTINO,
                    replace(printf('%.2f', 100 * exp(3 * random())), '.', ',') as TARIFA,
                    1 + floor(8 * random())::integer as ASSENTOS
                from range({rows}) as numbers (n), (select {brazilian} as codes)
            """
            connection.execute(f"copy ({sales}) to {literal(folder / f'{month:02}.csv')} (delimiter ';')")


def measure(folder: Path, months: int, rows: int) -> Cost:
    write_months(folder / "input", months, rows)
    workspace = ("--workspace", folder / "workspace")
    timed("-m", "fareindex", "market", "add", "BRAZIL", "--side-a", "BR", "--currency", "BRL", *workspace)
    return timed("-m", "fareindex", "run", folder / "input", *workspace)


@click.command(help=__doc__)
def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        measure(Path(scratch, "warm"), 1, 100)  # so that no case pays for dbt's first parse
        click.echo(f"{'':32}{'rows':>10}{'seconds':>9}{'CPU s':>7}{'GiB':>6}{'CPU against the first':>23}")
        first = None
        for name, (months, rows) in CASES.items():
            cost = measure(Path(scratch, name), months, rows)
            first = first or cost
            click.echo(
                f"{name:32}{months * rows:>10,}{cost.seconds:>9.1f}{cost.cpu_seconds:>7.1f}"
                f"{cost.peak_gib:>6.1f}{cost.cpu_seconds / first.cpu_seconds:>23.1f}"
            )


if __name__ == "__main__":
    main()
