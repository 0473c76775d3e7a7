-- One row per flight of each eligible itinerary whose flight date is before the as-of date.

{{ config(materialized='view') }}

with itineraries as (
    select * from {{ ref('eligible_itineraries') }}
),

spans as (
    select * from {{ ref('spans') }}
)

select
    itineraries.flight_date,
    itineraries.issue_date,
    {{ item_at('itineraries.route', 'spans.first_flight') }} as flight_key
from itineraries
inner join spans on itineraries.flights = spans.flights and spans.first_flight = spans.last_flight
