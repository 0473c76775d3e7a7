"""Time a first `fareindex run` on ten times the real Kayak fares, as a ratio to the fares themselves.

It needs the folder `shared` beside the checkout. Run it from the checkout:
`PYTHONPATH=python python -m benchmarks.scraped`.
"""

import datetime as dt
import tempfile
from pathlib import Path

import click
import pandas as pd

import fareindex
from benchmarks.timing import Cost, timed

SCRAPED = Path(__file__).resolve().parents[3] / "shared/real/scraped"
AS_OF = "2023-06-15"
TIMES, TARGET = 10, 11
# The searches span 143 days.
SPAN = dt.timedelta(weeks=21)


def write_copies(folder: Path, copies: int, spans: int) -> None:
    """Each copy of a fare returns a day later, and each span of files lies before the last."""
    folder.mkdir(parents=True)
    for path in sorted((SCRAPED / "kayak").iterdir()):
        fares = pd.read_csv(path, parse_dates=["Depart", "Return"])
        fares = pd.concat(fares.assign(Return=fares.Return + dt.timedelta(n)) for n in range(copies))
        for back in (n * SPAN for n in range(spans)):
            name = f"{dt.date.fromisoformat(path.name[:8]) - back:%Y%m%d}{path.name[8:]}"
            fares.assign(Depart=fares.Depart - back, Return=fares.Return - back).to_csv(
                folder / name, index=False
            )


def first_run(folder: Path, copies: int, spans: int) -> tuple[int, Cost]:
    """How many fares the price index judged, and the cost of loading and building."""
    write_copies(folder / "fares", copies, spans)
    method = ("--mapping", SCRAPED / "kayak.yml", "--seeds", SCRAPED / "kayak-seeds", "--as-of", AS_OF)
    cost = timed("-m", "fareindex", "run", folder / "fares", *method, "--workspace", folder / "workspace")
    counts = fareindex.open_workspace(folder / "workspace").table("fare_counts", dated_by="search")
    return int(counts.fares.sum()), cost


@click.command(help=__doc__)
def main() -> None:
    if not SCRAPED.is_dir():
        raise click.ClickException(f"This needs {SCRAPED}.")
    with tempfile.TemporaryDirectory() as name:
        # The first try may also pay for dbt's parse, which workspaces share.
        baseline = min(
            (first_run(Path(name, each), 1, 1) for each in "ab"), key=lambda run: run[1].cpu_seconds
        )
        cases = {
            "as they are": baseline,
            "more fares a day": first_run(Path(name, "denser"), TIMES, 1),
            "a longer history": first_run(Path(name, "longer"), 1, TIMES),
        }
    click.echo(f"{'':<18}{'fares':>9}{'wall s':>8}{'ratio':>7}{'CPU s':>8}{'ratio':>7}   target {TARGET}")
    for case, (fares, cost) in cases.items():
        ratios = zip(cost[:2], baseline[1][:2], strict=True)
        click.echo(f"{case:<18}{fares:>9,}" + "".join(f"{own:8.1f}{own / base:7.2f}" for own, base in ratios))


if __name__ == "__main__":
    main()
