-- One row per member and trading day, with its index shares after that morning's corporate actions (§5.1, §7).
-- It runs one day past the last close, for that day's trades.

with positions as (
    select * from {{ ref('xal_sized_positions') }}
),

prices as (
    select * from {{ ref('xal_daily_prices') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

position_days as (
    select
        positions.*,
        trading_days.date
    from positions
    inner join trading_days on trading_days.date between positions.first_date and positions.last_date
)

select
    prices.date,
    prices.ticker,
    position_days.entry_shares * (prices.share_factor / position_days.entry_share_factor) as shares,
    prices.previous_price_usd,
    prices.open_usd,
    prices.price_usd,
    prices.is_carried
from position_days
inner join prices on position_days.stock_id = prices.stock_id and position_days.date = prices.date
