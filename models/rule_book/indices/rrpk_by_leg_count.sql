-- One row per series, flight date and number of flights: priced USD over priced km (§5.2).
-- On a thin day, tickets that were not retained take their transacted price (§4.6). World pools the six (§5.4).

with totals as (
    select * from {{ ref('leg_count_totals') }}
),

series_days as (
    select * from {{ ref('series_days') }}
),

world_weights as (
    select * from {{ ref('world_weights') }}
),

world_series as (
    select * from {{ ref('series') }}
    where region_a is null
),

regional as (
    select
        totals.series,
        totals.flight_date,
        totals.flights,
        totals.total_km,
        totals.offered_usd + case when series_days.is_thin then totals.fallback_usd else 0 end as priced_usd,
        totals.offered_km + case when series_days.is_thin then totals.fallback_km else 0 end as priced_km
    from totals
    inner join series_days on totals.series = series_days.series and totals.flight_date = series_days.flight_date
),

world as (
    select
        world_series.series,
        regional.flight_date,
        regional.flights,
        {{ exact_sum('world_weights.world_weight * regional.total_km', fine=true) }} as total_km,
        {{ exact_sum('world_weights.world_weight * regional.priced_usd', fine=true) }} as priced_usd,
        {{ exact_sum('world_weights.world_weight * regional.priced_km', fine=true) }} as priced_km
    from regional
    inner join world_weights
        on regional.series = world_weights.series and regional.flight_date = world_weights.flight_date
    cross join world_series
    group by world_series.series, regional.flight_date, regional.flights
),

all_series as (
    select * from regional
    union all
    select * from world
)

select
    *,
    priced_usd / nullif(priced_km, 0) as rrpk
from all_series
