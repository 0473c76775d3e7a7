"""The price index (ours): least squares of ln(price) on item and period in each window, and a mean splice."""

import itertools
import math
from collections.abc import Iterator, Mapping
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

INDEX = ("series", "dated_by", "period")
SCHEMA = pa.schema(
    [
        *((name, pa.string()) for name in INDEX),
        ("period_start", pa.date32()),
        ("items", pa.int64()),
        ("fares", pa.int64()),
        ("ln_level", pa.float64()),
        ("is_new_base", pa.bool_()),
        ("ln_change", pa.float64()),
        ("standard_error", pa.float64()),
    ]
)


class Rise(NamedTuple):
    """The effect of a window's last period less that of an earlier one."""

    ln_ratio: float
    standard_error: float | None


def fit(sums: Mapping[str, Any]) -> dict[int, Rise]:
    """For one row of `price_index_sums`: the rise since each linked period, by that period's age."""
    if not sums["repeat_cells"]:
        return {}
    deviations = np.array(sums["deviations"])
    size = len(deviations)
    links = np.zeros((size, size))
    links[np.triu_indices(size, 1)] = sums["links"]
    links += links.T
    normal = np.diag(links.sum(axis=1)) - links

    # Effects are known only within a chain of periods, so each chain's youngest is held at zero.
    youngest = _youngest_linked(links)
    free = np.flatnonzero(youngest != np.arange(size))
    inverse = np.linalg.inv(normal[np.ix_(free, free)])
    effects = inverse @ deviations[free]
    squared_error = max(sums["squares"] - effects @ deviations[free], 0)
    freedom = sums["repeat_cells"] - len(free)
    return {
        int(age): Rise(-float(effect), math.sqrt(spread * squared_error / freedom) if freedom else None)
        for age, effect, spread in zip(free, effects, inverse.diagonal(), strict=True)
        if youngest[age] == 0
    }


def _youngest_linked(links: np.ndarray) -> np.ndarray:
    """For each age, the lowest that a chain of shared items reaches, which may be itself."""
    reaches = (links > 0) | np.eye(len(links), dtype=bool)
    for _ in range(len(links).bit_length()):
        reaches = reaches @ reaches
    return reaches.argmax(axis=1)


def _spliced(periods: Iterator[dict[str, Any]]) -> Iterator[dict[str, Any]]:
    """One index's periods in order, each at the mean of the levels that its linked periods imply."""
    levels: dict[int, float] = {}
    for sums in periods:
        number, rises = sums["period_number"], fit(sums)
        implied = [levels[number - age] + rise.ln_ratio for age, rise in rises.items()]
        row: dict[str, Any] = {name: sums.get(name) for name in SCHEMA.names}
        row |= {"ln_level": math.fsum(implied) / (len(implied) or 1), "is_new_base": not rises}
        before = next(reversed(levels), number)
        if last := rises.get(number - before):
            row |= {"ln_change": row["ln_level"] - levels[before], "standard_error": last.standard_error}
        levels[number] = row["ln_level"]
        yield row


def fit_table(sums: pa.Table) -> pa.Table:
    """The table `price_index_fits`, from `price_index_sums`."""
    ordered = sums.sort_by([(name, "ascending") for name in (*INDEX, "period_number")])
    rows = (row for batch in ordered.to_batches(max_chunksize=1000) for row in batch.to_pylist())
    indices = itertools.groupby(rows, itemgetter(*INDEX))
    return pa.Table.from_pylist([row for _, periods in indices for row in _spliced(periods)], SCHEMA)
