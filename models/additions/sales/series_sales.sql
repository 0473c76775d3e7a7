-- One row per row of sold_routes and market whose sides and carriers it has, with its revenue in the market's currency
-- (ours). A market's cabin and lead times play no part, since sales state neither.

with routes as (
    select * from {{ ref('sold_routes') }}
    where exclusion is null
),

sides as (
    select * from {{ ref('sale_sides') }}
),

rates as (
    select
        cast(date_trunc('month', fx_rates.date) as date) as month,
        fx_rates.currency,
        {{ exact_sum('fx_rates.usd_per_unit', fine=true) }} / count(*) as usd_per_unit,
        max({{ days_between('fx_rates.rate_date', 'fx_rates.date') }}) as age_days
    from {{ ref('fx_rates') }} as fx_rates
    inner join {{ ref('stg_build') }} as build on fx_rates.date < build.as_of
    group by cast(date_trunc('month', fx_rates.date) as date), fx_rates.currency
)

select
    markets.series,
    routes.month,
    routes.carrier,
    routes.origin,
    routes.destination,
    routes.domestic_in,
    routes.currency,
    routes.passengers,
    routes.km,
    case
        when routes.currency = markets.currency then routes.revenue
        else routes.revenue * paid.usd_per_unit / wanted.usd_per_unit
    end as revenue,
    case when routes.currency <> markets.currency then greatest(paid.age_days, wanted.age_days) end as rate_age_days
from routes
inner join sides as origins
    on
        routes.month = origins.month and routes.origin = origins.place
        and routes.domestic_in is not distinct from origins.domestic_in
inner join sides as destinations
    on
        origins.series = destinations.series and routes.month = destinations.month
        and routes.destination = destinations.place and routes.domestic_in is not distinct from destinations.domestic_in
inner join {{ ref('stg_markets') }} as markets on origins.series = markets.series
left join rates as paid on routes.month = paid.month and routes.currency = paid.currency
left join rates as wanted on routes.month = wanted.month and markets.currency = wanted.currency
where
    origins.may_start and (origins.is_on_a or destinations.is_on_a) and (origins.is_on_b or destinations.is_on_b)
    and (markets.carriers = '' or routes.carrier <> '')
    and {{ is_among('routes.carrier', 'markets.carriers') }}
