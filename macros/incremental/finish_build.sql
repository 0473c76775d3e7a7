{#
    Saves the results of each family whose models were all built, with no failed test. Only then is the pending work
    struck off, so the work of a build that stops at any point is done again by the next.
#}
{% macro finish_build(results) %}
    {% if execute and in_workspace() and flags.WHICH in ('build', 'run') %}
        {% set completed = [] %}
        {% if flags.WHICH == 'build' and not flags.EMPTY %}
            {% for family in ('fares', 'equity') if is_complete(family, results) %}
                {% do completed.append(family) %}
            {% endfor %}
        {% endif %}
        {% if 'equity' in completed %}
            {% do save_results({'family': 'equity', 'tables': public_tables('equity')}) %}
        {% endif %}
        {% if 'fares' in completed %}
            {% do finish_batch(results) %}
        {% endif %}
        {% if results | map(attribute='node') | selectattr('resource_type', 'eq', 'model') | rejectattr('fqn.1', 'eq', 'equity') | list %}
            {% do settle_slices(working_tables(), keep_rows='fares' not in completed) %}
        {% endif %}
    {% endif %}
{% endmacro %}


{#
    True if every model of the family was built and passed its tests: now, or now and in the build that this one
    retries. A failed build leaves the list of what it still owes.
#}
{% macro is_complete(family, results) %}
    {% set build, owed_table = this_build(), warehouse_table('unfinished_' ~ family) %}
    {% set models = family_models(family) %}
    {% set ids = models | map(attribute='unique_id') | list %}
    {% set passed, failed = [], [] %}
    {% for result in results if result.node.resource_type != 'operation' and family_of(result.node) == family %}
        {% set node = result.node %}
        {% if node.unique_id in ids or node.resource_type == 'test' %}
            {% do (passed if result.status in ('success', 'pass', 'warn', 'no-op') else failed).append(node.unique_id) %}
        {% endif %}
    {% endfor %}
    {% if not passed and not failed %}
        {{ return(false) }}
    {% endif %}

    {% set owed = [] %}
    {% if load_relation(owed_table) %}
        {% set owed = fetch('select node from ' ~ owed_table ~ " where plan_hash = '" ~ build.plan_hash ~ "'") | map('first') | list %}
        {% do adapter.drop_relation(load_relation(owed_table)) %}
    {% endif %}
    {% set tried = passed + failed %}
    {% set is_whole = not ids | reject('in', tried) | list or (family == 'fares' and is_again()) %}
    {% set is_retry = owed and not owed | reject('in', tried) | list and not tried | select('in', ids) | reject('in', owed) | list %}
    {% if failed and (is_whole or is_retry) %}
        {% set rows %}
            select '{{ build.plan_hash }}' as plan_hash, node
            from (values ('{{ failed | join("'), ('") }}')) as failed (node)
        {% endset %}
        {% do replace_table(owed_table, rows) %}
    {% endif %}
    {{ return(not failed and (is_whole or is_retry)) }}
{% endmacro %}
