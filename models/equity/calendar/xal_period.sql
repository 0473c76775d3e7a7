-- One row: the days that the index covers (§5.1). No row until a close is loaded.

with base as (
    select * from {{ ref('stg_xal_base') }}
),

prices as (
    select * from {{ ref('stg_xal_prices') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
)

select
    base.base_date,
    base.base_level,
    max(trading_days.date) as last_close_date,
    max(coalesce(trading_days.next_date, trading_days.date)) as last_open_date
from trading_days
semi join prices on trading_days.date = prices.date
cross join base
group by base.base_date, base.base_level
