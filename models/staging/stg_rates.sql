-- One row per delivered exchange rate (§5.2), from the built-in ECB history and from supplied files.

with rates as (
    select
        *,
        false as is_supplied
    from {{ source('workspace', 'ecb_history') }}
    union all
    select
        *,
        true as is_supplied
    from {{ source('workspace', 'fx') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
)

select
    rates.date as rate_date,
    rates.source,
    rates.currency,
    rates.usd_per_unit,
    rates.is_supplied,
    deliveries.load_order
from rates
inner join deliveries on rates.delivery_id = deliveries.delivery_id
where deliveries.is_active and rates.usd_per_unit > 0 and rates.date is not null
