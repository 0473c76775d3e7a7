-- One row per quarterly rebalance from the base date on, once it has been announced (§6.1).

with trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

period as (
    select * from {{ ref('xal_period') }}
),

notice as (
    select
        *,
        lag(date, {{ var('xal_announcement_days') }}) over (order by date) as announcement_date,
        lag(date, {{ var('xal_price_days') }}) over (order by date) as first_price_date
    from trading_days
),

quarters as (
    select
        date as reference_date,
        announcement_date,
        first_price_date,
        next_date as effective_date,
        coalesce(lead(date) over (order by date), date '9999-12-31') as next_reference_date
    from notice
    where is_reference_date
)

select
    quarters.*,
    quarters.reference_date = period.base_date as is_base,
    quarters.reference_date > period.last_close_date as is_pending
from quarters
inner join period
    on quarters.reference_date >= period.base_date and quarters.announcement_date <= period.last_close_date
