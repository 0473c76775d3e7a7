-- One row per ticker and 15-second tick with a regular-session trade: the latest price up to that tick (§4.1).
-- Ours: of trades stamped with the same instant, the dearest counts as the latest.

with trades as (
    select
        *,
        cast(time_local as date) as date,
        {{ micros_of_day('time_local') }} / 1000000 as second_of_day
    from {{ ref('stg_xal_trades') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

latest as (
    select
        trades.date,
        trades.ticker,
        cast(
            ceil((trades.second_of_day - {{ var('xal_opening_hour') }} * 3600) / {{ var('xal_tick_seconds') }})
            as bigint
        ) as tick,
        {{ highest(['second_of_day', 'price_usd']) }} as trade
    from trades
    inner join trading_days on trades.date = trading_days.date
    where trades.second_of_day between {{ var('xal_opening_hour') }} * 3600 and trading_days.closing_hour * 3600
    group by all
)

select
    latest.date,
    latest.ticker,
    latest.tick,
    latest.trade.price_usd
from latest
