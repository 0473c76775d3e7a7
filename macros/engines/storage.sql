{# How each engine stores rows. #}

{# Makes the workspace's files readable as sources. On DuckDB, the profile's plugin has done so on connecting. #}
{% macro present_sources() %}
    {% do adapter.dispatch('present_sources', 'fareindex')() %}
{% endmacro %}

{% macro default__present_sources() %}
{% endmacro %}


{% macro replace_table(relation, query) %}
    {% do adapter.dispatch('replace_table', 'fareindex')(relation, query) %}
{% endmacro %}

{% macro default__replace_table(relation, query) %}
    {% do run_query('create or replace table ' ~ relation ~ ' as ' ~ query) %}
{% endmacro %}


{# Hands a complete build's public tables to Python, which writes them to the workspace's results. #}
{% macro save_results(arguments) %}
    {% do adapter.dispatch('save_results', 'fareindex')(arguments) %}
{% endmacro %}

{% macro duckdb__save_results(arguments) %}
    {% do adapter.store_relation('fareindex', none, [], '', 'parquet', arguments) %}
{% endmacro %}


{# The table that holds an incremental model's rows. #}
{% macro kept_relation(node) %}
    {{ return(adapter.dispatch('kept_relation', 'fareindex')(node)) }}
{% endmacro %}

{% macro default__kept_relation(node) %}
    {{ return(relation_of(node, '__kept' if node.config.meta.get('is_let_go') else '')) }}
{% endmacro %}


{# The statements, if it takes any, that put a new table of kept rows under its model's name. #}
{% macro show_kept(stored) %}
    {{ return(adapter.dispatch('show_kept', 'fareindex')(stored)) }}
{% endmacro %}

{% macro default__show_kept(stored) %}
    {{ return([]) }}
{% endmacro %}


{# A query for the rows of a table that have one of a scope's keys. They are few, and may lie anywhere in it. #}
{% macro scattered_rows(relation, scope) %}
    {{- return(adapter.dispatch('scattered_rows', 'fareindex')(relation, scope)) -}}
{% endmacro %}

{% macro default__scattered_rows(relation, scope) -%}
    select * from (select * from {{ relation }} where {{ scope.near }}) as scoped
    semi join {{ scope['keys'] }} as wanted on {{ has_key(scope) }}
{%- endmacro %}

{# Their places are found first, so that of the other rows only the keys are read. #}
{% macro duckdb__scattered_rows(relation, scope) -%}
    select * from {{ relation }}
    where rowid in (
        select place from (select rowid as place, * from {{ relation }} where {{ scope.near }}) as scoped
        semi join {{ scope['keys'] }} as wanted on {{ has_key(scope) }}
    )
{%- endmacro %}


{# The statements that delete the rows of a scope, from a table that is kept by the date `column`. #}
{% macro delete_rows(relation, scope, column) %}
    {{ return(adapter.dispatch('delete_rows', 'fareindex')(relation, scope, column)) }}
{% endmacro %}

{% macro default__delete_rows(relation, scope, column) %}
    {% set listed %}
        delete from {{ relation }} as scoped
        using (select {% for name in scope.key %}{{ name }} as wanted_{{ name }}, {% endfor %} from {{ scope.get('keys') }})
        where {{ scope.near }}{% for name in scope.key %} and {{ name }} = wanted_{{ name }}{% endfor %}
    {% endset %}
    {{ return(['delete from ' ~ relation ~ ' where ' ~ scope.whole] + ([listed] if scope.get('keys') else [])) }}
{% endmacro %}


{# `partition_by` is meant for Spark. DuckDB's own tables have no partitions, and the adapter would warn of each. #}
{% macro duckdb__get_partitioned_by(relation, temporary) %}
    {{ return(none) }}
{% endmacro %}
