{#
    dbt's own seed materialization, skipped while the seed files are the ones last loaded. A view beside each
    seed holds their hash. It is dropped before a load and made after it, so a broken load is never trusted.
#}
{% materialization seed, default %}
    {% set marker = this.incorporate(path={'identifier': this.identifier ~ '__loaded'}, type='view') %}
    {% set wanted = run_query('select seeds_hash from ' ~ this_build())[0][0] %}

    {% if load_relation(marker) %}
        {% set last_loaded = run_query('select seeds_hash from ' ~ marker) %}
        {% if load_relation(this) and last_loaded[0][0] == wanted %}
            {% do store_result('agate_table', response='OK', agate_table=last_loaded) %}
            {% call noop_statement('main', 'UNCHANGED') %}{% endcall %}
            {{ return({'relations': [this.incorporate(type='table')]}) }}
        {% endif %}
        {% do adapter.drop_relation(marker) %}
    {% endif %}

    {% set loaded = dbt.materialization_seed_default() %}
    {% do run_query("create or replace view " ~ marker ~ " as select '" ~ wanted ~ "' as seeds_hash") %}
    {{ return(loaded) }}
{% endmaterialization %}
