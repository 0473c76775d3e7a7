-- One row per whole period: the user's own yield beside the series' mean over the same flight dates (ours). A period
-- has changes only if the one just before it is here too.

with periods as (
    select * from {{ ref('asked_periods') }}
),

totals as (
    select * from {{ ref('period_totals') }}
),

levels as (
    select
        first_flight_date,
        last_flight_date,
        coalesce(periods.own_yield, periods.own_revenue / periods.own_km) as own_yield,
        cast(totals.total as double) / totals.days as index_mean
    from periods
    inner join totals using (first_flight_date, last_flight_date)
)

select
    later.first_flight_date,
    later.last_flight_date,
    later.own_yield,
    later.index_mean,
    later.own_yield - later.index_mean as basis,
    later.own_yield - earlier.own_yield as own_change,
    later.index_mean - earlier.index_mean as index_change
from levels as later
left join levels as earlier on later.first_flight_date = earlier.last_flight_date + 1
