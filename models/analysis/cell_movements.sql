-- One row per pair of days that is due, regional series, route, carrier and currency priced on either day: how much
-- its mean price moved through the fare in its own currency, and how much through the exchange rate (ours).

{{ config(materialized='view') }}

{% set pair = 'series, priced_date, base_priced_date' %}

with cells as (
    select * from {{ ref('yield_cells') }}
    where lead_days is null and priced > 0 and {{ in_compared_days('flight_date') }}
),

pairs as (
    select distinct km_weights.regional_series as series, comparisons.priced_date, comparisons.base_priced_date
    from {{ ref('comparisons') }} as comparisons
    inner join {{ ref('km_weights') }} as km_weights
        on
            comparisons.series = km_weights.series
            and km_weights.flight_date in (comparisons.priced_date, comparisons.base_priced_date)
    where comparisons.is_due
),

ends as (
    select *, priced_date as flight_date, false as is_base from pairs
    union all
    select *, base_priced_date as flight_date, true as is_base from pairs
),

paired as (
    select
        ends.series, ends.priced_date, ends.base_priced_date,
        {% for name in ('priced', 'priced_km', 'priced_usd', 'priced_amount') -%}
            max(case when ends.is_base then 0 else cells.{{ name }} end) as {{ name }},
            max(case when ends.is_base then cells.{{ name }} else 0 end) as base_{{ name }},
        {% endfor -%}
        cells.flights, cells.airports, cells.carrier, cells.currency
    from cells
    inner join ends on cells.series = ends.series and cells.flight_date = ends.flight_date
    group by all
),

observed as (
    select
        *,
        base_priced_usd / nullif(base_priced, 0) as base_usd,
        nullif(priced_amount * base_priced, 0) / nullif(base_priced_amount * priced, 0) as fare_ratio,
        nullif(priced_usd * base_priced_amount, 0) / nullif(base_priced_usd * priced_amount, 0) as rate_ratio
    from paired
),

currencies as (
    select
        {{ pair }}, currency,
        {{ exact_sum('priced_km + base_priced_km', fine=true) }} as km,
        {{ exact_sum('case when fare_ratio is not null then priced_km + base_priced_km end', fine=true) }} as like_km,
        {{ exact_sum('case when fare_ratio is not null then (priced + base_priced) * base_usd end', fine=true) }}
            as basket_usd,
        {{ exact_sum('(priced + base_priced) * base_usd * fare_ratio', fine=true) }} as at_new_fares_usd,
        {{ exact_sum('(priced + base_priced) * base_usd * rate_ratio', fine=true) }} as at_new_rates_usd
    from observed
    group by {{ pair }}, currency
),

-- What is sold on one day only moves like the rest of its series and currency, if the rest is enough to go by.
usual as (
    select
        {{ pair }}, currency,
        case
            when
                {{ exact_sum('like_km', fine=true, over='pair') }}
                >= {{ var('min_like_for_like_share') }} * {{ exact_sum('km', fine=true, over='pair') }}
                then
                    {{ exact_sum('at_new_fares_usd', fine=true, over='pair') }}
                    / nullif({{ exact_sum('basket_usd', fine=true, over='pair') }}, 0)
        end as usual_fare_ratio,
        at_new_rates_usd / nullif(basket_usd, 0) as usual_rate_ratio
    from currencies
    window pair as (partition by {{ pair }})
),

filled as (
    select
        observed.*,
        coalesce(observed.fare_ratio, usual.usual_fare_ratio, 1) as fare_factor,
        coalesce(observed.rate_ratio, usual.usual_rate_ratio, 1) as rate_factor
    from observed
    inner join usual
        on
            observed.series = usual.series and observed.currency = usual.currency
            and observed.priced_date = usual.priced_date and observed.base_priced_date = usual.base_priced_date
),

based as (
    select *, coalesce(base_usd, priced_usd / nullif(priced, 0) / fare_factor / rate_factor) as from_usd from filled
)

select
    {{ pair }}, flights, airports, carrier, currency,
    priced, base_priced, priced_km, base_priced_km, priced_usd, base_priced_usd,
    fare_ratio is not null as is_like_for_like,
    from_usd * (fare_factor - 1) * (1 + rate_factor) / 2 as by_fare_usd,
    from_usd * (rate_factor - 1) * (1 + fare_factor) / 2 as by_rate_usd
from based
