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


{# A number that no other row of this table has. It differs from build to build. #}
{% macro row_id() %}
    {{- return(adapter.dispatch('row_id', 'fareindex')()) -}}
{% endmacro %}

{% macro default__row_id() -%}
    row_number() over ()
{%- endmacro %}

{% macro spark__row_id() -%}
    monotonically_increasing_id()
{%- endmacro %}
