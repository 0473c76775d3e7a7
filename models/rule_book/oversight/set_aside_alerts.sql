-- One row per thing that gives no value while the rest is built (ours): a stray flight date, prices dated long after
-- both the as-of date and all other prices, and a market in a currency that has no rate.

with price_dates as (
    select
        kind,
        price_date,
        sum(itineraries) as itineraries,
        lag(price_date) over (partition by kind order by price_date) as previous_date
    from {{ ref('price_counts') }}
    group by kind, price_date
),

far_ahead as (
    select
        price_dates.*,
        bool_or(
            {{ days_between('greatest(price_dates.previous_date, build.as_of)', 'price_dates.price_date') }}
            > {{ var('stray_gap_days') }}
        ) over (partition by price_dates.kind order by price_dates.price_date) as is_apart
    from price_dates
    inner join {{ ref('stg_build') }} as build on price_dates.price_date > build.as_of
),

fx_rates as (
    select distinct currency from {{ ref('fx_rates') }}
),

unquoted as (
    select markets.series, markets.currency
    from {{ ref('stg_markets') }} as markets
    anti join fx_rates using (currency)
)

select
    'stray_flights' as monitor,
    flight_date as alert_date,
    series,
    cast(null as string) as subject,
    itineraries as observed
from {{ ref('stray_days') }}
where itineraries > 0

union all

select
    'future_prices' as monitor,
    price_date as alert_date,
    cast(null as string) as series,
    kind as subject,
    itineraries as observed
from far_ahead
where is_apart

union all

-- Until something is loaded, not even the dollar has a rate.
select
    'market_rate' as monitor,
    cast(null as date) as alert_date,
    unquoted.series,
    unquoted.currency as subject,
    0 as observed
from unquoted
inner join fx_rates on fx_rates.currency = 'USD'
