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
    {% do run_query('drop table if exists ' ~ relation) %}
    {% do run_query('create table ' ~ relation ~ ' as ' ~ query) %}
{% endmacro %}


{% macro spark__save_results(family, tables, days) %}
    {% do adapter.save_results(family, tables, days) %}
{% endmacro %}


{% macro spark__delete_partitions(relation, condition) %}
    {% do drop_partitions(relation, partitions_of(relation ~ ' where ' ~ condition)) %}
    {{ return('') }}
{% endmacro %}


{# Rewrites only the partitions that hold one of the tickets. One that holds nothing else is gone afterwards. #}
{% macro spark__delete_tickets(relation, tickets) %}
    {% set holding = partitions_of(
        relation ~ ' semi join ' ~ tickets ~ ' using (ticket_id, issue_date)'
        ~ ' where ' ~ within('issue_date', 'select min(issue_date), max(issue_date) from ' ~ tickets)
    ) %}
    {% if holding %}
        {% set kept = relation ~ '__kept' %}
        {% set others %}
            select * from {{ relation }}
            anti join {{ tickets }} using (ticket_id, issue_date)
            where {{ config.get('partition_by') }} in (date '{{ holding | join("', date '") }}')
        {% endset %}
        {% do replace_table(kept, others) %}
        {% do drop_partitions(relation, holding) %}
        {% do run_query('insert into ' ~ relation ~ ' by name select * from ' ~ kept) %}
        {% do run_query('drop table ' ~ kept) %}
    {% endif %}
    {{ return('') }}
{% endmacro %}


{# The values of the current model's partition column in `rows`, which is what follows `from` in a query. #}
{% macro partitions_of(rows) %}
    {{ return(run_query('select distinct ' ~ config.get('partition_by') ~ ' from ' ~ rows).columns[0].values()) }}
{% endmacro %}


{% macro drop_partitions(relation, values) %}
    {% if values %}
        {% call statement() %}
            alter table {{ relation }} drop
            {% for value in values -%}
                partition ({{ config.get('partition_by') }} = '{{ value }}'){{ ',' if not loop.last }}
            {% endfor %}
        {% endcall %}
    {% endif %}
{% endmacro %}
