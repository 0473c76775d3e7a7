-- One row per series and flight date of a long error on which a decision is recorded (§5.5).

select
    series,
    flight_date,
    daily as corrected_daily
from {{ source('workspace', 'decided_errors') }}
