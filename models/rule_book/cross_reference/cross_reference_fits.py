"""One row per row of cross_reference_sums: the fitted model of that series and flight date (§5.1)."""

from typing import Any

from fareindex.build.fits.cross_reference import fit_table


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    return fit_table(dbt.ref("fareindex", "cross_reference_sums").to_arrow_table().to_pylist())
