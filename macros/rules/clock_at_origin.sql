{# A flight's departure on the clock at its origin. A time that was written with an offset is converted. #}
{% macro clock_at_origin(flights, time_zone) -%}
    {%- set written, offset = flights ~ '.departure_local', flights ~ '.departure_offset_minutes' -%}
    {%- set utc = from_minutes(to_minutes(written) ~ ' - ' ~ offset) -%}
    case
        when {{ offset }} is null or {{ time_zone }} is null then {{ written }}
        else {{ to_local(utc, time_zone) }}
    end
{%- endmacro %}
