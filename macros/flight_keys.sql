{#
    A flight (§3.2) is its origin, destination and local departure time. They fit side by side in one bigint:
    15 bits for each airport_id and 33 for the seconds since 1970. It is no hash, so no two flights share a key.
    A route is the array of its flights' keys.
#}
{% macro flight_key(origin_id, destination_id, departure_local) -%}
    ((cast({{ origin_id }} as bigint) << 48) + (cast({{ destination_id }} as bigint) << 33) + {{ to_seconds(departure_local) }})
{%- endmacro %}


{% macro origin_id_of(key) -%}
    cast({{ key }} >> 48 as integer)
{%- endmacro %}


{% macro destination_id_of(key) -%}
    cast(({{ key }} >> 33) & 32767 as integer)
{%- endmacro %}


{% macro departure_local_of(key) -%}
    {{ from_seconds(key ~ ' & 8589934591') }}
{%- endmacro %}


{# One bit for each flight_seq up to 62, so that bit_or gives the set of an itinerary's flights. #}
{% macro flight_bit() -%}
    case when flight_seq between 1 and 62 then cast(1 as bigint) << (flight_seq - 1) else 0 end
{%- endmacro %}
