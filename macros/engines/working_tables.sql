{#
    Where a build's slices lie. On DuckDB, a table of them is in memory, which spills if it must, and a view of them is
    in the schema `slices`. The macros that make one give a list of statements.
#}
{% macro working_relation(node) %}
    {{ return(adapter.dispatch('working_relation', 'fareindex')(node)) }}
{% endmacro %}

{% macro default__working_relation(node) %}
    {% set place = (node.database, 'slices') if node.config.materialized == 'working_view' else ('working', 'main') %}
    {{ return(api.Relation.create(database=place[0], schema=place[1], identifier=node.alias)) }}
{% endmacro %}


{% macro working_table(query) %}
    {{ return(adapter.dispatch('working_table', 'fareindex')(query)) }}
{% endmacro %}

{# `dbt retry` does not say what it has selected, so restore_slices may have put a view in the table's place. #}
{% macro default__working_table(query) %}
    {% set slice = working_relation(model) %}
    {% set restored = [] if model.unique_id in selected_resources else ['drop view if exists ' ~ slice] %}
    {{ return(restored + ['create or replace table ' ~ slice ~ ' as ' ~ query]) }}
{% endmacro %}


{% macro working_view(query) %}
    {{ return(adapter.dispatch('working_view', 'fareindex')(query)) }}
{% endmacro %}

{% macro default__working_view(query) %}
    {{ return(['create or replace view ' ~ working_relation(model) ~ ' with (defer_binding) as ' ~ query]) }}
{% endmacro %}


{# Puts this model's plain select under its name, as a view that costs nothing until it is queried. #}
{% macro on_demand() %}
    {{ return([] if is_again() else adapter.dispatch('on_demand', 'fareindex')()) }}
{% endmacro %}

{% macro default__on_demand() %}
    {{ return(dropping(this) + ['create view ' ~ this ~ ' with (defer_binding) as ' ~ compiled_code]) }}
{% endmacro %}


{# Makes these models' slices readable as an unfinished build left them, for `dbt retry` or another selection. #}
{% macro restore_slices(nodes) %}
    {{ return(adapter.dispatch('restore_slices', 'fareindex')(nodes)) }}
{% endmacro %}

{% macro default__restore_slices(nodes) %}
    {% do run_query('create schema if not exists slices') if not is_again() %}
    {% set left = fetch("select table_name from duckdb_tables() where schema_name = 'slices'") | map('first') | list if nodes %}
    {% for node in nodes if node.alias in left or load_relation(relation_of(node)) %}
        {% set rows = left_slice(node.alias) if node.alias in left else relation_of(node) ~ ' where false' %}
        {% do run_query('create or replace view ' ~ working_relation(node) ~ ' with (defer_binding) as from ' ~ rows) %}
    {% endfor %}
{% endmacro %}


{# A complete build lets its slices go. A failed or partial one keeps them. #}
{% macro settle_slices(nodes, keep_rows) %}
    {{ return(adapter.dispatch('settle_slices', 'fareindex')(nodes, keep_rows)) }}
{% endmacro %}

{% macro default__settle_slices(nodes, keep_rows) %}
    {% set place = "database_name = 'working'" if keep_rows else "schema_name = 'slices'" %}
    {% for (name,) in fetch('select table_name from duckdb_tables() where ' ~ place) %}
        {% do run_query(
            'create or replace table ' ~ left_slice(name) ~ ' as from working.main.' ~ name if keep_rows
            else 'drop table ' ~ left_slice(name)
        ) %}
    {% endfor %}
{% endmacro %}


{% macro left_slice(name) %}
    {{ return(api.Relation.create(database=target.database, schema='slices', identifier=name)) }}
{% endmacro %}
