{#
    A sum of doubles depends on the order of adding, which varies from run to run. A sum of decimals does not.
    Eight places suit USD and km; `fine` keeps 18, for sums of few rows.
#}
{% macro exact(value, fine=false) -%}
    cast({{ value }} as {{ 'decimal(34, 18)' if fine else 'decimal(18, 8)' }})
{%- endmacro %}


{% macro exact_sum(value, fine=false, over='') -%}
    cast(sum({{ exact(value, fine) }}){{ ' over ' ~ over if over }} as double)
{%- endmacro %}


{# Logarithms are small, so twelve places fit in the narrow decimal, which is quicker over many rows. #}
{% macro exact_log_sum(value) -%}
    cast(sum(cast(ln({{ value }}) as decimal(18, 12))) as double)
{%- endmacro %}
