-- One row per record: what one source said of one ticket on one day (§3.0). Its flights are gathered into a route,
-- and into the facts that eligibility asks about.

with flights as (
    select * from {{ ref('received_flights') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
),

carriers as (
    select * from {{ ref('carriers') }}
),

measured as (
    select
        flights.*,
        {{ booking_key('flights.flight_key', 'flights.booking_class', blank='ticket') }} as booking_key,
        flights.origin is not null and flights.destination is not null and flights.departure_local is not null
        and flights.cabin is not null and flights.carrier is not null as has_every_field,
        origins.region_bit | destinations.region_bit as region_set,
        {{ great_circle_km('origins', 'destinations') }} as km,
        carriers.carrier_code is not null as is_listed_carrier
    from flights
    left join airports as origins on flights.origin_id = origins.airport_id
    left join airports as destinations on flights.destination_id = destinations.airport_id
    left join carriers
        on
            flights.carrier = carriers.carrier_code
            and cast(flights.departure_local as date)
            between coalesce(carriers.valid_from, {{ undated() }}) and coalesce(carriers.valid_to, {{ end_of_time() }})
)

select
    ticket_id,
    issue_date,
    source,
    contributor,
    received_date,
    transaction,
    cast(count(*) as integer) as flights,
    {{ in_flight_order('booking_key') }} as bookings,
    min(flight_key) filter (where flight_seq = 1) as first_flight_key,
    min(carrier) filter (where flight_seq = 1) as carrier,
    {{ exact_sum('km') }} as km,
    bit_or(region_set) as region_set,
    coalesce(max(price) filter (where flight_seq = 1), max(price)) as price,
    coalesce(max(currency) filter (where flight_seq = 1), max(currency)) as currency,
    ticket_id <> '' and issue_date <> {{ undated() }}
    and {{ is_one_to_n('bit_or(' ~ flight_bit('has_every_field') ~ ')') }}
    and count(*) = max(flight_seq) as is_complete,
    bool_and(service = 'scheduled') as is_scheduled,
    bool_and(mode = 'air') as is_by_air,
    bool_and(cabin = 'economy') as is_economy,
    bool_or(is_award) as is_award,
    min(case when origin_id is null then origin when destination_id is null then destination end) as unlisted_airport,
    min(case when not is_listed_carrier then carrier end) as unlisted_carrier
from measured
group by ticket_id, issue_date, source, contributor, received_date, transaction
