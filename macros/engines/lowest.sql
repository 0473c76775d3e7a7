{# An aggregate: a struct of the named columns, from the row that sorts first by them. #}
{% macro lowest(columns) %}
    {{- return(adapter.dispatch('lowest', 'fareindex')(columns)) -}}
{% endmacro %}

{% macro default__lowest(columns) -%}
    min(struct_pack({{ columns | join(', ') }}))
{%- endmacro %}

{% macro spark__lowest(columns) -%}
    min(struct({{ columns | join(', ') }}))
{%- endmacro %}
