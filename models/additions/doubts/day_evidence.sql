-- One row per series and flight date with any price: what its value rests on (ours). This is the only pass over
-- single itineraries that the doubts need.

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

fx_rates as (
    select
        *,
        {{ days_between('rate_date', 'date') }} as age_days
    from {{ ref('fx_rates') }}
),

-- A stand-in is a witness by itself, as is a ticket whose transacted price agrees. Others that share a price are one.
prices as (
    select
        series, flight_date, flights, price_date, lead_days, km, price_usd, currency,
        count(*) as itineraries,
        case when verdict in ('agrees', 'stand_in') then count(*) else 1 end as witnesses,
        min(coalesce(ticket_id, offered_flights)) as itinerary
    from itineraries
    group by series, flight_date, flights, price_date, lead_days, km, price_usd, currency, verdict
),

-- A witness's pull is the share of the value that it adds, or takes away, by differing from the day's RRPK.
weighed as (
    select
        km_weights.series,
        prices.flight_date,
        prices.lead_days,
        prices.itineraries,
        prices.witnesses,
        prices.itinerary,
        prices.price_usd,
        prices.itineraries * km_weights.weight_per_km * prices.price_usd / daily_index.rrpk as all_share,
        all_share / prices.witnesses as share,
        round(abs(share * (1 - prices.km * daily_index.rrpk / prices.price_usd)), 9) as pull,
        -- A price that is in its series' currency already owes nothing to a rate.
        case when prices.currency = all_series.currency then 0 else greatest(paid.age_days, quoted.age_days) end
            as rate_age_days,
        case when quoted.age_days > paid.age_days then quoted.currency else paid.currency end as rate_currency,
        rate_age_days > {{ var('max_rate_age_days') }} as is_stale
    from prices
    inner join km_weights
        on
            prices.series = km_weights.regional_series
            and prices.flight_date = km_weights.flight_date
            and prices.flights = km_weights.flights
    inner join daily_index on km_weights.series = daily_index.series and prices.flight_date = daily_index.flight_date
    inner join all_series on prices.series = all_series.series
    left join fx_rates as paid on prices.price_date = paid.date and prices.currency = paid.currency
    left join fx_rates as quoted on prices.price_date = quoted.date and all_series.currency = quoted.currency
    where prices.price_usd > 0
),

lead_times as (
    select
        series,
        flight_date,
        lead_days,
        sum(itineraries) as prices,
        sum(itineraries) >= {{ var('doubt_trickle_share') }} * avg(sum(itineraries)) over one_day as is_covered,
        {{ exact_sum('witnesses * pull * pull', fine=true) }} as squares,
        {{ highest(['pull', 'share', 'price_usd', 'itinerary']) }} as strongest,
        {{ exact_sum('case when is_stale then all_share else 0 end', fine=true) }} as stale_share,
        {{ highest(['rate_age_days', 'rate_currency']) }} as oldest
    from weighed
    group by series, flight_date, lead_days
    window one_day as (partition by series, flight_date)
),

days as (
    select
        series,
        flight_date,
        cast(sum(prices) as bigint) as prices,
        count(case when is_covered then 1 end) as lead_times,
        max(case when is_covered then lead_days end) - min(case when is_covered then lead_days end) + 1 as lead_span,
        sqrt({{ exact_sum('squares', fine=true) }}) as joint_pull,
        max(strongest) as strongest,
        {{ exact_sum('stale_share', fine=true) }} as stale_share,
        max(oldest) as oldest
    from lead_times
    group by series, flight_date
)

select
    days.series,
    days.prices,
    days.lead_times,
    days.lead_span,
    -- A lone price differs from nothing, which says nothing of how prices usually differ.
    case when days.prices > 1 then days.joint_pull end as joint_pull,
    case when days.prices > 1 then days.strongest.pull end as top_pull,
    round(days.strongest.share, 9) as top_share,
    days.strongest.price_usd as top_price_usd,
    days.strongest.itinerary as top_itinerary,
    round(days.stale_share, 9) as stale_share,
    days.oldest.rate_age_days,
    days.oldest.rate_currency,
    days.flight_date
from days
