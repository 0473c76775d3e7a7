{#
    Decides whether this build may keep the last one's rows. If not, it empties `built_inputs`, the record of
    what they were computed from; a build that finds that record empty starts from nothing.
#}
{% macro start_build() %}
    {% if execute %}
        {% do present_sources() %}
        {% set record = built_inputs() %}
        {% set built = fare_models() | selectattr('unique_id', 'in', selected_resources) | list %}
        {% set builds_models = flags.WHICH in ('build', 'run') and built %}
        {% set plans = builds_models and built | selectattr('name', 'equalto', 'pending_changes') | list %}
        {% set writes_unplanned = builds_models and not plans and built | map(attribute='config') | selectattr('materialized', 'equalto', 'incremental') | list %}

        {% if not load_relation(record) or writes_unplanned or (builds_models and flags.FULL_REFRESH) or not last_build_applies() %}
            {% do replace_table(record, "select cast(null as string) as kind, cast(null as string) as name, cast(null as date) as input_date, cast(null as string) as input_value where false") %}
        {% endif %}

        {% if plans and not is_catching_up() %}
            {% for node in fare_models() if node.config.materialized == 'incremental' %}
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
