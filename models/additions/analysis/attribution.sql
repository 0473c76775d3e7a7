-- One row per series, flight date and period (day, week): the change in the daily index, split into fares, currency,
-- mix and divisor (ours). Each part is valued midway between the two days, so the four leave no remainder.

with comparisons as (
    select * from {{ ref('comparisons') }}
),

movements as (
    select * from {{ ref('rrpk_movements') }}
    where breakdown = 'total'
)

select
    comparisons.series,
    comparisons.flight_date,
    comparisons.period,
    comparisons.base_flight_date,
    comparisons.base_daily,
    comparisons.daily,
    comparisons.daily - comparisons.base_daily as change,
    {% for part in ('fares', 'currency', 'mix') -%}
        {{ in_index_units('movements.' ~ part) }} as {{ part }},
    {% endfor -%}
    (comparisons.rrpk + comparisons.base_rrpk) / 2 * (1 / comparisons.divisor - 1 / comparisons.base_divisor)
        as divisor,
    movements.like_for_like_share
from comparisons
left join movements
    on
        comparisons.series = movements.series
        and comparisons.flight_date = movements.flight_date
        and comparisons.period = movements.period
