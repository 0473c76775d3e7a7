-- One row per delivery of tickets or offers, issue or search date, contributor and currency: how much it holds.

{{ config(materialized='incremental', partition_by='delivery_id', pre_hook='{{ forget_changed_deliveries() }}') }}

with first_flights as (
    select
        'tickets' as kind,
        issue_date as price_date,
        contributor,
        currency,
        delivery_id
    from {{ ref('stg_ticket_flights') }}
    where is_active and flight_seq = 1 and {{ in_changed_deliveries('delivery_id') }}

    union all

    select
        'offers' as kind,
        search_date as price_date,
        contributor,
        currency,
        delivery_id
    from {{ ref('stg_offer_flights') }}
    where is_active and flight_seq = 1 and {{ in_changed_deliveries('delivery_id') }}
)

select
    kind,
    price_date,
    contributor,
    currency,
    count(*) as itineraries,
    delivery_id
from first_flights
group by kind, price_date, contributor, currency, delivery_id
