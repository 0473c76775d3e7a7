-- One row per series: the names, codes and ISINs that head its SIDF files. A market has its own name, and no ISIN.

select
    series,
    series_name,
    daily_name,
    daily_code,
    daily_isin,
    ma28_name,
    ma28_code,
    ma28_isin,
    'USD' as currency,
    case when region_a is null then 'world' else 'regional' end as kind
from {{ ref('series') }}
union all
select
    series,
    series_name,
    series_name || ' - daily' as daily_name,
    series || 'D' as daily_code,
    '' as daily_isin,
    series_name || ' - {{ var("average_days") }} day moving average' as ma28_name,
    series || 'P' as ma28_code,
    '' as ma28_isin,
    currency,
    'market' as kind
from {{ ref('stg_markets') }}
