-- One row per record: what one source said of one ticket on one day (§3.0). Its flights are gathered into a route,
-- and into the facts that eligibility asks about. The lists of airports and carriers are read as they stand on the day
-- of its first flight (§6.1.4), so that closing a code cannot reach back through a return flight.

{{ config(materialized='working') }}

{% set record_key = 'ticket_id, issue_date, source, contributor, received_date, transaction' %}

with flights as (
    select * from {{ ref('received_flights') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
    where not is_city
),

first_flights as (
    select
        {{ record_key }},
        min(cast(departure_local as date)) as first_date
    from flights
    where flight_seq = 1
    group by {{ record_key }}
),

dated as (
    select
        *,
        coalesce(first_flights.first_date, received_date) as listing_date
    from flights
    left join first_flights using ({{ record_key }})
),

measured as (
    select /*+ broadcast(origins, destinations) */
        dated.*,
        origins.airport_id as origin_id,
        destinations.airport_id as destination_id,
        {{ flight_key('dated', 'origins.airport_id', 'coalesce(destinations.airport_id, 0)') }} as flight_key,
        dated.origin is not null and dated.destination is not null and dated.departure_local is not null
        and dated.cabin is not null and dated.carrier is not null as has_every_field,
        origins.region_bit | destinations.region_bit as region_set,
        {{ great_circle_km('origins', 'destinations') }} as km,
        carriers.carrier_code is not null as is_listed_carrier
    from dated
    left join airports as origins
        on dated.origin = origins.airport_code and {{ listed_on('origins', 'dated.listing_date') }}
    left join airports as destinations
        on dated.destination = destinations.airport_code and {{ listed_on('destinations', 'dated.listing_date') }}
    left join {{ ref('carriers') }} as carriers
        on dated.carrier = carriers.carrier_code and {{ listed_on('carriers', 'dated.listing_date') }}
)

select
    {{ record_key }},
    cast(count(*) as integer) as flights,
    {{ in_flight_order(booking_key('flight_key', 'booking_class', blank='ticket')) }} as bookings,
    min(case when flight_seq = 1 then flight_key end) as first_flight_key,
    min(case when flight_seq = 1 then carrier end) as carrier,
    {{ exact_sum('km') }} as km,
    bit_or(region_set) as region_set,
    max(price) as price,
    coalesce(max(case when flight_seq = 1 then currency end), max(currency)) as currency,
    ticket_id <> '' and issue_date <> {{ undated() }}
    and {{ is_one_to_n('bit_or(' ~ flight_bit('has_every_field') ~ ')') }}
    and count(*) = max(flight_seq) and coalesce(min(price) = max(price), true) as is_complete,
    bool_and(service = 'scheduled') as is_scheduled,
    bool_and(mode = 'air') as is_by_air,
    {{ sole_cabin() }} as cabin,
    bool_or(is_award) as is_award,
    min(case when origin_id is null then origin when destination_id is null then destination end) as unlisted_airport,
    min(case when not is_listed_carrier then carrier end) as unlisted_carrier
from measured
group by {{ record_key }}
