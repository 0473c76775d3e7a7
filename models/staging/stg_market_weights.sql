-- One row per series and route to which the user has given a weight in the price index (ours).

select
    {% for column, name in [('market', 'series'), ('origin', 'origin'), ('destination', 'destination')] -%}
        upper(nullif(trim(cast({{ column }} as string)), '')) as {{ name }},
    {% endfor -%}
    cast(weight as double) as weight
from {{ ref('market_weights') }}
