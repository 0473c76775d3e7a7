-- One row: what the series ask of the offers. Their lead times say how far a search date reaches. A market's tickets
-- are priced with sound tickets of every lead time (ours), so with both it reaches further than any window.

{{ config(materialized='table') }}

with ticket_files as (
    select count(*) > 0 as has_tickets from {{ ref('stg_deliveries') }}
    where is_active and kind = 'tickets'
),

windows as (
    select
        min(min_lead_days) as min_lead_days,
        max(max_lead_days) as max_lead_days,
        bool_or(region_set is null) as has_markets
    from {{ ref('series_windows') }}
)

select
    has_tickets,
    has_markets,
    case when has_tickets and has_markets then least(min_lead_days, 0) else min_lead_days end as min_lead_days,
    greatest(max_lead_days, case when has_tickets and has_markets then {{ var('longest_lead_days') }} else 0 end)
        as max_lead_days
from windows
cross join ticket_files
