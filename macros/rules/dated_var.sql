{# A var's value on a flight date. It is the var's own, until a change of method gives it another (§4.2). #}
{% macro dated_var(name, flight_date) -%}
    {%- set values = {} -%}
    {%- for change in var('method_changes') if name in change -%}
        {%- do values.update({change['from'] | string: change[name]}) -%}
    {%- endfor -%}
    {%- if values -%}
        case
            {%- for day in values | sort(reverse=true) %}
            when {{ flight_date }} >= date '{{ day }}' then {{ values[day] }}
            {%- endfor %}
            else {{ var_in_force(name) }}
        end
    {%- else -%}
        {{ var_in_force(name) }}
    {%- endif -%}
{%- endmacro %}
