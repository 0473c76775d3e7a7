-- One row per run of consecutive flights in an itinerary of each length: the packages that it may be cut into (§3.2).

select distinct
    flights,
    first_flight,
    last_flight
from {{ ref('cuts') }}
