-- One row per ticket, as `ticket_screening` last judged it. It waits here for its flight date to pass.

{# The plan of days comes first, since it compares this model's earlier rows with the new ones. #}
{% do ref('due_dates') if in_workspace() %}

select * from {{ ref('ticket_screening') }}
