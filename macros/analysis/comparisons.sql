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
