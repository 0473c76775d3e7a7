"""The models against a plain day-by-day loop, on a seeded market crowded with corporate actions."""

import random
from datetime import date

import pytest

from equity.share_data import ACTIONS, levels, rows, write
from fareindex.equity.run import run
from fareindex.synthetic.stocks import trading_days

REFERENCE_DATES = ["2013-10-18", "2014-01-17", "2014-04-17", "2014-07-18", "2014-10-17"]
UNLISTED_QUARTER = "2014-07-18"


class Market:
    """Draws each day's actions and closes, and keeps the index the obvious way as it goes."""

    def __init__(self, seed):
        self.random = random.Random(seed)
        self.price = {f"S{number}": self.random.uniform(20, 80) for number in range(40)}
        self.shares, self.level, self.divisor, self.levels = {}, 200, None, {}
        self.files = {
            "prices": ["date,ticker,close"],
            "constituents": ["reference_date,ticker"],
            "actions": [ACTIONS],
        }
        self.closed = set()
        for day in trading_days(REFERENCE_DATES[0], "2014-12-31").strftime("%Y-%m-%d"):
            if self.shares:
                self.open(day)
            self.close(day)

    def value(self):
        return sum(shares * self.price[ticker] for ticker, shares in self.shares.items())

    def happens(self, chance):
        return self.random.random() < chance

    def note(self, *fields):
        self.files["actions"].append(",".join(map(str, [*fields, "", "", ""][:6])))

    def open(self, day):
        value = self.value()
        for ticker in self.price:
            self.adjust(day, ticker)
        leavers = [ticker for ticker in self.shares if self.happens(0.008)] if len(self.shares) > 5 else []
        outsiders = sorted(self.closed - self.shares.keys())
        entrants, gain = [], 0
        for ticker in leavers:
            amount = self.price[ticker] * self.random.uniform(0, 1.2) if self.happens(0.5) else ""
            other = outsiders.pop(self.random.randrange(len(outsiders))) if self.happens(0.7) else ""
            self.note(day, ticker, "replacement" if other else "removal", "", amount, other)
            shares = self.shares.pop(ticker)
            gain += shares * (amount - self.price[ticker]) if amount else 0
            entrants += [other] if other else []
        average = self.value() / len(self.shares)
        self.shares |= {ticker: average / self.price[ticker] for ticker in entrants}
        self.divisor = self.value() / (self.level * (1 + gain / value))

        for ticker in [
            ticker for ticker in sorted(self.closed) if ticker not in entrants and self.happens(0.003)
        ]:
            self.note(day, ticker, "rename", "", "", f"{ticker}X")
            for table in (self.price, self.shares):
                if ticker in table:
                    table[f"{ticker}X"] = table.pop(ticker)

    def adjust(self, day, ticker):
        for action in ("split", "special_dividend", "spin_off", "rights"):
            if not self.happens(0.03):
                continue
            before, ratio = self.price[ticker], self.random.choice([0.5, 1.5, 2])
            amount = before * self.random.uniform(0.01, 1.5 if action == "rights" else 0.1)
            if action in ("special_dividend", "spin_off"):
                self.note(day, ticker, action, "", amount)
                self.price[ticker] -= amount
                continue
            self.note(day, ticker, action, ratio, amount if action == "rights" else "")
            ex_rights = min(before, (before + ratio * amount) / (1 + ratio))
            self.price[ticker] = before / ratio if action == "split" else ex_rights
            if ticker in self.shares:
                self.shares[ticker] *= before / self.price[ticker]

    def close(self, day):
        self.closed = {ticker for ticker in self.price if day in REFERENCE_DATES or self.happens(0.7)}
        for ticker in sorted(self.closed):
            self.price[ticker] *= self.random.uniform(0.97, 1.03)
            self.files["prices"].append(f"{day},{ticker},{self.price[ticker]:.20f}")
        self.level = self.levels[day] = self.value() / self.divisor if self.shares else self.level
        if day in REFERENCE_DATES:
            chosen = list(self.shares)
            if day != UNLISTED_QUARTER:
                chosen = self.random.sample(sorted(self.price), 14)
                self.files["constituents"] += [f"{day},{ticker}" for ticker in chosen]
            self.shares = {ticker: 10_000 / self.price[ticker] for ticker in chosen}


def build(root, files):
    return run(root / "workspace", [write(root / "input", **files)], base_date=date(2013, 10, 18)).results


@pytest.mark.parametrize("seed", [1, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (2, 3))])
def test_levels_equal_a_plain_loop(tmp_path, seed):
    market = Market(seed)
    built = build(tmp_path, market.files)
    assert levels(built) == pytest.approx(market.levels, rel=1e-9)
    assert len(rows(built, "select distinct cause from xal_divisor_changes")) == 6


@pytest.mark.slow
def test_row_order_and_file_split_change_nothing(tmp_path):
    files = Market(4).files
    halves = {}
    for name, (header, *lines) in files.items():
        random.Random(0).shuffle(lines)
        halves |= {f"{name}_1": [header, *lines[::2]], f"{name}_2": [header, *lines[1::2]]}
    whole, split = build(tmp_path / "whole", files), build(tmp_path / "split", halves)
    for table in whole.tables:
        assert rows(whole, f"from {table} order by all") == rows(split, f"from {table} order by all")
