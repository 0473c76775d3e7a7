-- One row per regional series or market, weekday of flight date and period of validity: the lead times that count. A
-- regional series has its spot window (Schedule A.2) and its set of regions.

with series as (
    select * from {{ ref('series') }}
),

regions as (
    select * from {{ ref('stg_regions') }}
),

spot_windows as (
    select * from {{ ref('stg_spot_windows') }}
)

select
    series.series,
    regions_a.region_bit | regions_b.region_bit as region_set,
    spot_windows.weekday,
    spot_windows.min_lead_days,
    spot_windows.max_lead_days,
    spot_windows.valid_from,
    spot_windows.valid_to
from series
inner join regions as regions_a on series.region_a = regions_a.region
inner join regions as regions_b on series.region_b = regions_b.region
inner join spot_windows on series.series = spot_windows.series
union all
select
    markets.series,
    cast(null as integer) as region_set,
    weekdays.weekday,
    markets.min_lead_days,
    markets.max_lead_days,
    cast(null as date) as valid_from,
    cast(null as date) as valid_to
from {{ ref('stg_markets') }} as markets
cross join (values (1), (2), (3), (4), (5), (6), (7)) as weekdays (weekday)
