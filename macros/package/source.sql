{#
    In someone else's project there is no workspace. The models in `models/staging/package/` take the place of its
    files, and what would come from its ledger is empty.
#}
{% macro source(source_name, table) %}
    {% if source_name != 'workspace' or in_workspace() %}
        {{ return(builtins.source(source_name, table)) }}
    {% elif table in ('tickets', 'offers', 'sales', 'fx', 'ecb_history', 'deliveries', 'build') %}
        {{ return(builtins.ref('fareindex', 'package_' ~ table)) }}
    {% endif %}
    {% set columns = [] %}
    {% for column in (source_columns(table) if execute else []) %}
        {% do columns.append('cast(null as ' ~ column.data_type ~ ') as ' ~ column.name) %}
    {% endfor %}
    {{ return('(select ' ~ columns | join(', ') ~ ' where false)') }}
{% endmacro %}


{% macro source_columns(table) %}
    {{ return(graph.sources['source.fareindex.workspace.' ~ table].columns.values() | list) }}
{% endmacro %}
