-- One row per gap in the reference data: a currency and day whose rate is old or missing (§5.2), or an airport or
-- carrier that tickets name and the lists lack (§6.1.4).

with currencies_used as (
    select * from {{ ref('currencies_used') }}
),

ticket_counts as (
    select * from {{ ref('ticket_counts') }}
)

select
    'stale_rate' as monitor,
    price_date as alert_date,
    currency as subject,
    rate_age_days as observed,
    {{ var('max_rate_age_days') }} as expected
from currencies_used
where rate_age_days > {{ var('max_rate_age_days') }}

union all

select
    'missing_rate' as monitor,
    price_date as alert_date,
    currency as subject,
    tickets + offers as observed,
    0 as expected
from currencies_used
where rate_age_days is null

union all

select
    case when exclusion = 'unknown_airport' then 'unlisted_airport' else 'unlisted_carrier' end as monitor,
    nullif(max(filed_under), {{ undated() }}) as alert_date,
    unlisted_code as subject,
    sum(tickets) as observed,
    0 as expected
from ticket_counts
where exclusion in ('unknown_airport', 'unknown_carrier')
group by exclusion, unlisted_code
