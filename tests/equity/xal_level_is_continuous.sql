-- Each morning's shares, at the adjusted previous closes and over that day's divisor, must give the last level.
-- Only an exit price and the index's own splits may move it.

with mornings as (
    select
        date,
        sum(shares * previous_price_usd) as value_usd
    from {{ ref('xal_member_days') }}
    group by date
),

exit_prices as (
    select
        date,
        sum(change_usd) filter (where cause = 'exit_price') as gain_usd,
        sum(change_usd) filter (where cause = 'rebalance') as rebalanced_usd
    from {{ ref('xal_value_changes') }}
    group by date
),

days as (
    select
        date,
        divisor,
        lag(value_usd) over (order by date) as last_value_usd,
        lag(value_usd / divisor) over (order by date) as last_level
    from {{ ref('xal_daily_divisors') }}
),

compared as (
    select
        days.date,
        mornings.value_usd / days.divisor as opening_level,
        days.last_level / coalesce(splits.ratio, 1)
        * (1 + coalesce(exit_prices.gain_usd, 0) / (days.last_value_usd + coalesce(exit_prices.rebalanced_usd, 0)))
            as expected_level
    from days
    left join mornings on days.date = mornings.date
    left join exit_prices on days.date = exit_prices.date
    left join {{ ref('xal_index_splits') }} as splits on days.date = splits.effective_date
    where days.last_value_usd is not null
)

select * from compared
where not coalesce(abs(opening_level / expected_level - 1) < 1e-9, false)
