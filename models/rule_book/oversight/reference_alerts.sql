-- One row per day and gap in the reference data: a currency whose rate is old or missing (§5.2), or an airport or
-- carrier that tickets name and the lists lack (§6.1.4). Tickets that are still to fly count on the as-of date.

with build as (
    select * from {{ ref('stg_build') }}
),

currencies_used as (
    select used.*
    from {{ ref('currencies_used') }} as used
    inner join build on used.price_date <= build.as_of
),

ticket_counts as (
    select
        least(counts.filed_under, build.as_of) as alert_date,
        counts.unlisted_code,
        case
            when counts.exclusion = 'unknown_airport' then 'unlisted_airport'
            when counts.exclusion = 'unknown_carrier' then 'unlisted_carrier'
        end as monitor,
        sum(counts.tickets) as tickets
    from {{ ref('ticket_counts') }} as counts
    cross join build
    group by all
),

{% set recent -%}
    order by {{ days_between(undated(), 'alert_date') }}
    range between {{ var('recent_days') - 1 }} preceding and current row
{%- endset %}

-- Tickets with no flight date are held against all tickets.
shares as (
    select
        *,
        sum(tickets) over (partition by monitor, unlisted_code {{ recent }}) / case
            when alert_date = {{ undated() }} then sum(tickets) over ()
            else sum(tickets) over ({{ recent }})
        end as recent_share
    from ticket_counts
)

select
    'stale_rate' as monitor,
    price_date as alert_date,
    currency as subject,
    rate_age_days as observed,
    {{ var('max_rate_age_days') }} as expected,
    false as is_slight
from currencies_used
where rate_age_days > {{ var('max_rate_age_days') }}

union all

select
    'missing_rate' as monitor,
    price_date as alert_date,
    currency as subject,
    tickets + offers as observed,
    0 as expected,
    false as is_slight
from currencies_used
where rate_age_days is null

union all

select
    monitor,
    nullif(alert_date, {{ undated() }}) as alert_date,
    unlisted_code as subject,
    tickets as observed,
    0 as expected,
    round(recent_share, 12) < {{ var('unlisted_code_share') }} as is_slight
from shares
where monitor is not null
