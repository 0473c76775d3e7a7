{#
    DuckDB changes its catalogue in transactions, so a plain model needs none of the copies and renames with which dbt
    keeps other databases safe. They take a fifth of a small build. Any model that asks for more is left to dbt.
#}
{% macro is_plain(type) %}
    {% set existing = load_relation(this) %}
    {% set extras = ['grants', 'indexes', 'persist_docs', 'sql_header', 'sorted_by', 'unique_key'] %}
    {% for name in extras if config.get(name) %}
        {{ return(false) }}
    {% endfor %}
    {{ return(in_workspace() and not post_hooks and (not existing or existing.type == type)) }}
{% endmacro %}


{# dbt runs a Python model only from the outermost materialization, so ours steps aside while dbt's own runs. #}
{% macro leave_to(materialization) %}
    {% set ours = context_macro_stack.call_stack | list if model.language == 'python' else [] %}
    {% do context_macro_stack.call_stack.clear() if ours %}
    {% set built = materialization() %}
    {% do context_macro_stack.call_stack.extend(ours) %}
    {{ return(built) }}
{% endmacro %}


{% macro run_plainly(statements, type) %}
    {% call statement('main') %}
        {% for hook in pre_hooks %}{{ render(hook.sql) }};{% endfor %}
        {{ statements }}
    {% endcall %}
    {% do adapter.commit() %}
    {{ return({'relations': [this.incorporate(type=type)]}) }}
{% endmacro %}


{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% if not is_plain('table') %}
        {{ return(leave_to(dbt.materialization_table_duckdb)) }}
    {% elif model.language == 'python' %}
        {% do run_hooks(pre_hooks) %}
        {# It writes through a connection of its own, which sees only what is committed. #}
        {% do adapter.execute('drop table if exists ' ~ this, auto_begin=true) %}
        {% do adapter.commit() %}
        {% call statement('main', language='python') -%}
            {{- create_table_as(false, this, compiled_code, 'python') }}
        {%- endcall %}
        {% do adapter.commit() %}
        {{ return({'relations': [this.incorporate(type='table')]}) }}
    {% endif %}
    {{ return(run_plainly('drop table if exists ' ~ this ~ ';' ~ create_table_as(false, this, compiled_code), 'table')) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% if not is_plain('view') %}
        {{ return(leave_to(dbt.materialization_view_duckdb)) }}
    {% endif %}
    {{ return(run_plainly('drop view if exists ' ~ this ~ ';' ~ create_view_as(this, compiled_code), 'view')) }}
{% endmaterialization %}


{% materialization incremental, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set only_appends = config.get('incremental_strategy') == 'append' and config.get('on_schema_change') == 'fail' %}
    {% if not (is_plain('table') and only_appends and model.language == 'sql') or should_full_refresh() %}
        {{ return(leave_to(dbt.materialization_incremental_duckdb)) }}
    {% endif %}
    {% set append = 'insert into ' ~ this ~ ' by name (' ~ compiled_code ~ '\n)' %}
    {{ return(run_plainly(append if is_incremental() else create_table_as(false, this, compiled_code), 'table')) }}
{% endmaterialization %}
