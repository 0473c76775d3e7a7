-- Warns while the quantity or quality of data falls short, or is about to (§4.6).

{{ config(severity='warn') }}

select
    monitor,
    alert_date,
    series,
    subject,
    observed,
    expected
from {{ ref('alerts') }}
where is_current and monitor in ('quality_share', 'ticket_minimum', 'priced_minimum', 'spot_window')
