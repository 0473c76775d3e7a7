-- One row per rebalance and stock in the universe, with what the screens measure (§6.2). Between an announcement
-- and its reference date, the measures use the closes so far.

with rebalances as (
    select * from {{ ref('xal_rebalances') }}
),

closes as (
    select * from {{ ref('xal_closes') }}
),

exits as (
    select * from {{ ref('xal_actions') }}
    where action in ('removal', 'replacement')
),

price_days as (
    select
        rebalances.reference_date,
        trading_days.date,
        count_if(trading_days.date < rebalances.reference_date) over (partition by rebalances.reference_date)
            as days_before
    from rebalances
    inner join {{ ref('xal_trading_days') }} as trading_days
        on trading_days.date between rebalances.first_price_date and rebalances.reference_date
    inner join {{ ref('xal_period') }} as period on trading_days.date <= period.last_close_date
),

recent_prices as (
    select
        price_days.reference_date,
        closes.stock_id,
        max(closes.date) as close_date,
        max_by(closes.close_usd, closes.date) as close_usd,
        case
            when count_if(closes.date < price_days.reference_date) = max(price_days.days_before)
                then min(closes.close_usd) filter (where closes.date < price_days.reference_date)
        end as lowest_close_usd
    from price_days
    inner join closes on price_days.date = closes.date
    group by price_days.reference_date, closes.stock_id
),

-- A recent close stands in for a missing one, so that a gap in the data stops the build and does not quietly
-- drop a member. That does not apply to a stock that has since been removed.
trading as (
    select recent_prices.*
    from recent_prices
    anti join exits
        on
            recent_prices.stock_id = exits.stock_id
            and recent_prices.close_date < recent_prices.reference_date
            and exits.date between recent_prices.close_date and recent_prices.reference_date
),

monthly_volumes as (
    select
        stock_id,
        year(date) * 12 + month(date) as month_number,
        {{ exact_sum('volume', fine=true) }} as volume
    from closes
    group by all
),

volumes as (
    select
        rebalances.reference_date,
        monthly_volumes.stock_id,
        min(monthly_volumes.volume) as lowest_monthly_volume
    from rebalances
    inner join monthly_volumes
        on
            year(rebalances.reference_date) * 12 + month(rebalances.reference_date)
            between monthly_volumes.month_number + 1 and monthly_volumes.month_number + {{ var('xal_volume_months') }}
    group by rebalances.reference_date, monthly_volumes.stock_id
    having count(monthly_volumes.volume) = {{ var('xal_volume_months') }}
)

select
    rebalances.reference_date,
    tickers.stock_id,
    universe.ticker,
    universe.exchange,
    universe.shares_outstanding * trading.close_usd as market_value_usd,
    coalesce(volumes.lowest_monthly_volume, 0) as lowest_monthly_volume,
    trading.lowest_close_usd,
    universe.is_adr and not universe.has_surveillance_agreement as is_unsurveilled_adr
from rebalances
inner join {{ ref('stg_xal_universe') }} as universe
    on rebalances.reference_date between universe.valid_from and universe.valid_to
inner join {{ ref('xal_tickers') }} as tickers
    on universe.ticker = tickers.ticker and rebalances.reference_date between tickers.first_date and tickers.last_date
left join trading on rebalances.reference_date = trading.reference_date and tickers.stock_id = trading.stock_id
left join volumes on rebalances.reference_date = volumes.reference_date and tickers.stock_id = volumes.stock_id
