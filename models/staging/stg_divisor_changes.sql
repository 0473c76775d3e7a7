-- One row per series and flight date from which a recorded decision sets its divisor (§5.3).

select
    series,
    first_flight_date,
    divisor
from {{ source('workspace', 'divisor_changes') }}
