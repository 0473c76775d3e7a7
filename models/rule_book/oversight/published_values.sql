-- One row per series, flight date and version of a published value, as the ledger records it (§4.4).

select * from {{ ref('stg_published_values') }}
