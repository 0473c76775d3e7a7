-- One row per trading day: the divisor in force from its open (§5.1).

with market_values as (
    select * from {{ ref('xal_market_values') }}
),

last_changes as (
    select
        date,
        max_by(divisor, step) as divisor
    from {{ ref('xal_divisor_changes') }}
    group by date
)

select
    market_values.date,
    market_values.value_usd,
    market_values.is_closed,
    {{ last_known('last_changes.divisor') }} over (order by market_values.date rows unbounded preceding) as divisor
from market_values
left join last_changes on market_values.date = last_changes.date
