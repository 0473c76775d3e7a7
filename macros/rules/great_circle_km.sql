{# The haversine distance between two rows of stg_airports. #}
{% macro great_circle_km(a, b) -%}
    2 * cast({{ var('earth_radius_km') }} as double) * asin(least(1, sqrt(
        power(sin(radians({{ b }}.latitude - {{ a }}.latitude) / 2), 2)
        + cos(radians({{ a }}.latitude)) * cos(radians({{ b }}.latitude))
        * power(sin(radians({{ b }}.longitude - {{ a }}.longitude) / 2), 2)
    )))
{%- endmacro %}
