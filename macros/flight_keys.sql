{#
    A flight (§3.2) is its origin, destination and local departure time, to the minute. They fit side by side in one
    bigint with room for a booking class. It is no hash, so no two flights can share a key.

        bits 47-61 origin's airport_id | 32-46 destination's | 5-31 minutes since 1970 | 0-4 booking class

    A `flight_key` has no class, and a `booking_key` has. A `route` is an array of the former, `bookings` of the latter.
#}
{% macro flight_key(origin_id, destination_id, departure_local) -%}
    ((cast({{ origin_id }} as bigint) << 47) + (cast({{ destination_id }} as bigint) << 32)
    + ({{ to_minutes(departure_local) }} << 5))
{%- endmacro %}


{# A is 1 and Z is 26. A ticket's blank gets another code than an offer's, so that it matches nothing exactly. #}
{% macro booking_key(flight_key, booking_class, blank) -%}
    ({{ flight_key }} + coalesce(ascii({{ booking_class }}) - 64, {{ {'offer': 0, 'ticket': 31}[blank] }}))
{%- endmacro %}


{% macro route_of(bookings) -%}
    {{ each_item(bookings, 'item - item % 32') }}
{%- endmacro %}


{% macro origin_id_of(key) -%}
    cast({{ key }} >> 47 as integer)
{%- endmacro %}


{% macro destination_id_of(key) -%}
    cast(({{ key }} >> 32) & 32767 as integer)
{%- endmacro %}


{% macro departure_local_of(key) -%}
    {{ from_minutes('(' ~ key ~ ' >> 5) & 134217727') }}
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
