-- One row per ticket row that counts: it is of an active delivery, and was received before the as-of date. No rule asks
-- how a ticket arrived.

{% do ref('touched_tickets') if in_workspace() %}

select flights.*
from {{ ref('stg_ticket_flights') }} as flights
semi join {{ ref('stg_deliveries') }} as deliveries
    on flights.delivery_id = deliveries.delivery_id and deliveries.is_active
inner join {{ ref('stg_build') }} as build on flights.received_date < build.as_of
