{# A join condition: a row of the airport or carrier list applies on that day (§6.1.4). #}
{% macro listed_on(list, day) -%}
    {{ day }} between coalesce({{ list }}.valid_from, {{ undated() }}) and coalesce({{ list }}.valid_to, {{ end_of_time() }})
{%- endmacro %}
