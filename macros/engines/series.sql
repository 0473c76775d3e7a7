{# A window function: the last value in the frame that is not null. #}
{% macro last_known(value) %}
    {{- return(adapter.dispatch('last_known', 'fareindex')(value)) -}}
{% endmacro %}

{% macro default__last_known(value) -%}
    last_value({{ value }} ignore nulls)
{%- endmacro %}

{% macro spark__last_known(value) -%}
    last_value({{ value }}, true)
{%- endmacro %}


{# In a select list: a row for each whole number from 0 to last. #}
{% macro each_number(last) %}
    {{- return(adapter.dispatch('each_number', 'fareindex')(last)) -}}
{% endmacro %}

{% macro default__each_number(last) -%}
    unnest(range({{ last }} + 1))
{%- endmacro %}

{% macro spark__each_number(last) -%}
    explode(sequence(0, {{ last }}))
{%- endmacro %}


{% macro micros_of_day(clock) %}
    {{- return(adapter.dispatch('micros_of_day', 'fareindex')(clock)) -}}
{% endmacro %}

{% macro default__micros_of_day(clock) -%}
    (epoch_us({{ clock }}) % 86400000000)
{%- endmacro %}

{% macro spark__micros_of_day(clock) -%}
    (unix_micros(cast({{ clock }} as timestamp)) % 86400000000)
{%- endmacro %}


{# An aggregate: the ascending array of a value, from the rows that meet a condition. #}
{% macro sorted_items(value, condition) %}
    {{- return(adapter.dispatch('sorted_items', 'fareindex')(value, condition)) -}}
{% endmacro %}

{% macro default__sorted_items(value, condition) -%}
    list_sort(list({{ value }}) filter (where {{ condition }}))
{%- endmacro %}

{% macro spark__sorted_items(value, condition) -%}
    array_sort(collect_list(cast({{ value }} as bigint)) filter (where {{ condition }}))
{%- endmacro %}


{% macro items_without(items, unwanted) %}
    {{- return(adapter.dispatch('items_without', 'fareindex')(items, unwanted)) -}}
{% endmacro %}

{% macro default__items_without(items, unwanted) -%}
    list_filter({{ items }}, lambda item: item <> {{ unwanted }})
{%- endmacro %}

{% macro spark__items_without(items, unwanted) -%}
    array_remove({{ items }}, {{ unwanted }})
{%- endmacro %}
