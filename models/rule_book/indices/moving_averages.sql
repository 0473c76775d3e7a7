-- One row per series and flight date from its 28th on: the mean of that day's value and the 27 before.
-- It is plain for the six regional series (§5.2) and for markets, and weighted by each day's km for World (§5.4).

with daily_index as (
    select * from {{ ref('daily_index') }}
),

series as (
    select * from {{ ref('all_series') }}
),

weighted as (
    select
        daily_index.series,
        daily_index.flight_date,
        daily_index.daily,
        case when series.kind = 'world' then daily_index.total_km else 1 end as weight
    from daily_index
    inner join series on daily_index.series = series.series
),

averaged as (
    select
        series,
        flight_date,
        {{ exact_sum('daily * weight', fine=true, over='period') }}
        / nullif({{ exact_sum('weight', fine=true, over='period') }}, 0) as ma28,
        count(*) over period as days
    from weighted
    window period as (
        partition by series order by flight_date rows between {{ var('average_days') - 1 }} preceding and current row
    )
)

select
    series,
    flight_date,
    ma28
from averaged
where days = {{ var('average_days') }}
