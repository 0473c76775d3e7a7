-- One row per series and flight date that had tickets before a data event on trial (§6.2). Empty outside a trial.

select
    series,
    flight_date,
    total_km
from {{ source('workspace', 'ticket_days') }}
