{# Pre-hooks of the incremental models: each removes the rows that the model is about to append again. #}

{% macro forget(condition) %}
    {{ delete_partitions(this, condition) if is_incremental() and condition != 'false' }}
{% endmacro %}


{% macro forget_touched_days() %}
    {{ forget(in_touched_days('flight_date')) }}
{% endmacro %}


{% macro forget_restated_days() %}
    {{ forget(in_restated_days('flight_date')) }}
{% endmacro %}


{% macro forget_refiled_days() %}
    {{ forget(in_refiled_days('filed_under')) }}
{% endmacro %}


{% macro forget_wanted_searches() %}
    {{ forget(in_wanted_searches('search_date')) }}
{% endmacro %}


{% macro forget_touched_tickets() %}
    {% if is_scoped() %}
        {% set touched, whole = ref('touched_tickets'), in_whole_issue_dates() %}
        {{ delete_tickets(this, touched, whole) if is_incremental() }}
    {% endif %}
{% endmacro %}
