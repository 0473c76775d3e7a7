-- One row per series, regional series within it, flight date and leg count with a price: what one priced km weighs
-- in the day's RRPK (§5.2, §5.4). The RRPK is the sum of every price times this weight.

{% set sums = ['sum_usd_usd', 'sum_usd_km', 'sum_km_km'] %}

with cells as (
    select * from {{ ref('yield_cells') }}
    where lead_days is not null and priced > 0
),

leg_counts as (
    select * from {{ ref('rrpk_by_leg_count') }}
    where rrpk is not null
),

world_weights as (
    select * from {{ ref('world_weights') }}
),

series as (
    select * from {{ ref('all_series') }}
),

regional as (
    select
        series,
        flight_date,
        flights,
        {% for name in sums -%}
            {{ exact_sum(name ~ ' / 1e6', fine=true) }} * 1e6 as {{ name }},
        {% endfor -%}
        cast(sum(priced) as bigint) as priced
    from cells
    group by series, flight_date, flights
),

leg_count_weights as (
    select
        leg_counts.series,
        leg_counts.flight_date,
        leg_counts.flights,
        series.kind = 'world' as is_world,
        leg_counts.total_km / leg_counts.priced_km / {{ exact_sum('leg_counts.total_km', fine=true, over='one_day') }}
            as weight_per_km
    from leg_counts
    inner join series on leg_counts.series = series.series
    window one_day as (partition by leg_counts.series, leg_counts.flight_date)
)

select
    weights.series,
    regional.series as regional_series,
    regional.flights,
    weights.weight_per_km * case when weights.is_world then world_weights.world_weight else 1 end as weight_per_km,
    regional.priced,
    {% for name in sums -%}
        regional.{{ name }},
    {% endfor -%}
    regional.flight_date
from regional
inner join leg_count_weights as weights
    on
        regional.flight_date = weights.flight_date
        and regional.flights = weights.flights
        and (regional.series = weights.series or weights.is_world)
left join world_weights on regional.series = world_weights.series and regional.flight_date = world_weights.flight_date
-- A market has no weight in World.
where not weights.is_world or world_weights.series is not null
