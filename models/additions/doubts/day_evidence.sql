-- One row per series and flight date with any price: how far its value rests on one price, and on old rates (ours).

with itineraries as (
    select * from {{ ref('index_prices') }}
    where price_usd is not null
),

km_weights as (
    select * from {{ ref('km_weights') }}
),

daily_index as (
    select * from {{ ref('daily_index') }}
),

all_series as (
    select * from {{ ref('all_series') }}
),

old_rates as (
    select date, currency, {{ days_between('rate_date', 'date') }} as age_days
    from {{ ref('fx_rates') }}
    where {{ days_between('rate_date', 'date') }} > {{ var('max_rate_age_days') }}
),

-- Tickets that share an offer share its price, and are one witness. A stand-in is a witness by itself.
prices as (
    select
        series, flight_date, flights, price_date, km, price_usd, currency,
        count(*) as itineraries,
        case when min(ticket_id) is null then count(*) else 1 end as witnesses,
        min(coalesce(ticket_id, offered_flights)) as itinerary
    from itineraries
    group by series, flight_date, flights, price_date, km, price_usd, currency
),

-- A witness's pull is the share of the value that it adds, or takes away, by differing from the day's RRPK.
weighed as (
    select
        km_weights.series,
        prices.flight_date,
        prices.itineraries,
        prices.itinerary,
        prices.price_usd,
        prices.itineraries * km_weights.weight_per_km * prices.price_usd / daily_index.rrpk as all_share,
        all_share / prices.witnesses as share,
        round(abs(share * (1 - prices.km * daily_index.rrpk / prices.price_usd)), 9) as pull,
        -- A price that is in its series' currency already owes nothing to a rate.
        case when prices.currency = all_series.currency then null else greatest(paid.age_days, quoted.age_days) end
            as rate_age_days,
        case when quoted.age_days > coalesce(paid.age_days, 0) then quoted.currency else paid.currency end
            as rate_currency
    from prices
    inner join km_weights
        on
            prices.series = km_weights.regional_series
            and prices.flight_date = km_weights.flight_date
            and prices.flights = km_weights.flights
    inner join daily_index on km_weights.series = daily_index.series and prices.flight_date = daily_index.flight_date
    inner join all_series on prices.series = all_series.series
    left join old_rates as paid on prices.price_date = paid.date and prices.currency = paid.currency
    left join old_rates as quoted on prices.price_date = quoted.date and all_series.currency = quoted.currency
    where prices.price_usd > 0
),

days as (
    select
        series,
        flight_date,
        cast(sum(itineraries) as bigint) as prices,
        {{ highest(['pull', 'share', 'price_usd', 'itinerary']) }} as strongest,
        {{ exact_sum('case when rate_age_days is null then 0 else all_share end', fine=true) }} as stale_share,
        {{ highest(['rate_age_days', 'rate_currency']) }} filter (where rate_age_days is not null) as oldest
    from weighed
    group by series, flight_date
)

select
    days.series,
    days.prices,
    -- A lone price differs from nothing, which says nothing of how prices usually differ.
    case when days.prices > 1 then days.strongest.pull end as top_pull,
    round(days.strongest.share, 9) as top_share,
    days.strongest.price_usd as top_price_usd,
    days.strongest.itinerary as top_itinerary,
    round(days.stale_share, 9) as stale_share,
    days.oldest.rate_age_days,
    days.oldest.rate_currency,
    days.flight_date
from days
