-- One row per doubt about the input that does not stop the build.

with period as (
    select * from {{ ref('xal_period') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

carried as (
    select
        holdings.ticker,
        holdings.date,
        trading_days.previous_date,
        lag(holdings.date) over (partition by holdings.ticker order by holdings.date) as last_carried_date
    from {{ ref('xal_holdings') }} as holdings
    inner join trading_days on holdings.date = trading_days.date
    where holdings.is_carried
),

warnings as (
    select * from {{ ref('xal_split_warnings') }}
    union all
    select * from {{ ref('xal_action_warnings') }}
    union all
    select * from {{ ref('xal_adjustment_warnings') }}
    union all
    select
        date,
        ticker,
        'carried_price' as kind,
        'no close; its last price is carried until it has one' as warning
    from carried
    where last_carried_date is distinct from previous_date
    union all
    select
        prices.date,
        prices.ticker,
        'closed_day' as kind,
        'the NYSE was shut, so this close is ignored' as warning
    from {{ ref('stg_xal_prices') }} as prices
    inner join period on prices.date >= period.base_date
    anti join trading_days on prices.date = trading_days.date
    union all
    select
        rebalances.reference_date as date,
        cast(null as string) as ticker,
        'members_kept' as kind,
        'there is no list and no universe for this rebalance, so the members stay the same' as warning
    from {{ ref('xal_rebalances') }} as rebalances
    anti join {{ ref('xal_memberships') }} as memberships on rebalances.reference_date = memberships.selection_date
    union all
    select
        tick_prices.date,
        cast(null as string) as ticker,
        'unused_trades' as kind,
        'trades are ignored up to the base date, and more than a day after the last close' as warning
    from {{ ref('xal_tick_prices') }} as tick_prices
    inner join period on tick_prices.date <= period.base_date or tick_prices.date > period.last_open_date
)

select distinct
    date,
    ticker,
    kind,
    warning
from warnings
