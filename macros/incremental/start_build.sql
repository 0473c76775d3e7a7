{#
    Decides whether the kept rows can stay. After a change of the pricing code or its vars, or with --full-refresh, they
    cannot: it empties `built_inputs`, the record of what they were computed from, and the plan starts from nothing.
#}
{% macro start_build() %}
    {% if execute and in_workspace() %}
        {% do present_sources() %}
        {% set build, built_inputs = this_build(), warehouse_table('built_inputs') %}
        {% set incremental = family_models('fares') | selectattr('config.materialized', 'eq', 'incremental') | list %}
        {% set written = incremental | selectattr('unique_id', 'in', selected_resources) | map(attribute='name') | list %}
        {% set written = written if flags.WHICH in ('build', 'run') else [] %}
        {% set hashes = built_hashes(built_inputs) %}
        {% set is_new_method = written and (flags.FULL_REFRESH or build.pricing_hash not in hashes) %}

        {% if not hashes or is_new_method %}
            {% set nothing %}select '' as kind, '' as name, {{ undated() }} as input_date, '' as content{% endset %}
            {% do replace_table(built_inputs, nothing ~ ' where false') %}
        {% endif %}
        {# Their columns may have changed. A partial build drops only what it will make again. #}
        {% if is_new_method and 'delivered_days' in written and 'pending_changes' in written %}
            {% do drop_kept(written) %}
            {% for name in retired_models() if load_relation(warehouse_table(name)) %}
                {% do adapter.drop_relation(load_relation(warehouse_table(name))) %}
            {% endfor %}
        {% elif build.analysis_hash not in hashes and 'pending_changes' in written %}
            {% do drop_kept(written | select('in', build.analysis_models.split())) %}
        {% endif %}
        {% do restore_slices(working_tables() | rejectattr('unique_id', 'in', selected_resources) | list) if can_query() %}
    {% endif %}
{% endmacro %}


{# The hashes of the code and vars that the kept rows come from. Workspaces of format 1 kept another record. #}
{% macro built_hashes(built_inputs) %}
    {% set first_row = fetch('select * from ' ~ built_inputs ~ ' limit 1') if load_relation(built_inputs) %}
    {% if not first_row or 'content' not in first_row[0].keys() %}
        {{ return([]) }}
    {% endif %}
    {{ return(fetch('select content from ' ~ built_inputs ~ " where kind in ('method', 'analysis')") | map('first') | list) }}
{% endmacro %}


{# A model's own name goes too, since an earlier release may have had another kind of relation there. #}
{% macro drop_kept(names) %}
    {% for name in names %}
        {% for relation in (relation_of(model_named(name)), kept_relation(model_named(name))) if load_relation(relation) %}
            {% do adapter.drop_relation(load_relation(relation)) %}
        {% endfor %}
    {% endfor %}
{% endmacro %}


{# What the warehouse of an earlier release holds, and no model makes. #}
{% macro retired_models() %}
    {{ return([
        'daily_rrpk', 'delivered_prices', 'eras', 'fares', 'issued_flights', 'record_flight_dates', 'region_pairs',
        'restated_days', 'stand_in_dates', 'ticketed_days', 'touched_days', 'touched_offer_flights', 'wanted_medians',
        'wanted_offers', 'wanted_searches', 'withheld_records',
    ] | reject('in', graph.nodes.values() | map(attribute='alias') | list) | list) }}
{% endmacro %}
