{# What earlier builds left in rrpk_movements, or none. It lies downstream of its reader, so this cannot be a ref. #}
{% macro stored_movements() %}
    {{ return(load_relation(relation_of(model_named('rrpk_movements'))) if is_catching_up() else none) }}
{% endmacro %}


{% macro in_compared_days(column) -%}
    {%- set due = ' from ' ~ ref('comparisons') ~ ' where is_due' -%}
    {%- set days = 'select priced_date' ~ due ~ ' union select base_priced_date' ~ due -%}
    {{ listed_in(column, days, 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{# A pre-hook: removes the flight dates that are due, and those that no longer have a comparison. #}
{% macro forget_due_comparisons() %}
    {% set kept = 'select flight_date from ' ~ ref('comparisons') ~ ' where not is_due' %}
    {% if is_incremental() %}
        {% set forgotten = 'select flight_date from ' ~ this ~ ' except ' ~ kept %}
        {{ delete_partitions(this, listed_in('flight_date', forgotten, 'date')) }}
    {% endif %}
{% endmacro %}
