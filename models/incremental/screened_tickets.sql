-- One row per ticket, as `ticket_screening` last judged it. It waits here for its flight date to pass.

{{ config(materialized='incremental', partition_by='filed_under', pre_hook='{{ forget_touched_tickets() }}') }}

{# It waits for pending_days, which compares its earlier rows with the new ones. #}
{% do ref('pending_days') if is_scoped() %}

select * from {{ ref('ticket_screening') }}
order by filed_under
