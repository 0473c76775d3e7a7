-- One row per active delivery of tickets or offers, issue or search date, contributor and currency: its itineraries.

{{ config(materialized='view') }}

select
    days.kind,
    days.price_date,
    days.contributor,
    days.currency,
    days.itineraries,
    days.delivery_id
from {{ ref('delivered_days') }} as days
semi join {{ ref('stg_deliveries') }} as deliveries
    on days.delivery_id = deliveries.delivery_id and deliveries.is_active
where days.itineraries > 0
