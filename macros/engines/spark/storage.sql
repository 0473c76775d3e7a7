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


{% macro spark__delete_partitions(relation, condition, column) %}
    {% set column = column or config.get('partition_by') %}
    {% do drop_partitions(relation, column, partitions_of(column, relation ~ ' where ' ~ condition)) %}
    {{ return('') }}
{% endmacro %}


{# Rewrites only the partitions that hold one of the tickets. One that holds nothing else is gone afterwards. #}
{% macro spark__delete_tickets(relation, tickets, condition) %}
    {% set column = config.get('partition_by') %}
    {% set holding = partitions_of(column, of_touched_tickets(relation)) %}
    {% if holding %}
        {% set kept = relation ~ '__kept' %}
        {% set others %}
            select * from {{ relation }}
            anti join {{ tickets }} using (ticket_id, issue_date)
            where not {{ condition }} and {{ column }} in (date '{{ holding | join("', date '") }}')
        {% endset %}
        {% do replace_table(kept, others) %}
        {% do drop_partitions(relation, column, holding) %}
        {% do run_query('insert into ' ~ relation ~ ' by name select * from ' ~ kept) %}
        {% do run_query('drop table ' ~ kept) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}


{# The values of the partition column in `rows`, which is what follows `from` in a query. #}
{% macro partitions_of(column, rows) %}
    {{ return(fetch('select distinct ' ~ column ~ ' from ' ~ rows) | map('first') | list) }}
{% endmacro %}


{% macro drop_partitions(relation, column, values) %}
    {% if values %}
        {% call statement() %}
            alter table {{ relation }} drop
            {% for value in values -%}
                partition ({{ column }} = '{{ value }}'){{ ',' if not loop.last }}
            {% endfor %}
        {% endcall %}
    {% endif %}
{% endmacro %}
