{#
    A broadcast join gathers one side on the driver. Left to itself, Spark picks that side by estimated size, and
    would pick tickets or offers. So the profile turns that off, and only these models, the seeds and the small
    sources are broadcast. None of them grows with the number of tickets or offers.
    Spark also broadcasts for `not in`, and for a semi or outer join with no equality, so the models have none.
#}
{% macro is_broadcast(node) %}
    {{ return(node.language == 'python' or node.name in [
        'coverage', 'cuts', 'fx_rates', 'market_places', 'route_weights', 'selections', 'series_days', 'series_windows',
        'spans', 'stg_airports', 'stg_markets',
    ]) }}
{% endmacro %}


{#
    Such a relation is a view of its rows with a hint, which holds where a query joins it directly. Spark loses it
    through a CTE, so such a join needs a hint of its own, as in the staged flights. To DuckDB a hint is a comment.
#}
{% macro broadcast_view(relation) -%}
    create or replace view {{ relation }} as select /*+ broadcast(stored) */ * from {{ relation }}__rows as stored
{%- endmacro %}
