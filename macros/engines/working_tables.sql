{#
    A working table holds one build's rows on their way to the kept ones. In a DuckDB workspace it lies in memory, which
    spills if it must, behind a view of the model's name. Anywhere else it is an ordinary table.
#}
{% materialization working, default %}
    {% if not in_workspace() %}
        {{ return(dbt.materialization_table_duckdb()) }}
    {% endif %}
    {% call statement('main', auto_begin=false) %}
        create or replace table working.main.{{ this.identifier }} as {{ compiled_code }}
        ;
        drop {{ load_relation(this).type if load_relation(this) else 'view' }} if exists {{ this }};
        create view {{ this }} as select * from working.main.{{ this.identifier }}
    {% endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{% materialization working, adapter='spark' %}
    {{ return(materialization_table_spark()) }}
{% endmaterialization %}


{#
    At the end of a build, working tables are emptied. After a failed or partial build they keep their rows, for
    `dbt retry`, for another selection, and for whoever looks for the fault.
#}
{% macro settle_working_tables(nodes, keep_rows) %}
    {% do adapter.dispatch('settle_working_tables', 'fareindex')(nodes, keep_rows) %}
{% endmacro %}

{% macro default__settle_working_tables(nodes, keep_rows) %}
    {% for node in nodes if not keep_rows and node.name not in broadcast_models() %}
        {% do run_query('truncate table ' ~ relation_of(node)) %}
    {% endfor %}
{% endmacro %}

{% macro duckdb__settle_working_tables(nodes, keep_rows) %}
    {% set in_memory = fetch("select table_name from duckdb_tables() where database_name = 'working'") | map('first') | list %}
    {% set statements = [] %}
    {% for node in nodes if node.alias in in_memory or not keep_rows %}
        {% if node.alias in in_memory %}
            {% do statements.append('drop view if exists ' ~ relation_of(node)) %}
            {% do statements.append(
                'create or replace table ' ~ relation_of(node) ~ ' as select * from working.main.' ~ node.alias
                ~ ('' if keep_rows else ' where false')
            ) %}
        {% else %}
            {% do statements.append('truncate table ' ~ relation_of(node)) %}
        {% endif %}
    {% endfor %}
    {% do adapter.execute('begin; ' ~ statements | join('; ') ~ '; commit') if statements %}
{% endmacro %}
