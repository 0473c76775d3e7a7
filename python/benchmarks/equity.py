"""Time `fareindex xal` on synthetic data, as ratios to a `dbt build` of one trivial model.

Run it from the checkout: `PYTHONPATH=python python -m benchmarks.equity`.
"""

import tempfile
from datetime import date
from pathlib import Path

import click
import numpy as np
import pandas as pd

from benchmarks.timing import Cost, timed, trivial_builds
from fareindex.synthetic.stocks import SEED, draw_prices, draw_trades, trading_days

STOCKS = 20
TRADES = 1_000_000
LAST_DATE = date(2024, 10, 25)
TARGET = 3


def write_input(folder: Path, first: date, trades: int) -> None:
    """A screened universe, in which every stock splits once, and perhaps a last day of trades."""
    random = np.random.default_rng(SEED)
    tickers = [f"SYN{number:02}" for number in range(STOCKS)]
    days = trading_days(first, LAST_DATE)
    prices = draw_prices(random, dict.fromkeys(tickers, 500.0), days).assign(volume=1_000_000)
    splits = pd.DataFrame({"ex_date": random.choice(days[1:], STOCKS), "ticker": tickers})
    is_split = prices["date"] >= prices["ticker"].map(splits.set_index("ticker")["ex_date"])
    prices.loc[is_split, ["open", "close"]] /= 2
    tables = {
        "prices": prices.round({"open": 2, "close": 2}),
        "actions": splits.assign(action="split", ratio=2),
        "universe": pd.DataFrame({"ticker": tickers, "exchange": "NYSE", "shares_outstanding": 10**9}),
    }
    if trades:
        tables["trades"] = draw_trades(random, prices.tail(STOCKS), trades)
    folder.mkdir()
    for name, table in tables.items():
        table.to_csv(folder / f"{name}.csv", index=False)


def index_builds(folder: Path, base_date: str) -> list[Cost]:
    """The first run loads and parses too. Another base level makes the later one compute everything again."""
    command = (
        "-m",
        "fareindex",
        "xal",
        folder,
        "-w",
        folder.with_suffix(".workspace"),
        "--base-date",
        base_date,
    )
    return [timed(*command, "--base-level", level) for level in ("200", "100")]


@click.command(help=__doc__)
def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        write_input(root / "years", date(1994, 4, 1), trades=0)
        write_input(root / "trades", date(2024, 4, 1), trades=TRADES)
        baselines = trivial_builds(root / "trivial")
        cases = {
            "one trivial model": baselines,
            f"30 years of {STOCKS} stocks": index_builds(root / "years", "1994-10-21"),
            f"{TRADES:,} trades": index_builds(root / "trades", "2024-10-18"),
        }
    click.echo(f"{'':<24}{'build':<7}{'wall s':>8}{'ratio':>7}{'CPU s':>8}{'ratio':>7}   target {TARGET}")
    for case, builds in cases.items():
        for label, seconds, baseline in zip(("first", "later"), builds, baselines, strict=True):
            figures = "".join(
                f"{own:8.1f}{own / base:7.2f}" for own, base in zip(seconds[:2], baseline[:2], strict=True)
            )
            click.echo(f"{case:<24}{label:<7}{figures}")


if __name__ == "__main__":
    main()
