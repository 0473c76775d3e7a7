-- One row per series: the names, codes and ISINs that head its SIDF files.

with series as (
    select * from {{ ref('series') }}
)

select
    series,
    series_name,
    daily_name,
    daily_code,
    daily_isin,
    ma28_name,
    ma28_code,
    ma28_isin
from series
