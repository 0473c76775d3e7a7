-- One row per eligible ticket that is due to be priced: its flight date is before the as-of date (§5.1).

{{ config(materialized='view') }}

with tickets as (
    select * from {{ ref('screened_tickets') }}
),

build as (
    select * from {{ ref('stg_build') }}
)

select
    tickets.ticket_id,
    tickets.issue_date,
    tickets.series,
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
inner join build on tickets.filed_under < build.as_of
where tickets.exclusion is null
