-- One row per offer row that this build reads: it is of an active delivery and of a wanted search date. No later model
-- asks how an offer arrived.

{{ config(tags=['scoped']) }}

select flights.*
from {{ ref('stg_offer_flights') }} as flights
semi join {{ ref('stg_deliveries') }} as deliveries
    on flights.delivery_id = deliveries.delivery_id and deliveries.is_active
where {{ in_wanted_deliveries('flights.delivery_id') }} and {{ in_wanted_searches('flights.search_date') }}
