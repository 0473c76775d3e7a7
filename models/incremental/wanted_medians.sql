-- One row per median that starts with a wanted flight of its search date, with its route.

{{ config(materialized='working') }}

{% set flights = ref('wanted_flights') %}

select
    medians.*,
    flights.is_for_trips,
    {{ route_of('medians.bookings') }} as route
from {{ ref('package_medians') }} as medians
inner join {{ flights }} as flights
    on medians.first_flight_key = flights.first_flight_key and medians.search_date = flights.search_date
-- These bounds change no result. They let the engine pass over most of the kept medians.
where
    {{ within('medians.search_date', 'select min(search_date), max(search_date) from ' ~ flights) }}
    and {{ within(
        'medians.departure_date_local', 'select min(departure_date_local), max(departure_date_local) from ' ~ flights
    ) }}
