-- One row per event that changes the value of the index shares between a close and the next open (§6.3, §7).
-- Splits, rights issues and renames change nothing, and are not here.

with positions as (
    select * from {{ ref('xal_sized_positions') }}
),

prices as (
    select * from {{ ref('xal_daily_prices') }}
),

rebalances as (
    select
        positions.first_date as date,
        {{ exact_sum('positions.entry_shares * positions.entry_price_usd', fine=true) }}
        - max(market_values.value_usd) as change_usd
    from positions
    inner join {{ ref('xal_market_values') }} as market_values on positions.reference_date = market_values.date
    where positions.replaced_stock_id is null and positions.first_date > positions.reference_date
    group by positions.first_date
),

payouts as (
    select
        adjustments.date,
        adjustments.action,
        adjustments.ticker,
        positions.entry_shares * (adjustments.share_factor / positions.entry_share_factor)
        * (adjustments.price_after_usd - adjustments.price_before_usd) as change_usd
    from {{ ref('xal_adjustments') }} as adjustments
    inner join positions
        on
            adjustments.stock_id = positions.stock_id
            and adjustments.date > positions.entry_date
            and adjustments.date <= coalesce(positions.exit_date, positions.last_date)
    where adjustments.action in ('special_dividend', 'spin_off')
),

exits as (
    select
        prices.date,
        prices.ticker,
        positions.entry_shares * (prices.share_factor / positions.entry_share_factor) as shares,
        prices.previous_price_usd,
        coalesce(positions.exit_amount_usd, prices.previous_price_usd) as exit_price_usd,
        entrants.entry_shares * entrants.entry_price_usd as entrant_value_usd
    from positions
    inner join prices on positions.stock_id = prices.stock_id and positions.exit_date = prices.date
    left join positions as entrants
        on positions.stock_id = entrants.replaced_stock_id and positions.exit_date = entrants.entry_date
),

events as (
    select
        date,
        1 as stage,
        'rebalance' as cause,
        cast(null as string) as ticker,
        change_usd
    from rebalances
    union all
    -- The one change that the divisor does not absorb: a member leaves at another price than its last.
    select
        date,
        2 as stage,
        'exit_price' as cause,
        ticker,
        shares * (exit_price_usd - previous_price_usd) as change_usd
    from exits
    where exit_price_usd <> previous_price_usd
    union all
    select
        date,
        3 as stage,
        action as cause,
        ticker,
        change_usd
    from payouts
    union all
    select
        date,
        4 as stage,
        'replacement' as cause,
        ticker,
        entrant_value_usd - shares * exit_price_usd as change_usd
    from exits
    where entrant_value_usd is not null
    union all
    select
        date,
        5 as stage,
        'removal' as cause,
        ticker,
        -shares * exit_price_usd as change_usd
    from exits
    where entrant_value_usd is null
)

select
    date,
    row_number() over (partition by date order by stage, ticker, cause, change_usd) as step,
    cause,
    ticker,
    change_usd
from events
