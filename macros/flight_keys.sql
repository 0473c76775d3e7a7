{#
    A flight (§3.2) is its origin, destination and local departure time, to the minute. They fit side by side in one
    bigint with room for a booking class. It is no hash, so no two flights can share a key.

        bit 62 untimed | 47-61 origin's airport_id | 32-46 destination's | 5-31 minutes since 1970 | 0-4 booking class

    A flight with no time stands at midnight, or a minute later if it is the last outward flight of a return trip.

    A `flight_key` has no class, and a `booking_key` has. A `route` is an array of the former, `bookings` of the latter.
#}
{% macro flight_key(flights, origin_id, destination_id) -%}
    ({{ timed_key(origin_id, destination_id, flights ~ '.departure_local') }} + case
        when {{ flights }}.is_untimed then {{ 2 ** 62 }} + case when {{ flights }}.is_turnaround then 32 else 0 end
        else 0
    end)
{%- endmacro %}


{% macro timed_key(origin_id, destination_id, departure_local) -%}
    ((cast({{ origin_id }} as bigint) << 47) + (cast({{ destination_id }} as bigint) << 32)
    + ({{ to_minutes(departure_local) }} << 5))
{%- endmacro %}


{# Three letters, read as a number. So kept keys stay true when the list changes. Any other code is numbered above. #}
{% macro airport_id(code) -%}
    {%- set is_regular -%}
        length({{ code }}) = 3 and translate({{ code }}, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') = ''
    {%- endset -%}
    cast(case
        when {{ is_regular }} then 1
            {%- for place in (1, 2, 3) %} + {{ 26 ** (3 - place) }} * (ascii(substring({{ code }}, {{ place }}, 1)) - 65){% endfor %}
        else {{ 26 ** 3 }} + dense_rank() over (partition by {{ is_regular }} order by {{ code }})
    end as integer)
{%- endmacro %}


{# A is 1 and Z is 26. A ticket's blank gets another code than an offer's, so that it matches nothing exactly. #}
{% macro booking_key(flight_key, booking_class, blank) -%}
    ({{ flight_key }} + coalesce(ascii({{ booking_class }}) - 64, {{ {'offer': 0, 'ticket': 31}[blank] }}))
{%- endmacro %}


{% macro route_of(bookings) -%}
    {{ each_item(bookings, without_class('item')) }}
{%- endmacro %}


{% macro without_class(key) -%}
    ({{ key }} & -32)
{%- endmacro %}


{% macro is_untimed(key) -%}
    ({{ key }} >= {{ 2 ** 62 }})
{%- endmacro %}


{% macro is_turnaround(key) -%}
    ({{ is_untimed(key) }} and ({{ key }} & 32) > 0)
{%- endmacro %}


{% macro origin_id_of(key) -%}
    cast(({{ key }} >> 47) & 32767 as integer)
{%- endmacro %}


{% macro destination_id_of(key) -%}
    cast(({{ key }} >> 32) & 32767 as integer)
{%- endmacro %}


{% macro departure_local_of(key) -%}
    {{ from_minutes('(' ~ key ~ ' >> 5) & 134217727') }}
{%- endmacro %}


{% macro departure_date_of(key) -%}
    cast({{ departure_local_of(key) }} as date)
{%- endmacro %}


{#
    An aggregate: the array of a value by flight_seq, up to `longest`. A repeated row counts once. It keeps one slot
    for each flight_seq, because an aggregate that grows a list cannot spill to disk in reasonable time.
#}
{% macro in_flight_order(value, longest=none) -%}
    {%- set slots = [] -%}
    {%- for flight_seq in range(1, (longest or var('max_flights')) | int + 1) -%}
        {%- do slots.append('max(case when flight_seq = ' ~ flight_seq ~ ' then ' ~ value ~ ' end)') -%}
    {%- endfor -%}
    {{ array_without_nulls(slots) }}
{%- endmacro %}


{#
    One bit for each flight_seq, so that bit_or gives the set of an itinerary's flights. Any number that is blank or
    not from 1 to 60 gets a bit far above the others, as does a row that fails `is_whole_row`.
#}
{% macro flight_bit(is_whole_row='true') -%}
    cast(1 as bigint) << case when flight_seq between 1 and 60 and {{ is_whole_row }} then flight_seq - 1 else 61 end
{%- endmacro %}


{# True if a set of flights is exactly 1 to n. #}
{% macro is_one_to_n(flight_set) -%}
    ({{ flight_set }} & ({{ flight_set }} + 1)) = 0
{%- endmacro %}
