-- One row per 15 seconds of each day that has trades (§4.1). The day's last level uses the official closes;
-- until they are loaded, the day ends at its latest trade.

{%- set opening_hour, tick_seconds = var('xal_opening_hour'), var('xal_tick_seconds') %}

with tick_prices as (
    select * from {{ ref('xal_tick_prices') }}
),

member_days as (
    select * from {{ ref('xal_member_days') }}
),

sessions as (
    select
        days.date,
        days.divisor,
        days.is_closed,
        case
            when days.is_closed
                then cast(floor(
                    (trading_days.closing_hour + {{ var('xal_hours_after_close') }} - {{ opening_hour }})
                    * 3600 / {{ tick_seconds }}
                ) as bigint)
            else max(tick_prices.tick)
        end as last_tick
    from {{ ref('xal_daily_divisors') }} as days
    inner join {{ ref('xal_trading_days') }} as trading_days on days.date = trading_days.date
    inner join {{ ref('xal_period') }} as period on days.date > period.base_date
    inner join tick_prices on days.date = tick_prices.date
    group by days.date, days.divisor, days.is_closed, trading_days.closing_hour
),

ticks as (
    select
        *,
        {{ each_number('last_tick') }} as tick
    from sessions
),

member_ticks as (
    select
        ticks.date,
        ticks.tick,
        ticks.divisor,
        ticks.is_closed and ticks.tick = ticks.last_tick as is_close,
        member_days.shares,
        member_days.price_usd as close_usd,
        coalesce(
            {{ last_known('tick_prices.price_usd') }}
                over (partition by ticks.date, member_days.ticker order by ticks.tick rows unbounded preceding),
            member_days.previous_price_usd
        ) as latest_usd
    from ticks
    inner join member_days on ticks.date = member_days.date
    left join tick_prices
        on ticks.date = tick_prices.date and ticks.tick = tick_prices.tick and member_days.ticker = tick_prices.ticker
),

tick_values as (
    select
        date,
        cast({{ opening_hour }} * 3600 + tick * {{ tick_seconds }} as integer) as second_of_day,
        is_close,
        divisor,
        {{ exact_sum('shares * case when is_close then close_usd else latest_usd end', fine=true) }} as value_usd
    from member_ticks
    group by date, tick, is_close, divisor
)

select
    date,
    cast(date as timestamp) + second_of_day * interval '1' second as time_local,
    {{ xal_level('value_usd', 'divisor') }} as level,
    is_close
from tick_values
