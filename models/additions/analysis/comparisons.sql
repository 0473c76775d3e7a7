-- One row per series, flight date and period (day, week) with a value at both ends: the two days whose prices are
-- compared.

with priced_days as (
    select * from {{ ref('priced_days') }}
),

periods as (
    select 'day' as period, 1 as days
    union all
    select 'week' as period, 7 as days
)

select
    later.series,
    later.flight_date,
    periods.period,
    {% for name in ('daily', 'priced_date', 'rrpk', 'divisor') -%}
        later.{{ name }},
        base.{{ name }} as base_{{ name }},
    {% endfor -%}
    base.flight_date as base_flight_date
from priced_days as later
cross join periods
inner join priced_days as base on later.series = base.series and later.flight_date - periods.days = base.flight_date
