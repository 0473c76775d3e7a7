-- One row per comparison, and one for each of the routes and carriers that moved it most: the change in RRPK that
-- is due to fares, currency and mix (ours). It leaves the divisor out, so a new divisor restates nothing here.

{% set comparison = 'series, flight_date, period, priced_date, base_priced_date' %}

with comparisons as (
    select *, (rrpk + base_rrpk) / 2 as mean_rrpk from {{ ref('comparisons') }}
),

cells as (
    select * from {{ ref('cell_movements') }}
),

-- A cell's effect is measured against the mean RRPK: more of a dear route lifts it, more of a cheap one lowers it.
effects as (
    select
        comparisons.series,
        comparisons.flight_date,
        comparisons.period,
        comparisons.priced_date,
        comparisons.base_priced_date,
        cells.airports,
        cells.carrier,
        (cells.weighted_count + cells.base_weighted_count) / 2 * cells.by_fare_usd as fares,
        (cells.weighted_count + cells.base_weighted_count) / 2 * cells.by_rate_usd as currency,
        (cells.weighted_usd - comparisons.mean_rrpk * cells.weighted_km)
        - (cells.base_weighted_usd - comparisons.mean_rrpk * cells.base_weighted_km) as effect,
        case when cells.is_like_for_like then (cells.weighted_km + cells.base_weighted_km) / 2 else 0 end
            as like_for_like_share
    from cells
    inner join comparisons
        on
            cells.series = comparisons.series
            and cells.flight_date = comparisons.flight_date
            and cells.period = comparisons.period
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
