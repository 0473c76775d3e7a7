-- The parts come from single itineraries and the change from the index, so this also checks one against the other.

select
    series,
    flight_date,
    period
from {{ ref('attribution') }}
where not coalesce(abs(fares + currency + mix + divisor - change) <= 1e-9 * greatest(daily, base_daily, 1), false)
