-- One row per series, flight date and version of a published value, as the ledger records it (§4.4).

{{ config(materialized='ephemeral') }}

select
    series,
    flight_date,
    version,
    publication_date,
    daily,
    ma28
from {{ source('workspace', 'published_values') }}
