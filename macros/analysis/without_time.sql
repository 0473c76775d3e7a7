{# A flight key with only its two airports left. #}
{% macro without_time(key) -%}
    ({{ key }} & -4294967296)
{%- endmacro %}
