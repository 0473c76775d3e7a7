-- One row per run of consecutive flights of each itinerary of the touched days: a package it may be cut into (§3.2).

{{ config(materialized='view') }}

with itineraries as (
    select * from {{ ref('eligible_itineraries') }}
    where {{ in_touched_days('flight_date') }}
),

spans as (
    select * from {{ ref('spans') }}
)

select
    itineraries.ticket_id,
    itineraries.issue_date,
    itineraries.flight_date,
    itineraries.flights,
    spans.first_flight,
    spans.last_flight,
    {{ items_between('itineraries.route', 'spans.first_flight', 'spans.last_flight') }} as route,
    {{ items_between('itineraries.bookings', 'spans.first_flight', 'spans.last_flight') }} as bookings
from itineraries
inner join spans on itineraries.flights = spans.flights
