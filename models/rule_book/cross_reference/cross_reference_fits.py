"""One row per row of cross_reference_sums: the fitted model of that series and flight date (§5.1).

It is least squares of ln(offered_usd) on ln(km), flights and lead time. It uses the standard library alone,
so the dbt package needs nothing beside dbt, and every machine gives the same bits.
"""

import itertools
import json
import math
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any, NamedTuple

# `cross_reference_sums` has sum_<a> for each of these, and sum_<a>_<b> for each pair in this order.
PREDICTORS = ("km", "flights", "lead")
RESPONSE = "usd"
# Each sweep about doubles the number of correct digits.
SWEEPS = 8


class Fit(NamedTuple):
    intercept: float
    per_ln_km: float
    per_flight: float
    per_lead_day: float
    rms_residual: float


def model(dbt: Any, session: Any) -> Any:
    sums = dbt.ref("fareindex", "cross_reference_sums")
    rows = [dict(zip(sums.columns, row, strict=True)) for row in sums.fetchall()]
    fits = [{"series": r["series"], "flight_date": str(r["flight_date"]), **fit(r)._asdict()} for r in rows]
    types = {"series": "varchar", **dict.fromkeys(Fit._fields, "double"), "flight_date": "date"}
    query = f"select unnest(from_json(?, '{json.dumps([types])}'), recursive := true)"
    return session.sql(query, params=[json.dumps(fits)])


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
    pairs = eigenpairs([[float(cell) for cell in row] for row in gram])
    largest = math.sqrt(max(0, *(value for value, _ in pairs)))
    cutoff = max(largest * sums["relative_cutoff"], sums["absolute_cutoff"])
    kept = [(value, vector) for value, vector in pairs if value > 0 and math.sqrt(value) >= cutoff]
    slopes = [
        Fraction(math.fsum(vector[i] * dot(vector, moments) / value for value, vector in kept))
        for i in range(len(PREDICTORS))
    ]

    squared_error = centred(RESPONSE, RESPONSE)
    for slope, moment, row in zip(slopes, moments, gram, strict=True):
        squared_error += slope * (dot(slopes, row) - 2 * moment)
    intercept = mean(RESPONSE) - dot(slopes, [mean(a) for a in PREDICTORS])
    per_ln_km, per_flight, per_lead_day = map(float, slopes)
    rms_residual = math.sqrt(max(float(squared_error), 0) / tickets)
    return Fit(float(intercept), per_ln_km, per_flight, per_lead_day, rms_residual)


def dot(left: Sequence[float | Fraction], right: Sequence[Fraction]) -> Fraction:
    return sum((Fraction(a) * b for a, b in zip(left, right, strict=True)), Fraction(0))


def eigenpairs(matrix: list[list[float]]) -> list[tuple[float, list[float]]]:
    """The eigenvalues and unit eigenvectors of a small symmetric matrix, by Jacobi's rotations."""
    size = range(len(matrix))
    vectors = [[float(i == j) for j in size] for i in size]
    for _, (p, q) in itertools.product(range(SWEEPS), itertools.combinations(size, 2)):
        if not matrix[p][q]:
            continue
        ratio = (matrix[q][q] - matrix[p][p]) / (2 * matrix[p][q])
        tangent = math.copysign(1, ratio) / (abs(ratio) + math.sqrt(ratio * ratio + 1))
        cosine = 1 / math.sqrt(tangent * tangent + 1)
        for row in (*matrix, *vectors):
            row[p], row[q] = cosine * (row[p] - tangent * row[q]), cosine * (row[q] + tangent * row[p])
        for j in size:
            at_p, at_q = matrix[p][j], matrix[q][j]
            matrix[p][j], matrix[q][j] = cosine * (at_p - tangent * at_q), cosine * (at_q + tangent * at_p)
        matrix[p][q] = matrix[q][p] = 0
    return [(matrix[i][i], [row[i] for row in vectors]) for i in size]
