-- One row per series and flight date: the standard error of the daily index, taking the day's priced itineraries
-- as a sample of the market (ours). It is that of a weighted ratio: each price's distance from RRPK times km.

with index_values as (
    select * from {{ ref('index_values') }}
),

km_weights as (
    select * from {{ ref('km_weights') }}
),

residuals as (
    select
        index_values.series,
        index_values.flight_date,
        index_values.daily,
        km_weights.priced,
        -- Over the squared RRPK, so that the sum keeps its precision at any level of prices.
        power(km_weights.weight_per_km / nullif(index_values.rrpk, 0), 2) * (
            km_weights.sum_usd_usd
            - 2 * index_values.rrpk * km_weights.sum_usd_km
            + index_values.rrpk * index_values.rrpk * km_weights.sum_km_km
        ) as squares
    from index_values
    left join km_weights
        on index_values.series = km_weights.series and index_values.flight_date = km_weights.flight_date
),

days as (
    select
        series,
        flight_date,
        daily,
        cast(coalesce(sum(priced), 0) as bigint) as priced,
        {{ exact_sum('greatest(squares, 0)', fine=true) }} as squares
    from residuals
    group by series, flight_date, daily
)

select
    series,
    flight_date,
    daily,
    case when priced > 1 then daily * sqrt(squares * priced / (priced - 1)) end as standard_error,
    priced
from days
