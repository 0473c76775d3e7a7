-- One row per change of the divisor, with its cause (§5.1). Each keeps the level where it was, except the
-- index's own splits (§3).

with changes as (
    select * from {{ ref('xal_value_changes') }}
),

market_values as (
    select * from {{ ref('xal_market_values') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

period as (
    select * from {{ ref('xal_period') }}
),

valued as (
    select
        changes.*,
        market_values.value_usd + {{ exact_sum('changes.change_usd', fine=true, over='that_morning') }}
            as value_after_usd
    from changes
    inner join trading_days on changes.date = trading_days.date
    inner join market_values on trading_days.previous_date = market_values.date
    window that_morning as (partition by changes.date order by changes.step)
),

factors as (
    select
        period.base_date as date,
        0 as step,
        'base' as cause,
        cast(null as string) as ticker,
        1 as factor
    from period
    union all
    select
        splits.effective_date as date,
        0 as step,
        'index_split' as cause,
        cast(null as string) as ticker,
        splits.ratio as factor
    from {{ ref('xal_index_splits') }} as splits
    inner join period on splits.effective_date > period.base_date and splits.effective_date <= period.last_open_date
    union all
    select
        date,
        step,
        cause,
        ticker,
        value_after_usd / nullif(value_after_usd - change_usd, 0) as factor
    from valued
    where cause <> 'exit_price'
),

-- A running product, as an exact sum of logarithms.
chained as (
    select
        factors.date,
        cast(row_number() over (partition by factors.date order by factors.step) as integer) as step,
        factors.cause,
        factors.ticker,
        market_values.value_usd / nullif(period.base_level, 0)
        * power(2, {{ exact_sum('log2(factors.factor)', fine=true, over='(order by factors.date, factors.step)') }})
            as divisor
    from factors
    cross join period
    inner join market_values on period.base_date = market_values.date
    where factors.factor > 0
)

select
    date,
    step,
    cause,
    ticker,
    lag(divisor) over (order by date, step) as previous_divisor,
    divisor
from chained
