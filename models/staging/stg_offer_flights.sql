-- One row per delivered offer row (§3.1), with the contract's defaults, and its flight and class as one key.
-- Withdrawn deliveries are here too. A flight at an unlisted airport has no key.

with offers as (
    select * from {{ source('workspace', 'offers') }}
),

places as (
    select * from {{ ref('stg_airports') }}
    where is_first_listing
),

located as (
    select /*+ broadcast(origins, destinations) */
        offers.delivery_id,
        offers.offer_id,
        coalesce(offers.search_date, {{ undated() }}) as search_date,
        coalesce(offers.contributor, '') as contributor,
        offers.price,
        offers.currency,
        offers.flight_seq,
        offers.origin,
        offers.destination,
        {{ clock_at_origin('offers', 'origins.time_zone') }} as departure_local,
        coalesce(offers.is_untimed, false) as is_untimed,
        coalesce(offers.is_turnaround, false) as is_turnaround,
        origins.airport_id as origin_id,
        destinations.airport_id as destination_id,
        offers.cabin,
        offers.carrier,
        offers.booking_class,
        coalesce(offers.mode, 'air') as mode,
        offers.package_id,
        offers.package_price
    from offers
    left join places as origins on offers.origin = origins.airport_code
    left join places as destinations on offers.destination = destinations.airport_code
)

select
    *,
    {{ booking_key(flight_key('located', 'origin_id', 'destination_id'), 'booking_class', blank='offer') }}
        as booking_key
from located
