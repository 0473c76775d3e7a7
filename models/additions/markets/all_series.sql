-- One row per series: the six regional ones, World, and the user's markets.

select
    series,
    series_name,
    case when region_a is null then 'world' else 'regional' end as kind,
    'USD' as currency
from {{ ref('series') }}
union all
select
    series,
    series_name,
    'market' as kind,
    currency
from {{ ref('stg_markets') }}
