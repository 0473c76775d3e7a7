-- One row per regional series, weekday and period of validity: its spot window (Schedule A.2).

select
    series,
    weekday,
    min_lead_days,
    max_lead_days,
    cast({{ optional_column(ref('spot_windows'), 'valid_from') }} as date) as valid_from,
    cast({{ optional_column(ref('spot_windows'), 'valid_to') }} as date) as valid_to
from {{ ref('spot_windows') }}
