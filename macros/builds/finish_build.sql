{#
    Saves the results of each family whose models were all built, with no failed test. Only then are the inputs
    recorded as built, so the work of a build that stops at any point is done again by the next.
#}
{% macro finish_build(results) %}
    {% if execute and flags.WHICH == 'build' and not flags.EMPTY %}
        {% for family in ('fares', 'equity') %}
            {% set ran = [] %}
            {% set failed = [] %}
            {% for result in results if result.node.resource_type != 'operation' and family_of(result.node) == family %}
                {% set went_well = result.status in ('success', 'pass', 'warn', 'no-op') %}
                {% do (ran if went_well else failed).append(result.node.unique_id) %}
            {% endfor %}
            {% set models = family_models(family) %}
            {% if models and not failed and not models | rejectattr('unique_id', 'in', ran) | list %}
                {% do save_family(family) %}
            {% endif %}
        {% endfor %}
    {% endif %}
{% endmacro %}


{% macro save_family(family) %}
    {% if family == 'fares' %}
        {% set days = none %}
        {% if is_catching_up() %}
            {% set restated = run_query('select flight_date from ' ~ relation_of(model_named('restated_days'))) %}
            {% set days = restated.columns[0].values() | map('string') | list %}
        {% endif %}
        {% do save_results(family, public_tables(family), days) %}
        {% do replace_table(built_inputs(), 'select * from ' ~ relation_of(model_named('current_inputs'))) %}
        {% set pending = relation_of(model_named('pending_changes')) %}
        {% do empty_table(pending) %}
    {% else %}
        {% do save_results(family, public_tables(family), none) %}
    {% endif %}
{% endmacro %}


{# A family's public models. `meta.grain` names the key columns, and `meta.saved_by` a date to partition by. #}
{% macro public_tables(family) %}
    {% set tables = [] %}
    {% for node in family_models(family) if node.config.access == 'public' %}
        {% set columns = {} %}
        {% for column in node.columns.values() %}
            {% do columns.update({column.name: column.data_type}) %}
        {% endfor %}
        {% do tables.append({
            'name': node.name,
            'relation': relation_of(node) | string,
            'columns': columns,
            'grain': node.config.meta.grain,
            'partition_by': node.config.meta.get('saved_by'),
        }) %}
    {% endfor %}
    {{ return(tables) }}
{% endmacro %}
