-- One row per ticker and period in the universe (§6.2). A later load replaces all of a ticker's rows.

with latest as (
    {{ xal_latest_rows('universe', per=['ticker']) }}
)

select distinct
    ticker,
    exchange,
    shares_outstanding,
    coalesce(is_adr, false) as is_adr,
    coalesce(has_surveillance_agreement, false) as has_surveillance_agreement,
    coalesce(valid_from, date '1900-01-01') as valid_from,
    coalesce(valid_to, date '9999-12-31') as valid_to
from latest
