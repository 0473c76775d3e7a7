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
        on comparisons.series = km_weights.series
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
        {{ pair }}, flights, airports, carrier, currency,
        {% for name in ('priced', 'priced_km', 'priced_usd', 'priced_amount') -%}
            max(case when ends.is_base then 0 else cells.{{ name }} end) as {{ name }},
            max(case when ends.is_base then cells.{{ name }} else 0 end) as base_{{ name }}{{ ',' if not loop.last }}
        {% endfor -%}
    from cells
    inner join ends using (series, flight_date)
    group by {{ pair }}, flights, airports, carrier, currency
),

observed as (
    select
        *,
        base_priced_usd / nullif(base_priced, 0) as base_usd,
        case when priced_usd > 0 and base_priced_usd > 0
            then (priced_amount / priced) / (base_priced_amount / base_priced) end as fare_ratio,
        case when priced_usd > 0 and base_priced_usd > 0
            then (priced_usd / priced_amount) / (base_priced_usd / base_priced_amount) end as rate_ratio
    from paired
),

currencies as (
    select
        {{ pair }}, currency,
        {{ exact_sum('priced_km + base_priced_km', fine=true) }} as km,
        {{ exact_sum('case when fare_ratio is not null then priced_km + base_priced_km end', fine=true) }} as like_km,
        {{ exact_sum('case when fare_ratio is not null then (priced + base_priced) * base_usd end', fine=true) }} as basket_usd,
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
            when {{ exact_sum('like_km', fine=true, over='pair') }}
                >= {{ var('min_like_for_like_share') }} * {{ exact_sum('km', fine=true, over='pair') }}
                then {{ exact_sum('at_new_fares_usd', fine=true, over='pair') }}
                / nullif({{ exact_sum('basket_usd', fine=true, over='pair') }}, 0)
        end as usual_fare_ratio,
        at_new_rates_usd / nullif(basket_usd, 0) as usual_rate_ratio
    from currencies
    window pair as (partition by {{ pair }})
),

filled as (
    select
        *,
        coalesce(fare_ratio, usual_fare_ratio, 1) as fare_factor,
        coalesce(rate_ratio, usual_rate_ratio, 1) as rate_factor,
        coalesce(base_usd, priced_usd / nullif(priced, 0) / coalesce(usual_fare_ratio, 1) / coalesce(usual_rate_ratio, 1)) as from_usd
    from observed
    inner join usual using ({{ pair }}, currency)
)

select
    {{ pair }}, flights, airports, carrier, currency,
    priced, base_priced, priced_km, base_priced_km, priced_usd, base_priced_usd,
    fare_ratio is not null as is_like_for_like,
    from_usd * (fare_factor - 1) * (1 + rate_factor) / 2 as by_fare_usd,
    from_usd * (rate_factor - 1) * (1 + fare_factor) / 2 as by_rate_usd
from filled
