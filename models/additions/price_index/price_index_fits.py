"""One row per row of price_index_sums: its price level, spliced onto the periods before it (ours)."""

from typing import Any

from fareindex.build.fits.price_index import fit_table


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    return fit_table(dbt.ref("fareindex", "price_index_sums").to_arrow_table())
