-- One row per comparison, and regional series, route, carrier and currency priced on either side: how much
-- its mean price moved through the fare in its own currency, and how much through the exchange rate (ours).

{% set pair = 'series, flight_date, period, regional_series' %}
{% set amounts = {
    'priced': 'cells.priced', 'priced_km': 'cells.priced_km',
    'priced_usd': 'cells.priced_usd', 'priced_amount': 'cells.priced_amount',
    'weighted_count': 'days.weight_per_km * cells.priced', 'weighted_km': 'days.weight_per_km * cells.priced_km',
    'weighted_usd': 'days.weight_per_km * cells.priced_usd',
} %}

with cells as (
    select * from {{ ref('yield_cells') }}
    where lead_days is null and priced > 0
),

days as (
    select compared_days.*, km_weights.regional_series, km_weights.flights, km_weights.weight_per_km
    from {{ ref('compared_days') }} as compared_days
    inner join {{ ref('km_weights') }} as km_weights
        on compared_days.series = km_weights.series and compared_days.priced_date = km_weights.flight_date
),

-- In a build each side is one day, so these plain sums have one term each, and are exact.
paired as (
    select
        days.series, days.flight_date, days.period, days.regional_series,
        {% for name, amount in amounts.items() -%}
            sum(case when days.is_base then 0 else days.share * {{ amount }} end) as {{ name }},
            sum(case when days.is_base then days.share * {{ amount }} else 0 end) as base_{{ name }},
        {% endfor -%}
        cells.flights, cells.airports, cells.carrier, cells.currency
    from cells
    inner join days
        on cells.series = days.regional_series and cells.flight_date = days.priced_date and cells.flights = days.flights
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

-- What is sold on one side only moves like the rest of its series and currency, if the rest is enough to go by.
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
            observed.series = usual.series and observed.flight_date = usual.flight_date
            and observed.period = usual.period and observed.regional_series = usual.regional_series
            and observed.currency = usual.currency
),

based as (
    select *, coalesce(base_usd, priced_usd / nullif(priced, 0) / fare_factor / rate_factor) as from_usd from filled
)

select
    {{ pair }}, flights, airports, carrier, currency,
    weighted_count, base_weighted_count, weighted_km, base_weighted_km, weighted_usd, base_weighted_usd,
    fare_ratio is not null as is_like_for_like,
    from_usd * (fare_factor - 1) * (1 + rate_factor) / 2 as by_fare_usd,
    from_usd * (rate_factor - 1) * (1 + fare_factor) / 2 as by_rate_usd
from based
