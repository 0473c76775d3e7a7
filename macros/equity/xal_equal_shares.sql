{# The shares that a rebalance gives a member at this price (§6.3). Whole shares are the nearest, and at least one. #}
{% macro xal_equal_shares(price) -%}
    {%- set shares = var('xal_member_value_usd') ~ ' / ' ~ price -%}
    {%- if var('xal_whole_shares') -%}
        cast(case when {{ shares }} < 1 then 1 else floor({{ shares }} + 0.5) end as double)
    {%- else -%}
        {{ shares }}
    {%- endif -%}
{%- endmacro %}
