-- One row per ticket to price: its flight date is before the as-of date (§5.1), and it is eligible, or else sound and
-- in a cabin that some market has (ours). Those others are kept apart from the eligible ones: they are averaged by
-- cabin, and cross-referenced by cabin and set of regions, under a name of that form in place of a series.

{{ config(materialized='working') }}

with tickets as (
    select * from {{ ref('screened_tickets') }}
    where {{ in_touched_days('filed_under') }}
),

market_cabins as (
    select distinct cabin from {{ ref('stg_markets') }}
)

select
    tickets.ticket_id,
    tickets.issue_date,
    tickets.exclusion is null as is_eligible,
    case
        when tickets.exclusion is null then tickets.series
        else tickets.cabin || ' ' || cast(tickets.region_set as string)
    end as series,
    tickets.cabin,
    tickets.flights,
    tickets.km,
    tickets.lead_days,
    tickets.bookings,
    {{ route_of('tickets.bookings') }} as route,
    tickets.carrier,
    tickets.transacted_usd,
    tickets.transacted_currency,
    tickets.filed_under as flight_date
from tickets
inner join {{ ref('stg_build') }} as build on tickets.filed_under < build.as_of
cross join {{ ref('coverage') }} as coverage
left join market_cabins on tickets.cabin = market_cabins.cabin
where
    tickets.exclusion is null
    or (
        tickets.is_sound and market_cabins.cabin is not null
        and tickets.lead_days between coverage.min_lead_days and coverage.max_lead_days
    )
