-- One row per ticket row that this build screens: it is of an active delivery and of a touched ticket, and it was
-- received before the as-of date. No later model asks how a ticket arrived.

{{ config(materialized='working') }}

select flights.*
from {{ of_touched_tickets(ref('stg_ticket_flights'), deliveries=true) }} as flights
semi join {{ ref('stg_deliveries') }} as deliveries
    on flights.delivery_id = deliveries.delivery_id and deliveries.is_active
inner join {{ ref('stg_build') }} as build on flights.received_date < build.as_of
