{# The UTC date of take-off (§5.1), or the local date of a flight with no time (ours). #}
{% macro flight_date_of(flight_key, departure_utc) -%}
    case
        when {{ is_untimed(flight_key) }} then {{ departure_date_of(flight_key) }}
        else cast({{ departure_utc }} as date)
    end
{%- endmacro %}


{#
    A row for each distinct `first_flight_key` of a relation, with its flight_date. Time zones are slow, so each is
    applied once to a clock time.
#}
{% macro flight_dates(relation) -%}
    with first_flights as (
        select
            flight_keys.first_flight_key,
            airports.time_zone,
            {{ departure_local_of('flight_keys.first_flight_key') }} as departure_local
        from (select distinct first_flight_key from {{ relation }}) as flight_keys
        inner join {{ ref('stg_airports') }} as airports
            on {{ origin_id_of('flight_keys.first_flight_key') }} = airports.airport_id
            and {{ listed_on('airports', departure_date_of('flight_keys.first_flight_key')) }}
    ),

    clock_times as (
        select
            time_zone,
            departure_local,
            cast({{ to_utc('departure_local', 'time_zone') }} as date) as utc_date
        from first_flights
        group by time_zone, departure_local
    )

    select
        first_flights.first_flight_key,
        {{ flight_date_of('first_flights.first_flight_key', 'clock_times.utc_date') }} as flight_date,
        cast(first_flights.departure_local as date) as departure_date_local
    from first_flights
    inner join clock_times
        on first_flights.time_zone = clock_times.time_zone
        and first_flights.departure_local = clock_times.departure_local
{%- endmacro %}
