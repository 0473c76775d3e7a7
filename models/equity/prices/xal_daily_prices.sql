-- One row per stock and trading day from its first close. A stock with no close keeps its last price, as
-- corporate actions have adjusted it (§4.1).

with closes as (
    select * from {{ ref('xal_closes') }}
),

adjustments as (
    select * from {{ ref('xal_adjustments') }}
    qualify step = max(step) over (partition by stock_id, date)
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

days as (
    select trading_days.date
    from {{ ref('xal_trading_days') }} as trading_days
    inner join {{ ref('xal_period') }} as period on trading_days.date <= period.last_open_date
),

first_closes as (
    select
        stock_id,
        min(date) as first_date
    from closes
    group by stock_id
),

stock_days as (
    select
        tickers.stock_id,
        tickers.ticker,
        days.date
    from tickers
    inner join first_closes on tickers.stock_id = first_closes.stock_id
    inner join days on days.date between greatest(tickers.first_date, first_closes.first_date) and tickers.last_date
),

carried as (
    select
        stock_days.*,
        closes.open_usd,
        closes.close_usd,
        adjustments.price_after_usd,
        {{ last_known('coalesce(closes.close_usd, adjustments.price_after_usd)') }} over so_far as price_usd,
        {{ last_known('adjustments.share_factor') }} over so_far as share_factor
    from stock_days
    left join closes on stock_days.stock_id = closes.stock_id and stock_days.date = closes.date
    left join adjustments on stock_days.stock_id = adjustments.stock_id and stock_days.date = adjustments.date
    window so_far as (partition by stock_days.stock_id order by stock_days.date rows unbounded preceding)
)

select
    stock_id,
    date,
    ticker,
    coalesce(price_after_usd, lag(price_usd) over (partition by stock_id order by date)) as previous_price_usd,
    open_usd,
    price_usd,
    close_usd is null as is_carried,
    coalesce(share_factor, 1) as share_factor
from carried
