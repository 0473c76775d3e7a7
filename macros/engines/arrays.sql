{% macro array_without_nulls(values) %}
    {{- return(adapter.dispatch('array_without_nulls', 'fareindex')(values)) -}}
{% endmacro %}

{% macro default__array_without_nulls(values) -%}
    list_filter([{{ values | join(', ') }}], lambda item: item is not null)
{%- endmacro %}

{% macro spark__array_without_nulls(values) -%}
    array_compact(array({{ values | join(', ') }}))
{%- endmacro %}


{# The array of an expression of `item`. #}
{% macro each_item(items, expression) %}
    {{- return(adapter.dispatch('each_item', 'fareindex')(items, expression)) -}}
{% endmacro %}

{% macro default__each_item(items, expression) -%}
    list_transform({{ items }}, lambda item: {{ expression }})
{%- endmacro %}

{% macro spark__each_item(items, expression) -%}
    transform({{ items }}, item -> {{ expression }})
{%- endmacro %}


{# Positions count from 1. Null past the end. #}
{% macro item_at(items, position) %}
    {{- return(adapter.dispatch('item_at', 'fareindex')(items, position)) -}}
{% endmacro %}

{% macro default__item_at(items, position) -%}
    {{ items }}[{{ position }}]
{%- endmacro %}

{% macro spark__item_at(items, position) -%}
    try_element_at({{ items }}, {{ position }})
{%- endmacro %}


{% macro items_between(items, first, last) %}
    {{- return(adapter.dispatch('items_between', 'fareindex')(items, first, last)) -}}
{% endmacro %}

{% macro default__items_between(items, first, last) -%}
    {{ items }}[{{ first }}:{{ last }}]
{%- endmacro %}

{% macro spark__items_between(items, first, last) -%}
    slice({{ items }}, {{ first }}, {{ last }} - {{ first }} + 1)
{%- endmacro %}


{% macro item_count(items) %}
    {{- return(adapter.dispatch('item_count', 'fareindex')(items)) -}}
{% endmacro %}

{% macro default__item_count(items) -%}
    cast(len({{ items }}) as integer)
{%- endmacro %}

{% macro spark__item_count(items) -%}
    size({{ items }})
{%- endmacro %}


{# In a select list: a row for each item. #}
{% macro each_of(items) %}
    {{- return(adapter.dispatch('each_of', 'fareindex')(items)) -}}
{% endmacro %}

{% macro default__each_of(items) -%}
    unnest({{ items }})
{%- endmacro %}

{% macro spark__each_of(items) -%}
    explode({{ items }})
{%- endmacro %}


{% macro greatest_item(items) %}
    {{- return(adapter.dispatch('greatest_item', 'fareindex')(items)) -}}
{% endmacro %}

{% macro default__greatest_item(items) -%}
    list_max({{ items }})
{%- endmacro %}

{% macro spark__greatest_item(items) -%}
    array_max({{ items }})
{%- endmacro %}


{% macro items_as_text(items) %}
    {{- return(adapter.dispatch('items_as_text', 'fareindex')(items)) -}}
{% endmacro %}

{% macro default__items_as_text(items) -%}
    array_to_string({{ items }}, '-')
{%- endmacro %}

{% macro spark__items_as_text(items) -%}
    array_join({{ items }}, '-')
{%- endmacro %}
