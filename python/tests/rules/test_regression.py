"""The fit from sums against numpy's least squares on the rows themselves."""

import datetime as dt
import runpy
from decimal import Decimal, localcontext
from itertools import combinations_with_replacement
from types import SimpleNamespace

import numpy as np
import pytest

from fareindex import sql
from fareindex.build.project import Project
from rules.reference_pricing import least_squares

TICKETS = 200
FITS = runpy.run_path(Project.built_in().root / "models/rule_book/cross_reference/cross_reference_fits.py")
PREDICTORS, RESPONSE, fit = FITS["PREDICTORS"], FITS["RESPONSE"], FITS["fit"]


def sums_of(x, y):
    """A row of cross_reference_sums."""
    columns = zip((*PREDICTORS, RESPONSE), (*x.T, y), strict=True)
    terms = {name: [Decimal(f"{value:.12f}") for value in column] for name, column in columns}
    with localcontext(prec=38):
        sums = {f"sum_{name}": sum(values) for name, values in terms.items()}
        for a, b in combinations_with_replacement(terms, 2):
            sums[f"sum_{a}_{b}"] = sum(p * q for p, q in zip(terms[a], terms[b], strict=True))
    return sums | {"tickets": len(y), "relative_cutoff": 1e-6, "absolute_cutoff": 1e-9}


def sample(seed):
    random = np.random.default_rng(seed)
    x = np.column_stack(
        [random.uniform(5, 10, TICKETS), random.integers(1, 7, TICKETS), random.integers(3, 31, TICKETS)]
    )
    return x, 1 + x @ [0.6, 0.1, -0.01] + random.normal(0, 0.2, TICKETS)


SHAPES = {
    "independent": lambda x: x,
    "one length of trip": lambda x: x * [1, 0, 1] + [0, 2, 0],
    "one route": lambda x: x * [0, 0, 1] + [7.123456789, 1, 0],
    "all constant": lambda x: x * 0 + [7.123456789, 1, 10],
    "km follows flights": lambda x: np.column_stack([6 + 0.5 * x[:, 1], x[:, 1], x[:, 2]]),
    "all collinear": lambda x: x[:, [1]] * [0.5, 1, 4],
    "km varies under the relative cutoff": lambda x: x * [1e-7, 1, 1] + [7, 0, 0],
    "km varies under the absolute cutoff": lambda x: x * [1e-11, 0, 0] + [7, 1, 10],
}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("shape", SHAPES)
def test_the_fit_is_the_minimum_norm_solution(shape, seed):
    varied, y = sample(seed)
    x = SHAPES[shape](varied)
    intercept, *slopes, rms_residual = fit(sums_of(x, y))
    predict, expected_residual = least_squares(x, y)
    # Away from the training rows too, where the other solutions of a collinear fit differ.
    assert intercept + varied @ slopes == pytest.approx(predict(varied), abs=1e-8)
    assert rms_residual == pytest.approx(expected_residual, abs=1e-9)


def test_an_exact_law_is_recovered_with_no_residual():
    x, _ = sample(0)
    assert fit(sums_of(x, 1 + x @ [0.5, 0.25, -0.125])) == pytest.approx((1, 0.5, 0.25, -0.125, 0), abs=1e-9)


def fit_table(rows):
    sums = SimpleNamespace(
        columns=[*rows[0]] if rows else [], fetchall=lambda: [row.values() for row in rows]
    )
    return FITS["model"](SimpleNamespace(ref=lambda *_: sums), sql.connect()).to_arrow_table()


def test_the_table_has_a_row_per_fit_and_keeps_its_columns_when_empty():
    key, sums = {"series": "EUEUE", "flight_date": dt.date(2021, 3, 1)}, sums_of(*sample(0))
    table = fit_table([key | sums])
    assert table.to_pylist() == [key | fit(sums)._asdict()]
    assert fit_table([]).schema == table.schema
