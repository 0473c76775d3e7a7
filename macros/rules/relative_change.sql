{# `value` over `base`, less one. Twelve places, so that binary noise cannot carry a change over a threshold. #}
{% macro relative_change(value, base) -%}
    round(({{ value }}) / nullif({{ base }}, 0) - 1, 12)
{%- endmacro %}
