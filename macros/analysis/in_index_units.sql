{# A change in RRPK as a change in the index, midway between the two divisors of a row of `comparisons`. #}
{% macro in_index_units(change) -%}
    ({{ change }}) * (1 / comparisons.divisor + 1 / comparisons.base_divisor) / 2
{%- endmacro %}
