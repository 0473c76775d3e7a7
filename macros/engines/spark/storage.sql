{# Spark's side of storage.sql. A Parquet table has no `delete`: rows go a whole partition at a time. #}

{% macro spark__present_sources() %}
    {% do adapter.check_properties() %}
    {% set relations = [] %}
    {% for node in graph.sources.values() if node.source_name == 'workspace' %}
        {% do relations.append(api.Relation.create(schema=node.schema, identifier=node.identifier)) %}
    {% endfor %}
    {% do adapter.present_sources(relations) %}
{% endmacro %}


{% macro spark__replace_table(relation, query) %}
    {# The query may read the table that it replaces. #}
    {% do run_query('create table ' ~ relation ~ '__next as ' ~ query) %}
    {% do run_query('drop table if exists ' ~ relation) %}
    {% do run_query('alter table ' ~ relation ~ '__next rename to ' ~ relation) %}
{% endmacro %}


{% macro spark__save_results(arguments) %}
    {% do adapter.save_results(arguments) %}
{% endmacro %}


{% macro spark__kept_relation(node) %}
    {{ return(relation_of(node, '__rows' if is_broadcast(node) else '')) }}
{% endmacro %}


{% macro spark__show_kept(stored) %}
    {{ return([broadcast_view(this)] if is_broadcast(model) else []) }}
{% endmacro %}


{# Only the partitions that hold a row of the scope are touched. Their other rows, if any, are written again. #}
{% macro spark__delete_rows(relation, scope, column) %}
    {% set holding = partitions_of(column, rows_in(scope, relation) ~ ' as held') %}
    {% if not holding %}
        {{ return([]) }}
    {% endif %}
    {% set drop %}
        alter table {{ relation }} drop
        {% for value in holding %}partition ({{ column }} = '{{ value }}'){{ ', ' if not loop.last }}{% endfor %}
    {% endset %}
    {% if 'key' not in scope %}
        {{ return([drop]) }}
    {% endif %}

    {% set others = relation ~ '__others' %}
    {% set save %}
        create table {{ others }} as
        select scoped.* from (select *, {{ scope.near }} as is_near from {{ relation }}) as scoped
        {% if scope.get('keys') %}anti join {{ scope['keys'] }} as wanted on scoped.is_near and {{ has_key(scope) }}{% endif %}
        where not ({{ scope.whole }}) and {{ among(column, holding, 'date') }}
    {% endset %}
    {% set restore = 'insert into ' ~ relation ~ ' by name select * except (is_near) from ' ~ others %}
    {{ return([save, drop, restore, 'drop table ' ~ others]) }}
{% endmacro %}


{# The values of the partition column in `rows`, which is what follows `from` in a query. #}
{% macro partitions_of(column, rows) %}
    {{ return(fetch('select distinct ' ~ column ~ ' from ' ~ rows) | map('first') | list) }}
{% endmacro %}
