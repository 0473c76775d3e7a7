{#
    Conditions that are settled by a small query before a model runs, and written into its SQL as literals, so that
    either engine can skip whole files and joins. Where no query can run, as in a unit test, they let every row through.
#}

{% macro can_query() %}
    {{ return(execute and flags.WHICH in ('build', 'run') and not (model and model.resource_type == 'unit_test')) }}
{% endmacro %}


{# True while a workspace's build runs its models and tests. #}
{% macro is_scoped() %}
    {{ return(in_workspace() and can_query()) }}
{% endmacro %}


{% macro has_rows(rows) -%}
    {{ 'false' if can_query() and not fetch('select 1 from ' ~ rows ~ ' limit 1') else 'true' }}
{%- endmacro %}


{% macro listed_in(column, query, type='') -%}
    {{ among(column, fetch(query) | map('first'), type) if can_query() else '(' ~ column ~ ' in (' ~ query ~ '))' }}
{%- endmacro %}


{% macro among(column, values, type='') -%}
    {%- set values = values | map('string') | unique | sort -%}
    {%- if not values -%}
        false
    {%- elif type != 'date' -%}
        ({{ column }} in ({% for value in values %}{{ text_literal(value) }}{{ ', ' if not loop.last }}{% endfor %}))
    {%- else -%}
        ({{ column }} between date '{{ values[0] }}' and date '{{ values[-1] }}'
        {%- if (as_date(values[-1]) - as_date(values[0])).days >= values | length %}
            and {{ column }} in (date '{{ values | join("', date '") }}')
        {%- endif %})
    {%- endif -%}
{%- endmacro %}


{# `query` gives one row of two dates, the first and the last. #}
{% macro within(column, query) -%}
    {%- if can_query() -%}
        {%- set first, last = fetch(query)[0] -%}
        {%- if first is none or last is none -%}
            false
        {%- else -%}
            ({{ column }} between date '{{ first }}' and date '{{ last }}')
        {%- endif -%}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}


{# A Thrift server gives a fetched date as text. #}
{% macro as_date(value) %}
    {{ return(modules.datetime.date.fromisoformat(value | string)) }}
{% endmacro %}


{% macro fetch(query) %}
    {{ return(adapter.execute(query, auto_begin=false, fetch=true)[1].rows) }}
{% endmacro %}
