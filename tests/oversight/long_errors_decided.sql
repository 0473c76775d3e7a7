-- Warns while an error in three or more published days awaits a decision (§5.5).

{{ config(severity='warn') }}

select * from {{ ref('corrections') }}
where needs_decision
