{#
    A route's length, its trip points in order and their regions (§3.1, §5.1; the definition is ours). Tickets and
    offers both go through here. `routes` has distinct rows of route and flights.

    The trip points are the first airport, the last, and the airports on both sides of each break. A trip with
    no break that ends near its start is a day return, and its farthest stop is a trip point too.
#}
{% macro trips(routes) -%}
    {%- set flight_date = flight_date_of('first_key', to_utc(departure_local_of('first_key'), 'home_time_zone')) %}
    with airports as (
        select * from {{ ref('stg_airports') }}
    ),

    flight_keys as (
        select
            routes.route,
            routes.flights,
            spans.first_flight as flight_seq,
            {{ departure_date_of(item_at('routes.route', 1)) }} as first_date,
            {{ item_at('routes.route', 1) }} as first_key,
            {{ item_at('routes.route', 'spans.first_flight') }} as this_key,
            {{ item_at('routes.route', 'spans.first_flight + 1') }} as next_key
        from {{ routes }} as routes
        inner join {{ ref('spans') }} as spans
            on routes.flights = spans.flights and spans.first_flight = spans.last_flight
    ),

    located as (
        select /*+ broadcast(homes, origins, destinations, next_origins) */
            flight_keys.route,
            flight_keys.flights,
            flight_keys.flight_seq,
            flight_keys.first_key,
            homes.time_zone as home_time_zone,
            flight_keys.next_key is null as is_last,
            {{ is_turnaround('flight_keys.this_key') }} as is_turnaround,
            homes.airport_id as home_id,
            destinations.airport_id as destination_id,
            nullif(next_origins.airport_id, destinations.airport_id) as other_origin_id,
            homes.region_bit as home_region,
            destinations.region_bit as destination_region,
            next_origins.region_bit as next_origin_region,
            origins.time_zone,
            next_origins.time_zone as next_time_zone,
            {{ departure_local_of('flight_keys.this_key') }} as departure_local,
            {{ departure_local_of('flight_keys.next_key') }} as next_departure_local,
            {{ great_circle_km('origins', 'destinations') }} as km,
            {{ great_circle_km('homes', 'destinations') }} as km_from_home
        from flight_keys
        {%- for join, name, id in [
            ('inner', 'homes', origin_id_of('flight_keys.first_key')),
            ('inner', 'origins', origin_id_of('flight_keys.this_key')),
            ('inner', 'destinations', destination_id_of('flight_keys.this_key')),
            ('left', 'next_origins', origin_id_of('flight_keys.next_key')),
        ] %}
        {{ join }} join airports as {{ name }}
            on {{ id }} = {{ name }}.airport_id and {{ listed_on(name, 'flight_keys.first_date') }}
        {%- endfor %}
    ),

    clock_times as (
        select
            time_zone,
            departure_local,
            {{ to_minutes(to_utc('departure_local', 'time_zone')) }} as utc_minutes
        from located
        where flights > 1
        group by time_zone, departure_local
    ),

    stops as (
        select
            located.*,
            not located.is_last and (
                located.other_origin_id is not null
                or located.is_turnaround
                or (next_take_offs.utc_minutes - take_offs.utc_minutes) / 60e0
                > {{ dated_var('taxi_minutes', flight_date) }} / 60e0
                + located.km / {{ dated_var('cruise_km_per_hour', flight_date) }}
                + {{ dated_var('break_hours', flight_date) }}
            ) as is_break
        from located
        left join clock_times as take_offs
            on located.time_zone = take_offs.time_zone and located.departure_local = take_offs.departure_local
        left join clock_times as next_take_offs
            on located.next_time_zone = next_take_offs.time_zone
            and located.next_departure_local = next_take_offs.departure_local
    ),

    {%- set break_points = [] %}
    {%- for flight_seq in range(1, var('max_flights') | int) %}
        {%- for id in ('destination_id', 'other_origin_id') %}
            {%- do break_points.append('max(case when is_break and flight_seq = ' ~ flight_seq ~ ' then ' ~ id ~ ' end)') %}
        {%- endfor %}
    {%- endfor %}
    {%- set is_day_return -%}
        not bool_or(is_break)
        and max(case when is_last then km_from_home end)
        < {{ dated_var('day_return_share', 'max(' ~ flight_date ~ ')') }} * max(km_from_home)
    {%- endset %}

    measured as (
        select
            route,
            flights,
            {{ exact_sum('km') }} as km,
            {{ array_without_nulls(
                ['max(home_id)'] + break_points + [
                    'case when ' ~ is_day_return ~ ' then max_by(destination_id, km_from_home) end',
                    'max(case when is_last then destination_id end)',
                ]
            ) }} as trip_point_ids,
            bit_or(home_region | case when is_last then destination_region else 0 end)
            | bit_or(case when is_break then destination_region | next_origin_region else 0 end)
            | case when {{ is_day_return }} then max_by(destination_region, km_from_home) else 0 end as region_set
        from stops
        group by route, flights
        -- A route with an unlisted airport has lost a flight in the joins, and gets no row.
        having count(*) = flights
    )

    select * from measured
{%- endmacro %}
