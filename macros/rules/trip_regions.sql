{#
    The regions that a route's trip points lie in (§3.1, §5.1; the definition is ours), and its length. Tickets
    and stand-in offers both go through here. `routes` has distinct rows of route and flights.

    The trip points are the first airport, the last, and the airports on both sides of each break. A trip with
    no break that ends near its start is a day return, and its farthest stop is a trip point too.
#}
{% macro trip_regions(routes) -%}
    with airports as (
        select * from {{ ref('stg_airports') }}
    ),

    flight_keys as (
        select
            routes.route,
            routes.flights,
            {{ item_at('routes.route', 1) }} as first_key,
            {{ item_at('routes.route', 'spans.first_flight') }} as this_key,
            {{ item_at('routes.route', 'spans.first_flight + 1') }} as next_key
        from {{ routes }} as routes
        inner join {{ ref('spans') }} as spans
            on routes.flights = spans.flights and spans.first_flight = spans.last_flight
    ),

    located as (
        select
            flight_keys.route,
            flight_keys.flights,
            flight_keys.next_key is null as is_last,
            homes.region_bit as home_region,
            destinations.region_bit as destination_region,
            next_origins.region_bit as next_origin_region,
            next_origins.airport_code <> destinations.airport_code as changes_airport,
            origins.time_zone,
            next_origins.time_zone as next_time_zone,
            {{ departure_local_of('flight_keys.this_key') }} as departure_local,
            {{ departure_local_of('flight_keys.next_key') }} as next_departure_local,
            {{ great_circle_km('origins', 'destinations') }} as km,
            {{ great_circle_km('homes', 'destinations') }} as km_from_home
        from flight_keys
        inner join airports as homes on {{ origin_id_of('flight_keys.first_key') }} = homes.airport_id
        inner join airports as origins on {{ origin_id_of('flight_keys.this_key') }} = origins.airport_id
        inner join airports as destinations on {{ destination_id_of('flight_keys.this_key') }} = destinations.airport_id
        left join airports as next_origins on {{ origin_id_of('flight_keys.next_key') }} = next_origins.airport_id
    ),

    clock_times as (
        select
            time_zone,
            departure_local,
            {{ to_minutes(to_utc('departure_local', 'time_zone')) }} as utc_minutes
        from located
        group by time_zone, departure_local
    ),

    stops as (
        select
            located.*,
            not located.is_last and (
                located.changes_airport
                or (next_take_offs.utc_minutes - take_offs.utc_minutes) / 60e0
                > {{ var('taxi_minutes') }} / 60e0 + located.km / {{ var('cruise_km_per_hour') }}
                + {{ var('break_hours') }}
            ) as is_break
        from located
        inner join clock_times as take_offs
            on located.time_zone = take_offs.time_zone and located.departure_local = take_offs.departure_local
        left join clock_times as next_take_offs
            on located.next_time_zone = next_take_offs.time_zone
            and located.next_departure_local = next_take_offs.departure_local
    ),

    trips as (
        select
            route,
            {{ exact_sum('km') }} as km,
            bit_or(home_region | case when is_last then destination_region else 0 end) as end_regions,
            bit_or(case when is_break then destination_region | next_origin_region else 0 end) as break_regions,
            max_by(destination_region, km_from_home) as farthest_region,
            max(case when is_last then km_from_home end)
            < {{ var('day_return_share') }} * max(km_from_home) as ends_near_home
        from stops
        group by route, flights
        -- A route with an unlisted airport has lost a flight in the joins, and gets no row.
        having count(*) = flights
    )

    select
        route,
        km,
        end_regions | break_regions
        | case when break_regions = 0 and ends_near_home then farthest_region else 0 end as region_set
    from trips
{%- endmacro %}
