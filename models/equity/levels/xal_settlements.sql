-- One row per monthly options expiry: the settlement value XAO (§4.1).

{%- set on_open = var('xal_settle_on_open') %}
{%- set open_price = 'coalesce(member_days.open_usd, member_days.previous_price_usd)' %}
{%- set price = open_price if on_open else 'member_days.price_usd' %}

with member_days as (
    select * from {{ ref('xal_member_days') }}
),

levels as (
    select * from {{ ref('xal_levels') }}
),

expiries as (
    select trading_days.date
    from {{ ref('xal_trading_days') }} as trading_days
    -- The index starts at the base date's close, so that day has no opening value.
    inner join {{ ref('xal_period') }} as period on trading_days.date {{ '>' if on_open else '>=' }} period.base_date
    where trading_days.is_expiry
)

select
    levels.date,
    {{ xal_level(exact_sum('member_days.shares * ' ~ price, fine=true), 'levels.divisor') }} as settlement_value,
    '{{ "open" if on_open else "close" }}' as basis
from expiries
inner join levels on expiries.date = levels.date
inner join member_days on expiries.date = member_days.date
group by levels.date, levels.divisor
