{#
    Decides whether this build may keep the last one's rows. If not, it empties `built_inputs`, the record of
    what they were computed from; a build that finds that record empty starts from nothing.
#}
{% macro start_build() %}
    {% if execute %}
        {% do present_sources() %}

        {% set written = [] %}
        {% if flags.WHICH in ('build', 'run', 'seed') %}
            {% for node in graph.nodes.values() if node.unique_id in selected_resources %}
                {% if node.resource_type in ('model', 'seed') and family_of(node) == 'fares' %}
                    {% do written.append(node) %}
                {% endif %}
            {% endfor %}
        {% endif %}
        {% set is_planned = 'pending_changes' in written | map(attribute='name') %}
        {% set writes_history = 'incremental' in written | map(attribute='config.materialized') %}

        {% if not load_relation(built_inputs())
            or (written and (flags.FULL_REFRESH or not last_build_applies()))
            or (writes_history and not is_planned) %}
            {% set nothing %}
                select '' as kind, '' as name, {{ undated() }} as input_date, '' as input_value where false
            {% endset %}
            {% do replace_table(built_inputs(), nothing) %}
        {% endif %}

        {% if is_planned and not is_catching_up() %}
            {% for node in family_models('fares') if node.config.materialized == 'incremental' %}
                {% do drop_if_exists(node) %}
            {% endfor %}
        {% endif %}
    {% endif %}
{% endmacro %}


{# True if the last complete build had the same code, seeds, vars and withheld data, and its results are there. #}
{% macro last_build_applies() %}
    {% set matches %}
        select count(*)
        from {{ built_inputs() }} as built_inputs
        inner join {{ this_build() }} as build on built_inputs.input_value = build.method_hash
        where built_inputs.kind = 'method' and build.has_results
    {% endset %}
    {{ return(run_query(matches)[0][0] > 0) }}
{% endmacro %}
