"""The cross-reference model (§5.1): least squares of ln(offered_usd) on ln(km), flights and lead time."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

# The model `cross_reference_sums` has sum_<a> for each of these, and sum_<a>_<b> for each pair in this order.
PREDICTORS = ("km", "flights", "lead")
RESPONSE = "usd"


class Fit(NamedTuple):
    intercept: float
    per_ln_km: float
    per_flight: float
    per_lead_day: float
    rms_residual: float


def fit(sums: Mapping[str, Any]) -> Fit:
    """The minimum-norm solution for one row of `cross_reference_sums`.

    The sums are exact decimals and are centred as fractions, so a constant column is exactly zero.
    """
    tickets = int(sums["tickets"])

    def mean(a: str) -> Fraction:
        return Fraction(sums[f"sum_{a}"]) / tickets

    def centred(a: str, b: str) -> Fraction:
        product = sums[f"sum_{a}_{b}"] if f"sum_{a}_{b}" in sums else sums[f"sum_{b}_{a}"]
        return Fraction(product) - tickets * mean(a) * mean(b)

    gram = [[centred(a, b) for b in PREDICTORS] for a in PREDICTORS]
    moments = [centred(a, RESPONSE) for a in PREDICTORS]

    # The eigenvalues of X'X are the squares of the singular values of X.
    eigenvalues, vectors = np.linalg.eigh(np.array(gram, dtype=float))
    singular = np.sqrt(eigenvalues.clip(min=0))
    cutoff = max(singular.max() * sums["relative_cutoff"], sums["absolute_cutoff"])
    kept = (singular >= cutoff) & (singular > 0)
    basis = vectors[:, kept]
    slopes = [Fraction(s) for s in basis @ (basis.T @ np.array(moments, dtype=float) / eigenvalues[kept])]

    squared_error = centred(RESPONSE, RESPONSE)
    for slope, moment, row in zip(slopes, moments, gram, strict=True):
        squared_error += slope * (
            sum(other * cell for other, cell in zip(slopes, row, strict=True)) - 2 * moment
        )
    intercept = mean(RESPONSE) - sum(slope * mean(a) for slope, a in zip(slopes, PREDICTORS, strict=True))
    per_ln_km, per_flight, per_lead_day = map(float, slopes)
    rms_residual = math.sqrt(max(float(squared_error), 0) / tickets)
    return Fit(float(intercept), per_ln_km, per_flight, per_lead_day, rms_residual)


def fit_table(rows: Iterable[Mapping[str, Any]]) -> pa.Table:
    """The table `cross_reference_fits`, from the rows of `cross_reference_sums`."""
    schema = pa.schema(
        [
            ("series", pa.string()),
            ("flight_date", pa.date32()),
            *((name, pa.float64()) for name in Fit._fields),
        ]
    )
    return pa.Table.from_pylist([{**sums, **fit(sums)._asdict()} for sums in rows], schema)
