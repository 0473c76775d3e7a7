"""One row per day and currency of the ECB's reference rates, as they ship with the pip package."""

from typing import Any

from fareindex.intake.loading.ecb_history import as_table


def model(dbt: Any, session: Any) -> Any:
    dbt.config(materialized="table")
    return as_table()
