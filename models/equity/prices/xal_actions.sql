-- One row per corporate action other than a rename, on the trading day before whose open it applies (§7).

with actions as (
    select * from {{ ref('stg_xal_actions') }}
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

period as (
    select * from {{ ref('xal_period') }}
),

-- On the day of a rename, another action may give either ticker.
named as (
    select
        actions.*,
        coalesce(renames.other_ticker, actions.ticker) as current_ticker
    from actions
    left join actions as renames
        on actions.ticker = renames.ticker and actions.ex_date = renames.ex_date and renames.action = 'rename'
    where actions.action <> 'rename'
)

select
    own.stock_id,
    named.ticker,
    trading_days.date,
    trading_days.previous_date,
    named.action,
    named.ratio,
    named.amount_usd,
    named.other_ticker,
    other.stock_id as other_stock_id,
    row_number() over (
        partition by own.stock_id
        order by
            named.ex_date,
            case named.action when 'split' then 1 when 'special_dividend' then 2 when 'spin_off' then 3 else 4 end,
            named.action,
            named.ticker
    ) as action_number
from named
inner join trading_days on named.ex_date > trading_days.previous_date and named.ex_date <= trading_days.date
inner join period on trading_days.date <= period.last_open_date
inner join tickers as own
    on named.current_ticker = own.ticker and named.ex_date between own.first_date and own.last_date
left join tickers as other
    on
        named.action = 'replacement'
        and named.other_ticker = other.ticker
        and named.ex_date between other.first_date and other.last_date
