{# A join condition: a row of a dated list, such as the airports, applies on that day (§4.2, §6.1.4). #}
{% macro listed_on(list, day) -%}
    {{ day }} between coalesce({{ list }}.valid_from, {{ undated() }}) and coalesce({{ list }}.valid_to, {{ end_of_time() }})
{%- endmacro %}
