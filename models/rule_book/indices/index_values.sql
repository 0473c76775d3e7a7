-- One row per series and flight date: the two indices, and the dates under which they are published (§5.1, §8.3).

with daily_index as (
    select * from {{ ref('daily_index') }}
),

moving_averages as (
    select * from {{ ref('moving_averages') }}
),

calendar as (
    select * from {{ ref('publication_calendar') }}
)

select
    daily_index.series,
    daily_index.flight_date,
    daily_index.flight_date + 1 as index_date,
    calendar.publication_date,
    daily_index.daily,
    moving_averages.ma28,
    daily_index.status,
    daily_index.eligible,
    daily_index.retained,
    daily_index.rrpk,
    daily_index.divisor
from daily_index
left join moving_averages
    on daily_index.series = moving_averages.series and daily_index.flight_date = moving_averages.flight_date
left join calendar on daily_index.flight_date + 1 = calendar.index_date
