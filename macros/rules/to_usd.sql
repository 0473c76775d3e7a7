{# A price in USD (§5.2). Null without a rate, or if the amount is too large to be a fare. #}
{% macro to_usd(price, usd_per_unit) -%}
    case when {{ price }} * {{ usd_per_unit }} < {{ var('max_price_usd') }} then {{ price }} * {{ usd_per_unit }} end
{%- endmacro %}
