{# Positions count from 1. #}

{# An aggregate: the array of a value that is never null, by flight_seq. Repeated rows count once. #}
{% macro in_flight_order(value) %}
    {{- return(adapter.dispatch('in_flight_order', 'fareindex')(value)) -}}
{% endmacro %}

{% macro default__in_flight_order(value) -%}
    list_transform(
        case
            when count(*) = max(flight_seq) then list_sort(list({'seq': flight_seq, 'item': {{ value }}}))
            else list_sort(list_distinct(list({'seq': flight_seq, 'item': {{ value }}})))
        end,
        lambda flight: flight.item
    )
{%- endmacro %}

{% macro spark__in_flight_order(value) -%}
    transform(array_sort(collect_set(struct(flight_seq as seq, {{ value }} as item))), flight -> flight.item)
{%- endmacro %}


{# Null past the end. #}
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


{# The items whose positions are in a set made of flight_bit values. #}
{% macro items_in_set(items, flight_set) %}
    {{- return(adapter.dispatch('items_in_set', 'fareindex')(items, flight_set)) -}}
{% endmacro %}

{% macro default__items_in_set(items, flight_set) -%}
    list_filter({{ items }}, lambda item, i: ({{ flight_set }} >> (i - 1)) & 1 = 1)
{%- endmacro %}

{% macro spark__items_in_set(items, flight_set) -%}
    filter({{ items }}, (item, i) -> (shiftright({{ flight_set }}, i) & 1) = 1)
{%- endmacro %}


{% macro items_joined(items) %}
    {{- return(adapter.dispatch('items_joined', 'fareindex')(items)) -}}
{% endmacro %}

{% macro default__items_joined(items) -%}
    array_to_string({{ items }}, '')
{%- endmacro %}

{% macro spark__items_joined(items) -%}
    array_join({{ items }}, '')
{%- endmacro %}


{# An aggregate: a struct of the named columns, from the row that sorts first by them. #}
{% macro lowest(columns) %}
    {{- return(adapter.dispatch('lowest', 'fareindex')(columns)) -}}
{% endmacro %}

{% macro default__lowest(columns) -%}
    min(struct_pack({{ columns | join(', ') }}))
{%- endmacro %}

{% macro spark__lowest(columns) -%}
    min(struct({{ columns | join(', ') }}))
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
