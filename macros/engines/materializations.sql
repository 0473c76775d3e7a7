{#
    DuckDB changes its catalogue in transactions, so a plain model needs none of the copies and renames with which dbt
    keeps other databases safe. They take a fifth of a small build. Any model that asks for more is left to dbt.
#}
{% macro is_plain() %}
    {% for name in ('grants', 'indexes', 'persist_docs', 'sql_header', 'sorted_by', 'unique_key') if config.get(name) %}
        {{ return(false) }}
    {% endfor %}
    {{ return(in_workspace() and not pre_hooks and not post_hooks) }}
{% endmacro %}


{# dbt runs a Python model only from the outermost materialization, so ours steps aside while dbt's own runs. #}
{% macro leave_to(materialization) %}
    {% set ours = context_macro_stack.call_stack | list if model.language == 'python' else [] %}
    {% do context_macro_stack.call_stack.clear() if ours %}
    {% set built = materialization() %}
    {% do context_macro_stack.call_stack.extend(ours) %}
    {{ return(built) }}
{% endmacro %}


{# A transaction can write to one database only, so those of the warehouse and of the memory are run apart. #}
{% macro run_plainly(statements, type, in_memory=[]) %}
    {% call statement('main', auto_begin=false) %}
        {% if statements %}begin;{% for text in statements %}{{ text }}
        ;{% endfor %}commit;{% endif %}
        {% for text in in_memory %}{{ text }}
        ;{% endfor %}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type=type)]}) }}
{% endmacro %}


{% macro dropping(relation) %}
    {% set existing = load_relation(relation) %}
    {{ return(['drop ' ~ existing.type ~ ' if exists ' ~ relation] if existing else []) }}
{% endmacro %}


{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% if not is_plain() %}
        {{ return(leave_to(dbt.materialization_table_duckdb)) }}
    {% elif model.language == 'sql' %}
        {{ return(run_plainly(dropping(this) + [create_table_as(false, this, compiled_code)], 'table')) }}
    {% endif %}
    {% for text in dropping(this) %}{% do adapter.execute(text) %}{% endfor %}
    {% call statement('main', language='python', auto_begin=false) -%}
        {{- create_table_as(false, this, compiled_code, 'python') }}
    {%- endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}


{% materialization view, adapter='duckdb' %}
    {% if not is_plain() %}
        {{ return(leave_to(dbt.materialization_view_duckdb)) }}
    {% endif %}
    {{ return(run_plainly(dropping(this) + [create_view_as(this, compiled_code)], 'view')) }}
{% endmaterialization %}


{% materialization incremental, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {% set meta = model.config.meta %}
    {% if in_workspace() and 'redone_for' in meta %}
        {% set rows = on_slices(compiled_code) %}
        {% if model.language == 'python' %}
            {% do adapter.execute('drop table if exists ' ~ working_relation(model)) %}
            {% call statement('python', language='python', auto_begin=false) -%}
                {{- create_table_as(false, working_relation(model), rows, 'python') }}
            {%- endcall %}
            {% set rows = 'select * from ' ~ working_relation(model) %}
        {% endif %}
        {% set statements = redo(rows, scope(meta.redone_for, config.get('partition_by'))) %}
        {% set built = run_plainly(statements, 'view' if meta.get('is_let_go') else 'table', pass_on()) %}
        {{ return({'relations': built.relations + [kept_relation(model).incorporate(type='table')]}) }}
    {% endif %}

    {% set only_appends = config.get('incremental_strategy') == 'append' and config.get('on_schema_change') == 'fail' %}
    {% if not (is_plain() and only_appends and model.language == 'sql') or should_full_refresh() %}
        {{ return(leave_to(dbt.materialization_incremental_duckdb)) }}
    {% elif is_incremental() %}
        {{ return(run_plainly(['insert into ' ~ this ~ ' by name (' ~ compiled_code ~ '\n)'], 'table')) }}
    {% endif %}
    {{ return(run_plainly(dropping(this) + [create_table_as(false, this, compiled_code)], 'table')) }}
{% endmaterialization %}


{# The dbt package builds whole each time, so there these two are dbt's own table and view. #}
{% materialization working, adapter='duckdb' %}
    {{ return(run_plainly([], 'view', work()) if in_workspace() else dbt.materialization_table_duckdb()) }}
{% endmaterialization %}


{% materialization working_view, adapter='duckdb' %}
    {{ return(run_plainly(work(), 'view') if in_workspace() else dbt.materialization_view_duckdb()) }}
{% endmaterialization %}
