-- Warns while an index, its tickets or the offers stray from trend (§4.3).

{{ config(severity='warn') }}

select
    monitor,
    alert_date,
    series,
    subject,
    observed,
    expected
from {{ ref('alerts') }}
where is_current and monitor in ('index_trend', 'ticket_trend', 'offer_trend')
