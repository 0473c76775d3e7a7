{# Aggregates: a struct of the named columns, from the row that sorts first by them, or last. #}
{% macro lowest(columns) -%}
    min({{ struct_of(columns) }})
{%- endmacro %}

{% macro highest(columns) -%}
    max({{ struct_of(columns) }})
{%- endmacro %}


{% macro struct_of(columns) %}
    {{- return(adapter.dispatch('struct_of', 'fareindex')(columns)) -}}
{% endmacro %}

{% macro default__struct_of(columns) -%}
    struct_pack({{ columns | join(', ') }})
{%- endmacro %}

{% macro spark__struct_of(columns) -%}
    struct({{ columns | join(', ') }})
{%- endmacro %}
