-- One row: what the input covers, and what the series ask of the offers. Their lead times say how far a search date
-- reaches. A market's tickets are priced with sound tickets of every lead time (ours), so with both it reaches further
-- than any window.

with delivered as (
    select
        count(case when kind = 'tickets' then 1 end) > 0 as has_tickets,
        min(case when kind = 'sales' then cast(date_trunc('month', first_date) as date) else first_date end)
            as first_date,
        max(case when kind = 'sales' then last_day(last_date) else last_date end) as last_date
    from {{ ref('stg_deliveries') }}
    where is_active and kind in ('tickets', 'offers', 'sales', 'fx')
),

windows as (
    select
        min(min_lead_days) as min_lead_days,
        max(max_lead_days) as max_lead_days,
        bool_or(region_set is null) as has_markets
    from {{ ref('series_windows') }}
)

select
    first_date,
    last_date,
    has_tickets,
    has_markets,
    case when has_tickets and has_markets then least(min_lead_days, 0) else min_lead_days end as min_lead_days,
    greatest(max_lead_days, case when has_tickets and has_markets then {{ var('longest_lead_days') }} else 0 end)
        as max_lead_days
from windows
cross join delivered
