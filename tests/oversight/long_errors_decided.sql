-- Warns while an error in three or more published days awaits a decision (§5.5).

{{ config(severity='warn') }}

select
    series,
    flight_date,
    change
from {{ ref('corrections') }}
where needs_decision
