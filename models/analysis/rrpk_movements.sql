-- One row per comparison, and one for each of the routes and carriers that moved it most: the change in RRPK that
-- is due to fares, currency and mix (ours). It leaves the divisor out, so a new divisor restates nothing here.

{{ config(materialized='incremental', partition_by='flight_date', pre_hook='{{ forget_due_comparisons() }}') }}

{% set comparison = 'series, flight_date, period, priced_date, base_priced_date' %}

with comparisons as (
    select * from {{ ref('comparisons') }}
    where is_due
),

km_weights as (
    select * from {{ ref('km_weights') }}
),

cells as (
    select * from {{ ref('cell_movements') }}
),

weights as (
    select
        comparisons.series,
        comparisons.flight_date,
        comparisons.period,
        comparisons.priced_date,
        comparisons.base_priced_date,
        (comparisons.rrpk + comparisons.base_rrpk) / 2 as mean_rrpk,
        km_weights.regional_series,
        km_weights.flights,
        max(case when km_weights.flight_date = comparisons.priced_date then km_weights.weight_per_km else 0 end)
            as weight,
        max(case when km_weights.flight_date = comparisons.base_priced_date then km_weights.weight_per_km else 0 end)
            as base_weight
    from comparisons
    inner join km_weights
        on
            comparisons.series = km_weights.series
            and km_weights.flight_date in (comparisons.priced_date, comparisons.base_priced_date)
    group by all
),

-- A cell's effect is measured against the mean RRPK: more of a dear route lifts it, more of a cheap one lowers it.
effects as (
    select
        weights.*,
        cells.airports,
        cells.carrier,
        (weights.weight * cells.priced + weights.base_weight * cells.base_priced) / 2 * cells.by_fare_usd as fares,
        (weights.weight * cells.priced + weights.base_weight * cells.base_priced) / 2 * cells.by_rate_usd as currency,
        weights.weight * (cells.priced_usd - weights.mean_rrpk * cells.priced_km)
        - weights.base_weight * (cells.base_priced_usd - weights.mean_rrpk * cells.base_priced_km) as effect,
        (weights.weight * cells.priced_km + weights.base_weight * cells.base_priced_km) / 2
        * case when cells.is_like_for_like then 1 else 0 end as like_for_like_share
    from cells
    inner join weights
        on
            cells.series = weights.regional_series and cells.flights = weights.flights
            and cells.priced_date = weights.priced_date and cells.base_priced_date = weights.base_priced_date
),

-- The sums stay decimals until the few listed rows are chosen, because converting them is slow.
totals as (
    select
        {{ comparison }},
        case when grouping(airports) = 0 then 'route' when grouping(carrier) = 0 then 'carrier' else 'total' end
            as breakdown,
        {% for amount in ('fares', 'currency', 'effect', 'like_for_like_share') -%}
            sum({{ exact(amount, fine=true) }}) as {{ amount }},
        {% endfor -%}
        coalesce(airports, carrier) as name
    from effects
    group by grouping sets ( -- noqa: PRS
        ({{ comparison }}), ({{ comparison }}, airports), ({{ comparison }}, carrier)
    )
),

-- With one sort key, a pair, DuckDB keeps the first few rows and sorts no others.
ranked as (
    select
        *,
        -- Rounded, so that binary noise cannot decide between equal effects.
        row_number() over (
            partition by series, flight_date, period, breakdown order by (-round(abs(effect), 12), name)
        ) as place
    from totals
    where breakdown = 'total' or (name is not null and abs(effect) > 0.000000000001)
)

select
    series,
    period,
    priced_date,
    base_priced_date,
    breakdown,
    cast(place as integer) as place,
    name,
    cast(fares as double) as fares,
    cast(currency as double) as currency,
    cast(effect as double) - cast(fares as double) - cast(currency as double) as mix,
    cast(like_for_like_share as double) as like_for_like_share,
    flight_date
from ranked
where place <= greatest({{ var('listed_drivers') }}, 1)
