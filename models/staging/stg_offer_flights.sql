-- One row per delivered offer row (§3.1), with the contract's defaults and its airports looked up.
-- Withdrawn deliveries are here too, so that a build can tell what their loss touches.

with offers as (
    select * from {{ source('workspace', 'offers') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
),

located as (
    select /*+ broadcast(deliveries, origins, destinations) */
        offers.delivery_id,
        deliveries.is_active,
        offers.offer_id,
        offers.search_date,
        coalesce(offers.contributor, '') as contributor,
        offers.price,
        offers.currency,
        offers.flight_seq,
        offers.origin,
        offers.destination,
        {{ clock_at_origin('offers') }} as departure_local,
        origins.airport_id as origin_id,
        destinations.airport_id as destination_id,
        origins.country_code as origin_country,
        destinations.country_code as destination_country,
        offers.cabin,
        offers.carrier,
        offers.booking_class,
        coalesce(offers.mode, 'air') as mode,
        offers.package_id,
        offers.package_price
    from offers
    inner join deliveries on offers.delivery_id = deliveries.delivery_id
    {{ join_airports('offers') }}
),

keyed as (
    select
        *,
        {{ flight_key('origin_id', 'destination_id', 'departure_local') }} as flight_key
    from located
)

select
    *,
    -- Only economy flights by air count (§3.2), so the others have no key, and nor has an unlisted airport.
    case
        when cabin = 'economy' and mode = 'air' then {{ booking_key('flight_key', 'booking_class', blank='offer') }}
    end as booking_key
from keyed
