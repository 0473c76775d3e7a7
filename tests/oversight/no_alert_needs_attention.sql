-- Warns while a monitor's alert calls for a person's review (§4.3, §4.6, §6.1.4).

{{ config(severity='warn') }}

select
    monitor,
    alert_date,
    series,
    subject,
    observed,
    expected
from {{ ref('alerts') }}
where needs_attention
