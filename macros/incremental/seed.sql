{#
    Loads a built-in seed from the file that is in force for the workspace, which Python has read and checked. A view
    beside it holds the file's hash, so an unchanged seed is not loaded again. A user's own seed is left to dbt.
#}
{% materialization seed, default %}
    {% set found = fetch("select path, hash from workspace.seeds where name = '" ~ model.name ~ "'") if in_workspace() %}
    {% if not found %}
        {{ return(dbt.materialization_seed_default()) }}
    {% endif %}

    {% set marker = this.incorporate(path={'identifier': this.identifier ~ '__loaded'}, type='view') %}
    {% set is_loaded = load_relation(marker) and load_relation(this) and fetch('select * from ' ~ marker)[0][0] == found[0].hash %}
    {% if not is_loaded %}
        {% call statement('load') %}
            {# No folder's name is a pattern, or a column. #}
            {% set path = modules.re.sub('([*?[])', '[\\1]', found[0].path) %}
            create or replace table {{ this }} as
            select * from read_parquet({{ text_literal(path) }}, hive_partitioning = false);
            create or replace view {{ marker }} as select '{{ found[0].hash }}' as seeds_hash
        {% endcall %}
        {% do adapter.commit() %}
    {% endif %}
    {% do store_result('agate_table', response='OK') %}
    {% call noop_statement('main', 'UNCHANGED' if is_loaded else 'LOAD') %}{% endcall %}
    {{ return({'relations': [this.incorporate(type='table')]}) }}
{% endmaterialization %}
