{# A flight key with only its two airports left. #}
{% macro without_time(key) -%}
    ({{ key }} & {{ 2 ** 62 - 2 ** 32 }})
{%- endmacro %}
