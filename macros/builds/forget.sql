{# Pre-hooks of the incremental models: each removes the rows that the model is about to append again. #}

{% macro forget_touched_days(column='flight_date') %}
    {% set condition = in_touched_days(column) %}
    {{ delete_partitions(this, condition) if is_incremental() }}
{% endmacro %}


{% macro forget_restated_days(column='flight_date') %}
    {% set condition = in_restated_days(column) %}
    {{ delete_partitions(this, condition) if is_incremental() }}
{% endmacro %}


{% macro forget_changed_deliveries() %}
    {% set condition = in_changed_deliveries('delivery_id') %}
    {{ delete_partitions(this, condition) if is_incremental() }}
{% endmacro %}


{% macro forget_touched_tickets() %}
    {% set touched = ref('touched_tickets') %}
    {% if is_incremental() %}
        {{ delete_tickets(this, touched) if is_catching_up() else delete_partitions(this, 'true') }}
    {% endif %}
{% endmacro %}
