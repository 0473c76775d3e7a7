-- One row per delivered ticket row (§3.1), with the contract's defaults and its airports looked up.
-- Withdrawn deliveries are here too, so that a build can tell what their loss touches.

with tickets as (
    select * from {{ source('workspace', 'tickets') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
),

located as (
    select /*+ broadcast(deliveries, origins, destinations) */
        tickets.delivery_id,
        deliveries.is_active,
        coalesce(tickets.is_set_aside, false) as is_set_aside,
        -- Keys are never null, so that they join.
        coalesce(tickets.ticket_id, '') as ticket_id,
        coalesce(tickets.issue_date, {{ undated() }}) as issue_date,
        coalesce(tickets.source, 'settlement') as source,
        coalesce(tickets.contributor, '') as contributor,
        coalesce(tickets.received_date, tickets.issue_date, {{ undated() }}) as received_date,
        coalesce(tickets.transaction, 'sale') as transaction,
        tickets.flight_seq,
        tickets.origin,
        tickets.destination,
        {{ clock_at_origin('tickets') }} as departure_local,
        origins.airport_id as origin_id,
        destinations.airport_id as destination_id,
        origins.country_code as origin_country,
        destinations.country_code as destination_country,
        tickets.cabin,
        tickets.carrier,
        tickets.booking_class,
        coalesce(tickets.mode, 'air') as mode,
        coalesce(tickets.service, 'scheduled') as service,
        coalesce(tickets.is_award, false) as is_award,
        tickets.price,
        tickets.currency
    from tickets
    inner join deliveries on tickets.delivery_id = deliveries.delivery_id
    {{ join_airports('tickets') }}
)

select
    *,
    {{ flight_key('origin_id', 'coalesce(destination_id, 0)', 'departure_local') }} as flight_key
from located
