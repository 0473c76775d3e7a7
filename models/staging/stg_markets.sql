-- One row per market that the user has defined (ours), with the seed's defaults.

{% set text = {} %}
{% for column in ('market', 'name', 'side_a', 'side_b', 'carriers', 'cabin', 'currency') %}
    {% do text.update({column: "nullif(trim(cast(" ~ column ~ " as string)), '')"}) %}
{% endfor %}

select
    {{ text.market }} as series,
    coalesce({{ text.name }}, {{ text.market }}) as series_name,
    upper({{ text.side_a }}) as side_a,
    upper({{ text.side_b }}) as side_b,
    coalesce(upper({{ text.carriers }}), '') as carriers,
    coalesce(lower({{ text.cabin }}), 'economy') as cabin,
    coalesce(cast(min_lead_days as integer), {{ var('market_min_lead_days') }}) as min_lead_days,
    coalesce(cast(max_lead_days as integer), {{ var('market_max_lead_days') }}) as max_lead_days,
    coalesce(upper({{ text.currency }}), 'USD') as currency,
    coalesce(cast({{ optional_column(ref('markets'), 'one_direction') }} as boolean), false) as one_direction
from {{ ref('markets') }}
