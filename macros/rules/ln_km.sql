{# A flight that lands where it took off has no distance, and no logarithm: it counts as 1 km in the model. #}
{% macro ln_km(km) -%}
    ln(case when {{ km }} > 0 then {{ km }} else 1 end)
{%- endmacro %}
