{# A value in a user's table that `fareindex load` would refuse, and that the models would otherwise misread. #}
{% test keeps_the_contract(model, kind) %}
    {% for column in (fareindex.source_columns(kind) if execute else []) %}
        {% set rule = column.config.meta.get('rule', '').replace('VALUE', column.name) %}
        {% if column.config.meta.get('words') %}
            {% set rule = column.name ~ " in ('" ~ column.config.meta.words | join("', '") ~ "')" %}
        {% endif %}
        {% if rule %}
            select '{{ column.name }}' as column_name, cast({{ column.name }} as string) as value, count(*) as bad_rows
            from {{ model }}
            where not ({{ rule }})
            group by {{ column.name }}
            union all
        {% endif %}
    {% endfor %}
    select '' as column_name, '' as value, 0 as bad_rows where false
{% endtest %}
