-- One row per series and flight date of the calculation that a trial is compared with (§6.2.1). Empty outside a trial.

select
    series,
    flight_date,
    daily,
    ma28,
    is_priced,
    is_covered,
    last_flight_date
from {{ source('workspace', 'baseline_values') }}
