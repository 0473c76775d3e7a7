{# dbt-spark's own, but for two things: it runs a Python model, and it marks a small table for broadcast. #}
{% materialization table, adapter='spark', supported_languages=['sql', 'python'] %}
    {% set is_broadcast = model.language == 'python' or model.name in broadcast_models() %}
    {{ run_hooks(pre_hooks) }}

    {% if model.language == 'python' %}
        {% do adapter.run_python_model(this, compiled_code) %}
        {% call noop_statement('main', 'OK') %}{{ compiled_code }}{% endcall %}
    {% else %}
        {% set stored = this.incorporate(path={'identifier': this.identifier ~ '__rows'}) if is_broadcast else this %}
        {% do run_query('drop table if exists ' ~ stored) %}
        {% call statement('main') %}{{ create_table_as(false, stored, compiled_code) }}{% endcall %}
        {% if is_broadcast %}
            {% do run_query(broadcast_view(this)) %}
        {% endif %}
    {% endif %}

    {{ run_hooks(post_hooks) }}
    {{ return({'relations': [this.incorporate(type='view' if is_broadcast else 'table')]}) }}
{% endmaterialization %}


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
