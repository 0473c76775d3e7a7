"""Finding an exchange rate that cannot follow from the one before it, as when a number was cut short."""

import duckdb

# A lost or shifted digit is a factor of about ten. No rate that a central bank quotes has moved by half that.
FACTOR = 5


def first_jump(connection: duckdb.DuckDBPyConnection, rates: str) -> str | None:
    """The earliest, in words. `rates` gives the columns of `fx`, and `is_new` for those to judge."""
    found = connection.execute(f"""
        select currency, lag(usd_per_unit) over days as before, lag(date) over days, usd_per_unit, date
        from ({rates})
        where usd_per_unit > 0
        window days as (partition by source, currency order by date)
        qualify (is_new or lag(is_new) over days) and abs(ln(usd_per_unit / before)) >= ln({FACTOR})
        order by date, currency limit 1
    """).fetchone()
    if not found:
        return None
    factor = max(found[1] / found[3], found[3] / found[1])
    return "{} jumps {factor:,.1f}-fold, from {:.6g} US dollars on {} to {:.6g} on {}".format(
        *found, factor=factor
    )
