-- One row per contributor, carrier or country and range of flight dates in which a data event keeps it out (§6.2).

select
    kind,
    name,
    coalesce(first_flight_date, {{ undated() }}) as first_flight_date,
    coalesce(last_flight_date, {{ end_of_time() }}) as last_flight_date
from {{ source('workspace', 'withheld_data') }}
