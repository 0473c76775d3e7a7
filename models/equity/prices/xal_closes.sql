-- One row per stock and trading day on which it has an official close (§4.1).

with prices as (
    select * from {{ ref('stg_xal_prices') }}
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
)

select
    tickers.stock_id,
    prices.date,
    prices.close_usd,
    prices.open_usd,
    prices.volume
from prices
inner join tickers on prices.ticker = tickers.ticker and prices.date between tickers.first_date and tickers.last_date
inner join trading_days on prices.date = trading_days.date
