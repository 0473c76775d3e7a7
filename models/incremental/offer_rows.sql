-- One row per offer row of an active delivery. No rule asks how an offer arrived.

{% do ref('due_dates') if in_workspace() %}

select flights.*
from {{ ref('stg_offer_flights') }} as flights
semi join {{ ref('stg_deliveries') }} as deliveries
    on flights.delivery_id = deliveries.delivery_id and deliveries.is_active
