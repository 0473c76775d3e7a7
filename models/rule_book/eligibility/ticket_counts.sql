-- One row per flight date, series, contributor and outcome of screening: how many tickets (§3.0, §4.6).

with tickets as (
    select * from {{ ref('screened_tickets') }}
)

select
    series,
    contributor,
    exclusion,
    case when exclusion in ('unknown_airport', 'unknown_carrier') then unlisted_code end as unlisted_code,
    count(*) as tickets,
    filed_under
from tickets
group by all
