-- One row per ticketed route that crosses a region's border on two or more flights, with the regions of its trip
-- points (§3.1, §5.1). For any other route, the trip points' regions are simply those of its airports.

with routes as (
    select distinct {{ route_of('bookings') }} as route, flights
    from {{ ref('dated_records') }}
    where flights > 1 and bit_count(region_set) > 1
),

trips as (
    {{ trips('routes') }}
)

select
    route,
    flights,
    region_set
from trips
