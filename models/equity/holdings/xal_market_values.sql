-- One row per trading day: the value of the index shares at the close (§5.1).

with member_days as (
    select * from {{ ref('xal_member_days') }}
),

period as (
    select * from {{ ref('xal_period') }}
)

select
    member_days.date,
    {{ exact_sum('member_days.shares * member_days.price_usd', fine=true) }} as value_usd,
    member_days.date <= period.last_close_date as is_closed
from member_days
cross join period
group by member_days.date, period.last_close_date
