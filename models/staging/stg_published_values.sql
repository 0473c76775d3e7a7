-- One row per series, flight date and version of a published value, as the ledger records it (§4.4).

select
    series,
    flight_date,
    version,
    index_date,
    publication_date,
    daily,
    ma28,
    status,
    is_standing,
    doubts,
    forced_by,
    ledger_entry,
    announced_on,
    announced_daily
from {{ source('workspace', 'published_values') }}
