"""The demo's synthetic stock market: invented airlines, prices, corporate actions and a day of trades."""

from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd

from fareindex.build.project import Project

SEED = 1994
BASE_DATE = date(2025, 1, 17)
BASE_LEVEL = 100.0
# The volume screen looks six months back from the base date.
FIRST_DATE = date(2024, 7, 1)
LAST_DATE = date(2025, 6, 30)
TRADES = 5_000

# Ticker: exchange, shares outstanding, first price and daily volume. SYNA to SYNJ pass every screen.
STOCKS = {
    **{f"SYN{letter}": ("NYSE", 2e8, 20.0 + 7 * n, 2e6) for n, letter in enumerate("ABCDEFGHIJ")},
    "SYNADR": ("NYSE", 1e8, 15.0, 4e5),  # an ADR with no surveillance agreement, within the allowance
    "SYNLOW": ("NASDAQ", 2e8, 1.6, 3e6),  # under 3 USD, within the allowance
    "SYNPEN": ("NASDAQ", 1.5e8, 1.1, 3e6),  # under 3 USD too, and the allowance is full
    "SYNOTC": ("OTC", 1e8, 9.0, 5e5),  # fails the listing screen
    "SYNTHN": ("NYSE American", 5e7, 12.0, 1e4),  # fails the volume screen
    "SYNTNY": ("NASDAQ", 3e6, 6.0, 2e5),  # fails the market-value screen
    "SYNNEW": ("NASDAQ", 9e7, 25.0, 1e6),  # joins the universe as a replacement
}
ACTIONS = [
    ("2025-02-12", "SYNA", "dividend", None, 0.2, None),
    ("2025-03-11", "SYNJ", "split", 2, None, None),
    ("2025-03-25", "SYNC", "special_dividend", None, 2.5, None),
    ("2025-04-08", "SYND", "rights", 0.25, 15, None),
    ("2025-05-06", "SYNE", "spin_off", None, 4, None),
    ("2025-05-20", "SYNF", "replacement", None, None, "SYNNEW"),
    ("2025-06-03", "SYNG", "rename", None, None, "SYNGG"),
    ("2025-06-17", "SYNH", "removal", None, None, None),
]


def write_stock_market(folder: Path) -> None:
    """Write prices, universe, actions and trades as CSV files. They are the same every time."""
    random = np.random.default_rng(SEED)
    starts = {ticker: price for ticker, (_, _, price, _) in STOCKS.items()}
    prices = draw_prices(random, starts, trading_days(FIRST_DATE, LAST_DATE))
    usual_volumes = prices["ticker"].map({ticker: volume for ticker, (*_, volume) in STOCKS.items()})
    prices["volume"] = (usual_volumes * random.uniform(0.7, 1.3, len(prices))).astype(int)
    actions = pd.DataFrame(
        ACTIONS, columns=["ex_date", "ticker", "action", "ratio", "amount", "other_ticker"]
    )
    prices = _after_actions(prices, actions).round({"open": 2, "close": 2})
    trades = draw_trades(random, prices[prices["date"] == prices["date"].max()], TRADES)

    folder.mkdir(parents=True, exist_ok=True)
    for name, table in {
        "prices": prices,
        "universe": _universe(),
        "actions": actions,
        "trades": trades,
    }.items():
        table.to_csv(folder / f"{name}.csv", index=False)


def trading_days(first: date, last: date) -> pd.DatetimeIndex:
    calendar = pd.read_csv(Project.built_in().root / "seeds" / "equity" / "xal_nyse_calendar.csv")
    shut = calendar.loc[calendar["closing_hour"].isna(), "date"]
    return pd.bdate_range(first, last).difference(pd.DatetimeIndex(shut))


def draw_prices(
    random: np.random.Generator, starts: dict[str, float], days: pd.DatetimeIndex
) -> pd.DataFrame:
    """Opens and closes that follow one market, each with noise of its own."""
    shape = (len(days), len(starts))
    moves = random.normal(0, 0.011, (len(days), 1)) + random.normal(0, 0.009, shape)
    closes = np.array(list(starts.values())) * np.exp(moves.cumsum(axis=0))
    return pd.DataFrame(
        {
            "date": days.repeat(len(starts)),
            "ticker": np.tile(list(starts), len(days)),
            "open": (closes * np.exp(-0.7 * moves)).ravel(),
            "close": closes.ravel(),
        }
    )


def draw_trades(random: np.random.Generator, day: pd.DataFrame, count: int) -> pd.DataFrame:
    """A session's trades, drifting from each open to its close. One in 500 is cancelled."""
    stocks = day.iloc[random.integers(len(day), size=count)].reset_index(drop=True)
    elapsed = np.sort(random.random(count))
    drift = stocks["open"] + (stocks["close"] - stocks["open"]) * elapsed
    return pd.DataFrame(
        {
            "time": stocks["date"] + pd.to_timedelta(((9.5 + 6.5 * elapsed) * 3.6e6).astype(int), unit="ms"),
            "ticker": stocks["ticker"],
            "price": (drift * random.normal(1, 0.001, count)).round(2),
            "is_cancelled": np.where(random.random(count) < 0.002, "true", "false"),
        }
    )


def _after_actions(prices: pd.DataFrame, actions: pd.DataFrame) -> pd.DataFrame:
    """Unadjusted prices: from each ex-date on, they show what the action did."""
    for action in actions.to_dict("records"):
        is_own = prices["ticker"] == action["ticker"]
        is_after = is_own & (prices["date"] >= action["ex_date"])
        last = prices.loc[is_own & ~is_after, "close"].iloc[-1]
        ratio, amount = action["ratio"], action["amount"]
        match action["action"]:
            case "split":
                prices.loc[is_after, ["open", "close"]] /= ratio
            case "rights":
                prices.loc[is_after, ["open", "close"]] *= (1 + ratio * amount / last) / (1 + ratio)
            case "dividend" | "special_dividend" | "spin_off":
                prices.loc[is_after, ["open", "close"]] *= 1 - amount / last
            case "rename":
                prices.loc[is_after, "ticker"] = action["other_ticker"]
            case _:
                prices = prices[~is_after]
    return prices


def _universe() -> pd.DataFrame:
    stocks = STOCKS | {"SYNGG": STOCKS["SYNG"]}
    universe = pd.DataFrame(
        [(ticker, exchange, int(shares)) for ticker, (exchange, shares, _, _) in stocks.items()],
        columns=["ticker", "exchange", "shares_outstanding"],
    )
    return universe.assign(
        is_adr=universe["ticker"] == "SYNADR",
        valid_from=universe["ticker"].map({new: ex_date for ex_date, *_, new in ACTIONS if new}),
    )
