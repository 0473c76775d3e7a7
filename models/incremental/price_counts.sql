-- One row per kind of input (tickets or offers), issue or search date, contributor and currency: how many itineraries
-- the active deliveries hold.

select
    days.kind,
    days.price_date,
    days.contributor,
    days.currency,
    cast(sum(days.itineraries) as bigint) as itineraries
from {{ ref('delivered_days') }} as days
semi join {{ ref('stg_deliveries') }} as deliveries
    on days.delivery_id = deliveries.delivery_id and deliveries.is_active
where days.itineraries > 0
group by days.kind, days.price_date, days.contributor, days.currency
