{#
    The joins and columns that tickets and offers share in staging. Each flight is looked up in the airport list
    as it stood on the day of departure, and a time written with an offset becomes the clock at the origin.
#}
{% macro join_airports(flights) -%}
    {%- for end in ('origin', 'destination') %}
    left join airports as {{ end }}s
        on {{ flights }}.{{ end }} = {{ end }}s.airport_code
        and cast({{ flights }}.departure_local as date) between {{ end }}s.valid_from and {{ end }}s.valid_to
    {%- endfor %}
{%- endmacro %}


{% macro clock_at_origin(flights) -%}
    {%- set written, offset = flights ~ '.departure_local', flights ~ '.departure_offset_minutes' -%}
    {%- set utc = from_minutes(to_minutes(written) ~ ' - ' ~ offset) -%}
    case
        when {{ offset }} is null or origins.time_zone is null then {{ written }}
        else {{ to_local(utc, 'origins.time_zone') }}
    end
{%- endmacro %}
