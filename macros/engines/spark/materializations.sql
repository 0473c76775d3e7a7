{# dbt-spark's own, but for two things: it runs a Python model, and it marks a small table for broadcast. #}
{% materialization table, adapter='spark', supported_languages=['sql', 'python'] %}
    {% set is_small = is_broadcast(model) %}
    {{ run_hooks(pre_hooks) }}

    {% if model.language == 'python' %}
        {% do adapter.run_python_model(this, compiled_code) %}
        {% call noop_statement('main', 'OK') %}{{ compiled_code }}{% endcall %}
    {% else %}
        {% set stored = this.incorporate(path={'identifier': this.identifier ~ '__rows'}) if is_small else this %}
        {% do run_query('drop table if exists ' ~ stored) %}
        {% call statement('main') %}{{ create_table_as(false, stored, compiled_code) }}{% endcall %}
        {% if is_small %}
            {% do run_query(broadcast_view(this)) %}
        {% endif %}
    {% endif %}

    {{ run_hooks(post_hooks) }}
    {{ return({'relations': [this.incorporate(type='view' if is_small else 'table')]}) }}
{% endmaterialization %}


{% materialization incremental, adapter='spark', supported_languages=['sql', 'python'] %}
    {% set meta = model.config.meta %}
    {% if 'redone_for' not in meta %}
        {{ return(dbt.materialization_incremental_spark()) }}
    {% endif %}
    {% set rows = on_slices(compiled_code) %}
    {% if model.language == 'python' %}
        {% do adapter.run_python_model(working_relation(model), rows) %}
        {% set rows = 'select * from ' ~ working_relation(model) %}
    {% endif %}
    {% do run_each(redo(rows, scope(meta.redone_for, config.get('partition_by'))) + pass_on()) %}
    {% set stored = kept_relation(model).incorporate(type='table') %}
    {{ return({'relations': [stored] + ([this.incorporate(type='view')] if stored.identifier != this.identifier else [])}) }}
{% endmaterialization %}


{% materialization working, adapter='spark' %}
    {% do run_each(work()) %}
    {{ return({'relations': []}) }}
{% endmaterialization %}


{% materialization working_view, adapter='spark' %}
    {{ return(materialization_working_spark()) }}
{% endmaterialization %}


{% macro run_each(statements) %}
    {% for text in statements %}
        {% call statement() %}{{ text }}{% endcall %}
    {% endfor %}
    {% call noop_statement('main', 'OK') %}{{ statements | join(';\n') }}{% endcall %}
{% endmacro %}


{# dbt-spark writes a seed into SQL as text, which turns a blank into 'None' and fails on an apostrophe. #}
{% materialization seed, adapter='spark' %}
    {% set rows = adapter.present_seed(this, model.name) %}
    {% do store_result('agate_table', response='OK') %}
    {% call noop_statement('main', 'LOAD ' ~ rows) %}{% endcall %}
    {{ return({'relations': [this.incorporate(type='view')]}) }}
{% endmaterialization %}


{# Parquet tables hold no constraints. A contract's names and types are still enforced. #}
{% macro spark__persist_constraints(relation, model) %}
{% endmacro %}
