{#
    The terms of the price index's fit, as whole numbers. ln(price) is 0, days lie above it in order, and the terms of
    lead time lie below it. The solver needs to know no more than that.
#}
{% macro price_term() -%}
    0
{%- endmacro %}


{% macro day_term(day) -%}
    {{ days_between(undated(), day) }}
{%- endmacro %}


{% macro slope_term() -%}
    -1
{%- endmacro %}


{# Leads before the first band's start make a band of their own. #}
{% macro band_term(lead_days) -%}
    case
        {% for start in var('price_lead_bands') | map('float') | sort(reverse=true) -%}
            when {{ lead_days }} >= {{ start }} then {{ -2 - loop.revindex }}
        {% endfor -%}
        else -2
    end
{%- endmacro %}


{# A number that rises by one each Monday. #}
{% macro week_number(day) -%}
    cast(floor({{ day_term(day) }} / 7) as integer)
{%- endmacro %}
