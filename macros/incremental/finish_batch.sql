{# Records a batch as done. The last batch of a build, which is usually the only one, also saves the results. #}
{% macro finish_batch(results) %}
    {% set table = {} %}
    {% for name in ('batch', 'coverage', 'current_inputs', 'pending_changes', 'pending_days') %}
        {% do table.update({name: planned(name)}) %}
    {% endfor %}
    {% set built_inputs = warehouse_table('built_inputs') %}
    {% set batch = fetch('select * from ' ~ table.batch)[0] %}
    {% set rows_left, horizon = batch.rows_left | int, "date '" ~ batch.horizon ~ "'" %}

    {% if rows_left %}
        {% do save_results({'family': 'fares', 'rows_left': rows_left}) %}
    {% else %}
        {% set saved_as = fetch('select content from ' ~ built_inputs ~ " where kind = 'saved'") %}
        {% set is_reanalysed = fetch('select 1 from ' ~ table.pending_changes ~ " where work = 'analysis' and name = ''") %}
        {% do save_results({
            'family': 'fares',
            'tables': public_tables('fares'),
            'saved_as': invocation_id,
            'changes': changes_to_save(results, since=saved_as[0][0]) if saved_as and not is_reanalysed else none,
        }) %}
    {% endif %}

    {% set inputs %}
        select * from {{ table.current_inputs }}
        union all
        select 'saved', '', {{ undated() }}, '{{ invocation_id }}' where {{ rows_left }} = 0
    {% endset %}
    {% do replace_table(built_inputs, inputs) %}

    {# Medians that no flight still to come can use are let go, but for a few days in case of late data. #}
    {% set oldest_kept %}
        select least({{ horizon }}, date '{{ this_build().as_of }}') - (max_lead_days + 1 + {{ var('spare_search_days') | int }})
        from {{ table.coverage }}
    {% endset %}
    {% set stale = "search_date < date '" ~ fetch(oldest_kept)[0][0] ~ "'" %}
    {% for statement in delete_rows(kept_relation(model_named('package_medians')), {'whole': stale}, 'search_date') %}
        {% do run_query(statement) %}
    {% endfor %}

    {% set later_changes %}
        select work, name, greatest(first_date, {{ horizon }}) as first_date, last_date
        from {{ table.pending_changes }} where last_date >= {{ horizon }} and {{ rows_left }} > 0
    {% endset %}
    {% do replace_table(table.pending_changes, later_changes) %}
    {% set later_days = 'select distinct * from ' ~ table.pending_days ~ ' where is_repriced and flight_date >= ' ~ horizon %}
    {% do replace_table(table.pending_days, later_days) %}
{% endmacro %}


{#
    What differs from the results that were saved as `since`: the restated days, and for ticket_outcomes the touched
    tickets of other days. Where those days hold many tickets, only the touched ones are written, as a patch.
#}
{% macro changes_to_save(results, since) %}
    {% set restated = dates_due('restated_days') %}
    {% set refiled = dates_due('refiled_days') | reject('in', restated) | list %}
    {% set screening, tickets = slice_of(model_named('ticket_screening')), planned('touched_tickets') %}
    {% set bystanders %}
        select coalesce(sum(tickets), 0) - (select count(*) from {{ screening }})
        from {{ relation_of(model_named('ticket_counts')) }} where {{ among('filed_under', refiled, 'date') }}
    {% endset %}
    {% set outcomes = results | map(attribute='node') | selectattr('name', 'eq', 'ticket_outcomes') | list %}
    {% set patch = none %}
    {% if outcomes and fetch(bystanders)[0][0] > var('patch_above_tickets') | int %}
        {% set whole_dates = fetch('select issue_date from ' ~ tickets ~ ' where ticket_id is null') %}
        {% set patch = {
            'rows': outcomes[0].compiled_code | replace(relation_of(model_named('screened_tickets')) | string, screening | string),
            'tickets': 'select ticket_id, issue_date from ' ~ tickets ~ ' where ticket_id is not null',
            'issue_dates': whole_dates | map('first') | map('string') | list,
        } %}
    {% endif %}
    {{ return({'since': since, 'restated_days': restated, 'refiled_days': refiled, 'patch': patch}) }}
{% endmacro %}


{# A family's public models. `meta.grain` names the key columns, and `meta.saved_by` a date to partition by. #}
{% macro public_tables(family) %}
    {% set tables = [] %}
    {% for node in family_models(family) if node.config.access == 'public' and 'grain' in node.config.meta %}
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
