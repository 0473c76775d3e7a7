{# §5.1. Kept to ten decimal places, which hides the last bits of floating-point arithmetic. #}
{% macro xal_level(value, divisor) -%}
    cast(cast({{ value }} / {{ divisor }} as decimal(28, 10)) as double)
{%- endmacro %}
