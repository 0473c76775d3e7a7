-- One row per series and flight date from which a recorded decision takes its market to have changed for good (ours).

select
    series,
    first_flight_date
from {{ source('workspace', 'accepted_changes') }}
