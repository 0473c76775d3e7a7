-- One row per trading day: the closing level of the index (§5.1).

with days as (
    select * from {{ ref('xal_daily_divisors') }}
)

select
    date,
    {{ xal_level('value_usd', 'divisor') }} as level,
    divisor
from days
where is_closed
