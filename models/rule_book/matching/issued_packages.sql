-- One row per run of consecutive flights of each due itinerary: a package that it may be cut into (§3.2). It can take
-- the medians of its issue date and cabin, in the era of its flight date. A flight with no time matches nothing (ours).

select
    itineraries.ticket_id,
    itineraries.issue_date,
    itineraries.flight_date,
    itineraries.is_eligible,
    itineraries.flights,
    spans.first_flight,
    spans.last_flight,
    selections.selection,
    selections.era_start,
    {{ item_at('itineraries.route', 'spans.first_flight') }} as first_flight_key,
    {{ items_between('itineraries.route', 'spans.first_flight', 'spans.last_flight') }} as route,
    {{ items_between('itineraries.bookings', 'spans.first_flight', 'spans.last_flight') }} as bookings
from {{ ref('due_itineraries') }} as itineraries
inner join {{ ref('selections') }} as selections
    on
        itineraries.issue_date = selections.search_date and itineraries.cabin = selections.selection
        and itineraries.flight_date between selections.era_start and selections.era_end
inner join {{ ref('spans') }} as spans on itineraries.flights = spans.flights
where not {{ is_untimed(greatest_item('itineraries.route')) }}
