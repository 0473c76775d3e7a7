"""What `fareindex market` prints, and a market as the command that defines it."""

import shlex
from collections.abc import Iterator
from pathlib import Path

from fareindex.explain.layout import shown, table
from fareindex.workspace.markets import COLUMNS, Market, has_built_in_rates

HEADINGS = ("market", "name", "side a", "side b", "carriers", "cabin", "lead days", "currency")
# Codes that name both a country and a region.
TWO_MEANINGS = {
    "AF": "Afghanistan",
    "AS": "American Samoa",
    "LA": "Laos",
    "ME": "Montenegro",
    "NA": "Namibia",
}


def listed(markets: list[Market]) -> list[str]:
    if not markets:
        return ["There are no markets. `fareindex market add --help` shows how to define one."]
    rows = [
        (
            *(m.market, m.name, _side_a(m), m.side_b, m.carriers or "all", m.cabin),
            *(f"{m.min_lead_days} to {m.max_lead_days}", m.currency),
        )
        for m in markets
    ]
    return table(dict.fromkeys(HEADINGS, ""), rows)


def _side_a(market: Market) -> str:
    return f"only from {market.side_a}" if market.one_direction == "true" else market.side_a


def added(market: Market) -> Iterator[str]:
    yield from listed([market])
    for code in sorted(TWO_MEANINGS.keys() & {*market.side_a.split(), *market.side_b.split()}):
        yield f"{code} is the country {TWO_MEANINGS[code]}. For the region, write region:{code}."
    if not has_built_in_rates(market.currency):
        yield (
            f"The ECB does not quote {market.currency}, so the market has no values without its rates. Give "
            "your own in a file fx.csv with the columns date, source (`other`), currency and usd_per_unit."
        )
    yield f"Saved {market.market}. The next `fareindex run` computes it."


def removed(market: Market, workspace: Path, is_weighted: bool) -> Iterator[str]:
    yield f"Removed {shown(market.market)}. The next `fareindex run` drops its values. To put it back:"
    yield f"  {add_command(market, workspace)}"
    if is_weighted:
        yield "Otherwise take its rows out of market_weights.csv, since `run` refuses weights for no series."


def add_command(market: Market, workspace: Path) -> str:
    """For a POSIX shell. What has its default value is left out."""
    words = ["fareindex", "market", "add", market.market]
    for column in COLUMNS[1:]:
        if (value := getattr(market, column)) != getattr(Market, column):
            words += ["--" + column.replace("_", "-"), *([] if column == "one_direction" else [value])]
    return shown(shlex.join([*words, "--workspace", str(workspace)]))
