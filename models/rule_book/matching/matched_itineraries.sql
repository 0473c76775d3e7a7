-- One row per due itinerary, with its offered price if it was matched (§3.2), and whether
-- that agrees with its transacted price (§5.1).

with itineraries as (
    select * from {{ ref('due_itineraries') }}
),

best_cuts as (
    select * from {{ ref('best_cuts') }}
)

select
    itineraries.*,
    best_cuts.offered_usd,
    best_cuts.offered_currency,
    best_cuts.exact_flights,
    best_cuts.average_flights,
    -- The allowance is for binary fractions only: without it 100 and 125 EUR could disagree in USD.
    best_cuts.offered_usd is not null and itineraries.transacted_usd is not null
    and greatest(best_cuts.offered_usd, itineraries.transacted_usd)
    <= {{ dated_var('agreement_ratio', 'itineraries.flight_date') }}
    * least(best_cuts.offered_usd, itineraries.transacted_usd) + 1e-7 as agrees
from itineraries
left join best_cuts on itineraries.ticket_id = best_cuts.ticket_id and itineraries.issue_date = best_cuts.issue_date
