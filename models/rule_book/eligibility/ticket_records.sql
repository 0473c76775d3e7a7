-- One row per record: what one source said of one ticket on one day (§3.0). Its flights are gathered into a route,
-- and into the facts that eligibility asks about. The lists of airports and carriers are read as they stand on the day
-- of its first flight (§6.1.4), so that closing a code cannot reach back through a return flight.

{% set record_key = 'ticket_id, issue_date, source, contributor, received_date, transaction' %}

with flights as (
    select * from {{ ref('received_flights') }}
),

-- For any other ticket, the lists read the same on every day.
with_dated_codes as (
    {% for column, list, code in (
        ('origin', ref('stg_airports'), 'airport_code'),
        ('destination', ref('stg_airports'), 'airport_code'),
        ('carrier', ref('carriers'), 'carrier_code'),
    ) -%}
        select flights.ticket_id
        from flights
        semi join {{ list }} as listed
            on
                flights.{{ column }} = listed.{{ code }}
                and (listed.valid_from > {{ undated() }} or listed.valid_to < {{ end_of_time() }})
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

first_flights as (
    select
        {{ record_key }},
        min(cast(departure_local as date)) as first_date
    from flights
    semi join with_dated_codes using (ticket_id)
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
    select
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
    {% for end in ('origin', 'destination') -%}
        left join {{ ref('stg_airports') }} as {{ end }}s
            on
                dated.{{ end }} = {{ end }}s.airport_code and not {{ end }}s.is_city
                and {{ listed_on(end ~ 's', 'dated.listing_date') }}
    {% endfor -%}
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
