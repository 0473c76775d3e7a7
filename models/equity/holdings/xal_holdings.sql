-- One row per member and trading day: what the closing level is made of (§5.1).

with member_days as (
    select * from {{ ref('xal_member_days') }}
),

market_values as (
    select * from {{ ref('xal_market_values') }}
)

select
    member_days.date,
    member_days.ticker,
    member_days.shares,
    member_days.price_usd,
    member_days.is_carried,
    member_days.shares * member_days.price_usd as value_usd,
    member_days.shares * member_days.price_usd / market_values.value_usd as weight
from member_days
inner join market_values on member_days.date = market_values.date
where market_values.is_closed
