{# Spark's side of working_tables.sql. A slice is an ordinary table or view. #}

{% macro spark__working_relation(node) %}
    {{ return(relation_of(node, '__slice')) }}
{% endmacro %}


{% macro spark__working_table(query) %}
    {% set slice = working_relation(model) %}
    {{ return(['drop table if exists ' ~ slice, 'create table ' ~ slice ~ ' as ' ~ query]) }}
{% endmacro %}


{% macro spark__working_view(query) %}
    {{ return(['create or replace view ' ~ working_relation(model) ~ ' as ' ~ query]) }}
{% endmacro %}


{# Spark analyses a view when it is made, with a copy of every view under it for each use. These would take minutes. #}
{% macro spark__on_demand() %}
    {{ return([]) }}
{% endmacro %}


{% macro spark__restore_slices(nodes) %}
{% endmacro %}


{% macro spark__settle_slices(nodes, keep_rows) %}
    {% for node in nodes if not keep_rows %}
        {% do run_query('truncate table ' ~ working_relation(node)) %}
    {% endfor %}
{% endmacro %}
