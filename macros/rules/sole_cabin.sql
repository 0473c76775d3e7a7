{# An aggregate: the cabin of every flight, or null if they differ. A set of bits is much quicker than min and max. #}
{% macro sole_cabin() -%}
    {%- set cabins = ['economy', 'premium_economy', 'business', 'first'] -%}
    case bit_or(case cabin {% for name in cabins %}when '{{ name }}' then {{ 2 ** loop.index0 }} {% endfor %}else 16 end)
        {% for name in cabins %}when {{ 2 ** loop.index0 }} then '{{ name }}' {% endfor %}
    end
{%- endmacro %}
