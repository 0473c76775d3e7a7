-- One row per package median, with its route. A build takes only those that start with a wanted flight.

{% do ref('wanted_flights') if in_workspace() %}

select
    *,
    {{ route_of('bookings') }} as route
from {{ ref('package_medians') }}
