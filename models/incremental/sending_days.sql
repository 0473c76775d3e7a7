-- One row per feed (tickets or offers), contributor, sign of life and recent day on which it gave that sign (ours): it
-- has data of that day, its tickets were received then, or a delivery of its ends then. A weekly file has data of
-- every day, so only the last two show how often it comes.

with recent as (
    select
        days.kind,
        days.contributor,
        days.delivery_id,
        case when days.price_date < build.as_of then days.price_date end as price_date,
        case when days.last_received_date <= build.as_of then days.last_received_date end as received_date,
        build.as_of - {{ var('silence_memory_days') | int }} as first_date
    from {{ ref('delivered_days') }} as days
    semi join {{ ref('stg_deliveries') }} as deliveries
        on days.delivery_id = deliveries.delivery_id and deliveries.is_active
    inner join {{ ref('stg_build') }} as build
        on greatest(days.price_date, days.last_received_date) >= build.as_of - {{ var('silence_memory_days') | int }}
),

signs as (
    select kind, contributor, 'data' as sign, price_date as sent_date, first_date from recent
    union all
    select kind, contributor, 'receipt' as sign, received_date as sent_date, first_date from recent
    union all
    select kind, contributor, 'delivery' as sign, max(greatest(price_date, received_date)) as sent_date, first_date
    from recent
    group by kind, contributor, delivery_id, first_date
)

select distinct kind, contributor, sign, sent_date
from signs
where sent_date >= first_date
