-- Warns while a rate is old or missing (§5.2), or an airport or carrier is not listed (§6.1.4).

{{ config(severity='warn') }}

select
    monitor,
    alert_date,
    series,
    subject,
    observed,
    expected
from {{ ref('alerts') }}
where is_current and monitor in ('stale_rate', 'missing_rate', 'unlisted_airport', 'unlisted_carrier')
