"""Score the weekly price index by flight date on synthetic fares whose true index is known.

It needs the folder `shared` beside the checkout, whose script makes the fares. Run it from the checkout:
`PYTHONPATH=python python -m benchmarks.known_truth`.
"""

import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np
import pandas as pd

import fareindex
from benchmarks.timing import timed
from fareindex.workspace import seeds

SCRIPT = Path(__file__).resolve().parents[3] / "shared/cases/price-index/known_truth.py"
PLANS = ("short", "long", "weekly", "fixed-leads")
# After every plan's last search.
AS_OF = "2024-07-01"
NORMAL_95 = 1.96


class Score(NamedTuple):
    # The change in ln(index) from its first whole week to its last, less the true change.
    drift: float
    # The changes from one whole week to the next, and how many have the truth in their 95% interval.
    changes: int
    covered: int


def generate(folder: Path, plan: str, seed: int) -> tuple[pd.DataFrame, pd.Series]:
    """The fares, and the true ln(level) of each flight date."""
    subprocess.run([sys.executable, SCRIPT, folder, plan, str(seed)], check=True)
    truth = pd.read_csv(folder / "truth.csv", parse_dates=["flight_date"], index_col="flight_date")
    return pd.read_csv(folder / "fares.csv", parse_dates=["search_date", "departure_date"]), truth.ln_level


def score(weeks: pd.DataFrame, truth: pd.Series) -> Score:
    """`weeks` has one series' rows of price_indices, by week of flight."""
    whole = weeks[~weeks.is_partial].set_index("period_start").sort_index()
    true_weeks = truth.resample("W-MON", closed="left", label="left").mean()
    misses = np.log(whole.value) - true_weeks[whole.index]
    covered = (misses.diff().abs() <= NORMAL_95 * whole.standard_error).iloc[1:]
    return Score(misses.iloc[-1] - misses.iloc[0], len(covered), int(covered.sum()))


def scores(folder: Path, plan: str, count: int) -> list[Score]:
    """One build serves every seed: each seed's fares get a carrier, and each carrier a market."""
    carriers = [row["carrier_code"] for row in seeds.rows("carriers", None) if row["carrier_code"].isalpha()]
    workspace, truths = ("--workspace", folder / "workspace"), {}
    for seed, carrier in enumerate(list(dict.fromkeys(carriers))[:count], 1):
        fares, truths[f"SEED{seed}"] = generate(folder / "made", plan, seed)
        fares.assign(carrier=carrier).to_csv(folder / f"fares{seed}.csv", index=False)
        market = ("--side-a", "*", "--carriers", carrier, "--min-lead-days", 1, "--max-lead-days", 180)
        timed("-m", "fareindex", "market", "add", f"SEED{seed}", *market, *workspace)
    timed("-m", "fareindex", "run", *folder.glob("fares*.csv"), "--as-of", AS_OF, *workspace)
    weeks = fareindex.open_workspace(workspace[1]).table("price_indices", dated_by="flight", period="week")
    return [score(weeks[weeks.series == series], truth) for series, truth in truths.items()]


@click.command(help=__doc__)
@click.option(
    "--seeds", "count", type=click.IntRange(1, 200), default=5, help="Use the seeds from 1 to this."
)
def main(count: int) -> None:
    if not SCRIPT.exists():
        raise click.ClickException(f"This needs {SCRIPT}.")
    click.echo(f"{'plan':<12}{'mean drift':>12}{'worst':>8}{'changes':>9}{'covered':>9}   drift by seed")
    everything = []
    for plan in PLANS:
        with tempfile.TemporaryDirectory() as folder:
            found = scores(Path(folder), plan, count)
        click.echo(f"{_line(plan, found)}   {' '.join(f'{each.drift:+.1%}' for each in found)}")
        everything += found
    click.echo(_line("all", everything))


def _line(name: str, found: list[Score]) -> str:
    drifts, changes = [abs(each.drift) for each in found], sum(each.changes for each in found)
    covered = sum(each.covered for each in found) / changes
    return f"{name:<12}{np.mean(drifts):>12.1%}{max(drifts):>8.1%}{changes:>9}{covered:>9.1%}"


if __name__ == "__main__":
    main()
