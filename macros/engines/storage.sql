{# Statements that hooks run outside a materialization. #}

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


{# `condition` reads the relation's partition column only. #}
{% macro delete_partitions(relation, condition, column=none) %}
    {{ return(adapter.dispatch('delete_partitions', 'fareindex')(relation, condition, column)) }}
{% endmacro %}

{% macro default__delete_partitions(relation, condition, column) %}
    delete from {{ relation }} where {{ condition }}
{% endmacro %}


{# Deletes the listed tickets, and those that meet `condition`. #}
{% macro delete_tickets(relation, tickets, condition) %}
    {{ return(adapter.dispatch('delete_tickets', 'fareindex')(relation, tickets, condition)) }}
{% endmacro %}

{% macro default__delete_tickets(relation, tickets, condition) %}
    delete from {{ relation }} where {{ condition }};
    delete from {{ relation }} as kept
    using {{ tickets }} as touched
    where kept.ticket_id = touched.ticket_id and kept.issue_date = touched.issue_date
{% endmacro %}


{# `partition_by` is meant for Spark. DuckDB's own tables have no partitions, and the adapter would warn of each. #}
{% macro duckdb__get_partitioned_by(relation, temporary) %}
    {{ return(none) }}
{% endmacro %}
